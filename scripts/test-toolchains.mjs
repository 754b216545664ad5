// Tries the packed tarball with the package managers, test runners, compilers and bundlers in use.
import { doesNotMatch, match } from 'node:assert';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.mjs';
import { fetchTool } from './lib/tools.mjs';
import { execute, installedProject, newProject, runChecks, tarball } from './lib/trial-install.mjs';

const node = process.execPath;

/** @param {string} name @param {string} bin @param {string[]} packages */
const tool = (name, bin, ...packages) => join(fetchTool(name, ...packages), '.bin', bin);

const job = `
  const rows = Array.from({ length: 5000 }, (_, i) => ({ at: { key: (i * 7919) % 5000 }, day: new Date(i % 7) }));
  const keys = Collection.init(rows).filter((row) => row.at.key >= 0).sortedBy('at.key').map('at.key').toArray();
  const correct = keys.length === 5000 && keys.every((key, i) => key === i) && Collection.init(rows).groupBy('day').size === 7;`;
const imports = "import { Collection, engine } from 'kollect';";
const spec = `test('kollect', () => { ${job} expect([engine().name, correct]).toEqual(['native', true]); });`;
const app = { 'app.mjs': `${imports} ${job} console.log(engine().name, correct);` };

/**
 * @param {() => string} manager
 * @param {string[]} install
 * @param {boolean} [launches] whether Node has to be started through the manager
 */
const installsWith = (manager, install, launches) => (/** @type {string} */ name) => {
  const folder = newProject(name);
  const registry = execute(folder, ['npm', 'config', 'get', 'registry']).trim();
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_CACHE_FOLDER: join(folder, '.cache'),
  };
  const output = execute(folder, [manager(), ...install, `kollect@file:${tarball}`], env);
  doesNotMatch(output, /approve|build script|install script|must be built|node-gyp rebuild/i);
  execute(folder, [...(launches ? [manager(), 'node'] : [node]), 'conformance.cjs'], env);
};

/** @param {string} version */
const compilesWith = (version) => (/** @type {string} */ name) => {
  const source = `
    import { Collection, compareBy } from 'kollect';
    const people = Collection.of({ name: '', address: { city: '' } });
    export const byName = compareBy((person: { name: string }) => person.name);
    export const cities: string[] = people.sortedWith(compareBy('name')).map('address.city').toArray();
    export const groups = people.groupBy('name');
    // @ts-expect-error
    people.map('address.cty');`;
  const folder = installedProject(name, { 'a.mts': source, 'b.cts': source, 'c.ts': source });
  const tsc = tool(`typescript-${version}`, 'tsc', `typescript@${version}`);
  const flags = [tsc, '--strict', '--declaration', '--target', 'es2022', '--outDir', 'out'];
  execute(folder, [...flags, '--module', 'nodenext', 'a.mts', 'b.cts']);
  execute(folder, [...flags, '--module', 'esnext', '--moduleResolution', 'bundler', 'c.ts']);
  return execute(folder, [tsc, '--version']).trim();
};

/** @param {(folder: string, external: boolean) => string} bundle gives the file that it made */
const bundlesWith = (bundle) => (/** @type {string} */ name) => {
  const folder = installedProject(name, app);
  match(execute(folder, [node, bundle(folder, true)]), /^native true\n$/);
  const whole = bundle(folder, false);
  rmSync(join(folder, 'node_modules'), { recursive: true });
  match(execute(folder, [node, whole]), /^js true\n.*Warning: kollect.*mark it as external/);
};

/** @param {string} format @param {string} file */
const esbuild = (format, file) =>
  bundlesWith((folder, external) => {
    const flags = [
      '--bundle',
      '--minify',
      '--keep-names',
      '--platform=node',
      `--format=${format}`,
      `--outfile=${file}`,
    ];
    execute(folder, [
      tool('esbuild', 'esbuild', 'esbuild'),
      'app.mjs',
      ...flags,
      ...(external ? ['--external:kollect'] : []),
    ]);
    return file;
  });

runChecks({
  npm: installsWith(() => 'npm', ['install']),
  'npm --ignore-scripts': installsWith(() => 'npm', ['install', '--ignore-scripts']),
  'npm from a git URL'(name) {
    const folder = newProject(name);
    execute(folder, ['npm', 'install', `git+file://${root}`]);
    execute(folder, [node, 'conformance.cjs']);
  },
  pnpm: installsWith(() => tool('pnpm', 'pnpm', 'pnpm@10'), ['add']),
  'Yarn 1': installsWith(() => tool('yarn-1', 'yarn', 'yarn@1'), ['add']),
  "Yarn 4 with Plug'n'Play": installsWith(
    () => tool('yarn-4', 'yarn', '@yarnpkg/cli-dist@4'),
    ['add'],
    true,
  ),
  Jest(name) {
    const folder = installedProject(name, {
      'a.test.js': `const { Collection, engine } = require('kollect'); ${spec}`,
    });
    execute(folder, [tool('jest', 'jest', 'jest@30'), '--coverage']);
  },
  vitest(name) {
    const folder = installedProject(name, { 'a.test.mjs': `${imports} ${spec}` });
    execute(folder, [node, join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--globals']);
  },
  'TypeScript 5.4': compilesWith('5.4'),
  'TypeScript, newest': compilesWith('latest'),
  'esbuild, CommonJS': esbuild('cjs', 'bundle.cjs'),
  'esbuild, ES module': esbuild('esm', 'bundle.mjs'),
  webpack: bundlesWith((folder, external) => {
    const externals = external ? { kollect: 'commonjs kollect' } : {};
    const config = { mode: 'production', target: 'node', entry: './app.mjs', externals };
    writeFileSync(join(folder, 'webpack.config.js'), `module.exports = ${JSON.stringify(config)};`);
    execute(folder, [
      tool('webpack', 'webpack', 'webpack@5', 'webpack-cli@6'),
      '--fail-on-warnings',
    ]);
    return 'dist/main.js';
  }),
  'a build from source'(name) {
    const folder = installedProject(name);
    const installed = join(folder, 'node_modules/kollect');
    execute(folder, ['npm', 'install', '--no-save', '--prefer-offline', 'node-addon-api@8']);
    rmSync(join(installed, 'prebuilds'), { recursive: true });
    cpSync(join(root, 'binding.gyp'), join(installed, 'binding.gyp'));
    execute(installed, [
      node,
      join(root, 'node_modules/node-gyp/bin/node-gyp.js'),
      'rebuild',
      '-j',
      'max',
    ]);
    execute(folder, [node, 'conformance.cjs']);
  },
});
