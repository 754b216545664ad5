// The bundled JavaScript, as it is installed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { deadLinks } from '../../scripts/lib/links.mjs';
import { run } from '../support/process.mjs';
import { installedTarball, sortingJob } from '../support/tarball.mjs';

const { app, installed, packed } = installedTarball();
const shipped = packed.files.map(({ path }) => path);
const read = (path) => readFileSync(join(installed, path), 'utf8');

/** From a file, since `node -e` loads modules of its own. */
function outputOf(name, script, ...flags) {
  writeFileSync(join(app, name), script);
  return run('node', [...flags, name], { cwd: app });
}

test('what the tests reach into is not shipped', () => {
  expect(shipped).toContain('dist/core.js');
  expect(shipped.filter((path) => /internals/.test(path))).toEqual([]);
});

test('every link of the manual works in the package too', () => {
  expect(shipped).toContain('docs/recipes.md');
  expect(deadLinks(installed)).toEqual([]);
});

test('the examples are shipped without what they install or build', () => {
  const examples = shipped.filter((path) => path.startsWith('examples/'));
  expect(examples).toContain('examples/service/src/app.ts');
  expect(examples.filter((path) => /\/(node_modules|dist)\//.test(path))).toEqual([]);
});

test('every map that a file names is shipped, and so is every source of every map', () => {
  const beside = (path, name) => posix.join(posix.dirname(path), name);
  const named = shipped
    .filter((path) => /^dist\/.*\.m?[jt]s$/.test(path))
    .flatMap((path) =>
      [...read(path).matchAll(/^\/\/# sourceMappingURL=(.+)/gm)].map(([, map]) =>
        beside(path, map),
      ),
    );
  const sources = shipped
    .filter((path) => path.endsWith('.map'))
    .flatMap((map) => JSON.parse(read(map)).sources.map((source) => beside(map, source)));
  expect(named).toEqual(expect.arrayContaining(['dist/core.js.map', 'dist/sequences.js.map']));
  expect(sources).toContain('lib/sequence/sequence.ts');
  expect([...named, ...sources].filter((path) => !shipped.includes(path))).toEqual([]);
});

test.each([
  ['Collection.of(1)', 'lib/collection/methods/slice.ts'],
  ['Sequence.from([1])', 'lib/sequence/methods/slice.ts'],
])('a stack trace from %s names the line in %s', (receiver, source) => {
  const script = `const { Collection, Sequence } = require('kollect');
    try { ${receiver}.take(-1); } catch (error) { console.log(error.stack); }`;
  const stack = outputOf('trace.cjs', script, '--enable-source-maps').replaceAll('\\', '/');
  const [, line] = RegExp(`kollect/${source}:(\\d+)`).exec(stack) ?? [];
  expect(read(source).split('\n')[line - 1], stack).toContain("'take'");
});

test('import, require and kollect/fastify have one copy of the state', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { defineKey, Sequence } from 'kollect';
    import plugin from 'kollect/fastify';
    const require = createRequire(import.meta.url);
    const { Collection } = require('kollect');
    class Id {}
    defineKey(Id, () => 'id');
    const counts = Sequence.from([new Id(), new Id()]).groupingBy((id) => id).eachCount();
    const hooks = {};
    plugin({ addHook: (name, hook) => (hooks[name] = hook) }, {}, () => {});
    hooks.preSerialization({}, {}, [counts], (error, sent) => console.log(JSON.stringify({
      sent,
      isCollection: counts instanceof Collection,
      distinct: Collection.of(new Id(), new Id()).distinct().size,
      isOnePlugin: plugin === require('kollect/fastify'),
    })));`;
  expect(JSON.parse(outputOf('state.mjs', script))).toEqual({
    sent: [{ id: 2 }],
    isCollection: true,
    distinct: 1,
    isOnePlugin: true,
  });
});

test('require and a sort load neither the sequences nor a heavy built-in module', () => {
  // Node.js loads some for itself, so what is asked for counts as well as what is new.
  const script = `
    const [asked, before] = [[], process.moduleLoadList.length];
    for (const [owner, name] of [[process, 'getBuiltinModule'], [module.constructor.prototype, 'require']]) {
      const load = owner[name];
      owner[name] = function (id) { asked.push(id); return load.call(this, id); };
    }
    const loaded = () => [...asked, ...process.moduleLoadList.slice(before)];
    const lines = [];
    const console = { log: (...values) => lines.push(values.join(' ')) };
    ${sortingJob}
    const early = loaded();
    require('kollect').AsyncSequence.lines([Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0)])
      .count().catch(() => {})
      .then(() => process.stdout.write(JSON.stringify({ lines, early, late: loaded() })));`;
  const { lines, early, late } = JSON.parse(outputOf('start.cjs', script));
  const heavy = (names) =>
    names.filter((name) => /sequences\.js$|[ :](zlib|stream|crypto|v8|vm)$/.test(name));
  expect(lines).toEqual(['native 5000 true']);
  expect(heavy(early)).toEqual([]);
  expect(heavy(late)).toEqual(expect.arrayContaining(['./sequences.js', 'node:zlib']));
});
