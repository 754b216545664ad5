// Tries the packed tarball with the package managers, test runners, compilers and bundlers in use.
import { doesNotMatch, match } from 'node:assert';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serveRepository } from './lib/git-server.mjs';
import { root, run } from './lib/project.mjs';
import { fetchTool } from './lib/tools.mjs';
import { execute, installedProject, newProject, runChecks, tarball } from './lib/trial-install.mjs';

const node = process.execPath;

/** @param {string} name @param {string} bin @param {string[]} packages */
const tool = (name, bin, ...packages) => join(fetchTool(name, ...packages), '.bin', bin);

const job = `
  const rows = Array.from({ length: 5000 }, (_, i) => ({ at: { key: (i * 7919) % 5000 }, day: new Date(i % 7) }));
  const keys = Collection.init(rows).filter((row) => row.at.key >= 0).sortedBy('at.key').map('at.key').toArray();
  const correct = keys.length === 5000 && keys.every((key, i) => key === i) && Collection.init(rows).groupBy('day').size === 7 && Collection.init(keys).asSequence().filter((key) => key < 3).sum() === 3;`;
const imports = "import { Collection, engine } from 'kollect';";
const spec = `test('kollect', () => { ${job} expect([engine().name, correct]).toEqual(['native', true]); });`;
const app = { 'app.mjs': `${imports} ${job} console.log(engine().name, correct);` };

/** @typedef {{ bin: () => string, add: string[], launches?: boolean, files?: Record<string, string> }} Manager */

/** @type {Manager} */
const npm = { bin: () => 'npm', add: ['install'] };
/** @type {Manager} */
const pnpm = { bin: () => tool('pnpm', 'pnpm', 'pnpm@10'), add: ['add'] };
/** @type {Manager} */
const yarn1 = { bin: () => tool('yarn-1', 'yarn', 'yarn@1'), add: ['add'] };
/** Under Plug'n'Play, Node has to be started through the manager. @type {Manager} */
const yarn4 = {
  bin: () => tool('yarn-4', 'yarn', '@yarnpkg/cli-dist@4'),
  add: ['add'],
  launches: true,
};

/**
 * Installs kollect in a clean project and runs it. Gives what the manager printed.
 * @param {string} name
 * @param {Manager} manager
 * @param {string} source
 */
function install(name, { bin, add, launches, files }, source) {
  const folder = newProject(name, files);
  const registry = execute(folder, ['npm', 'config', 'get', 'registry']).trim();
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_CACHE_FOLDER: join(folder, '.cache'),
  };
  const output = execute(folder, [bin(), ...add, `kollect@${source}`], env);
  execute(folder, [...(launches ? [bin(), 'node'] : [node]), 'conformance.cjs'], env);
  return output;
}

/** @param {Manager} manager */
const fromTarball = (manager) => (/** @type {string} */ name) =>
  doesNotMatch(
    install(name, manager, `file:${tarball}`),
    /approve|build script|install script|must be built|node-gyp rebuild/i,
  );

// This is the last commit, and not the working tree.
const gitUrl = `git+file://${resolve(root)}#${run('git', ['rev-parse', 'HEAD']).trim()}`;

/** @param {Manager} manager @param {string} [url] */
const fromGit =
  (manager, url = gitUrl) =>
  (/** @type {string} */ name) =>
    void install(name, manager, url);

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
  'a tarball under npm': fromTarball(npm),
  'a tarball under npm --ignore-scripts': fromTarball({
    ...npm,
    add: ['install', '--ignore-scripts'],
  }),
  'a tarball under pnpm': fromTarball(pnpm),
  'a tarball under Yarn 1': fromTarball(yarn1),
  "a tarball under Yarn 4 with Plug'n'Play": fromTarball(yarn4),
  'a git URL under npm': fromGit(npm),
  'a git URL under pnpm': fromGit({
    ...pnpm,
    files: { 'pnpm-workspace.yaml': `onlyBuiltDependencies: ['kollect@${gitUrl}']` },
  }),
  'a git URL under Yarn 4': fromGit(
    { ...yarn4, files: { '.yarnrc.yml': "approvedGitRepositories: ['git://127.0.0.1:*/**']" } },
    await serveRepository(newProject('repositories')),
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
