// A call throws for what it would hold itself, never for the rest of the program, and changes nothing
// for the process.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const TOO_LARGE = 'ERR_KOLLECT_TOO_LARGE';

/** A script that prints what `work` returns. `fill(share)` takes the heap to that share of `megabytes`. */
const scriptOf = (megabytes, work) => `
  const used = () => require('node:v8').getHeapStatistics().used_heap_size / 2 ** 20;
  const rest = (globalThis.rest = []);
  const fill = (share) => {
    for (let left = share * ${megabytes} - used(); left >= 1; left--) rest.push(new Array(2 ** 17).fill(0));
  };
  const attempt = async (call) => { try { return await call(); } catch (error) { return error.code; } };
  Promise.resolve((${work})({ ...require('./dist/index.js'), fill, rest, attempt }))
    .then((result) => console.log(JSON.stringify(result)));`;
const workerOf = (script, options) =>
  `new (require('node:worker_threads').Worker)(${JSON.stringify(script)}, ${JSON.stringify({ eval: true, ...options })});`;
const limitedTo = (megabytes) => ({ resourceLimits: { maxOldGenerationSizeMb: megabytes } });
const node = (...args) => run(process.execPath, ['--no-warnings', ...args]);

/** What V8 keeps for the young generation out of a heap of about 256 MB. */
const YOUNG_MEGABYTES = parseInt(process.versions.node) < 26 ? 3 : 48;

/** Ways to get a heap of 256 MB. The second is what a container of 512 MB has. */
const HEAPS = {
  '--max-old-space-size': (script) => node('--max-old-space-size=256', '-e', script),
  '--max-heap-size': (script) => node(`--max-heap-size=${256 + YOUNG_MEGABYTES}`, '-e', script),
  'a worker': (script) => node('-e', workerOf(script, limitedTo(256))),
  '--freeze-flags-after-init': (script) =>
    node('--max-old-space-size=256', '--freeze-flags-after-init', '-e', script),
};

describe.each(Object.entries(HEAPS))('with %s', (_, start) => {
  const resultOf = (work) => JSON.parse(start(scriptOf(256, work)));

  test('small calls work in a heap that is 90% full', () => {
    const work = async ({ Collection, Sequence, AsyncSequence, fill }) => {
      fill(0.9);
      const keyed = Collection.range(0, 1024).associateBy(String);
      const row = (id) => ({ id, name: `row ${id}` });
      return [
        Collection.range(0, 9000).map((n) => n + 1).size,
        Collection.generate(2000, row).associateBy('name').size,
        keyed.set('new', 1).size,
        Sequence.range(0, 2000).toArray().length,
        Collection.generate(1100, row).toPlain().length,
        (await AsyncSequence.from(Sequence.range(0, 20_000)).map(row).groupBy('id')).size,
        // Its garbage is several times the room that is left.
        Sequence.range(0, 50_000)
          .map((n) => new Array(300).fill(n).length)
          .toArray().length,
      ];
    };
    expect(resultOf(work)).toEqual([9000, 2000, 1025, 2000, 1100, 20_000, 50_000]);
  });

  test('a small call works while the rest of the program fills the heap', () => {
    const work = ({ AsyncSequence, Sequence, fill }) =>
      AsyncSequence.from(Sequence.range(0, 20_000))
        .map((id) => (id % 100 === 0 && fill((0.9 * id) / 20_000), { id }))
        .toArray()
        .then(({ length }) => length);
    expect(resultOf(work)).toBe(20_000);
  });

  test('large calls work among garbage', () => {
    const work = ({ Collection, Sequence, fill, rest }) =>
      [
        () => Collection.generate(1.5e6, (id) => ({ id, a: id, b: id })).size,
        () =>
          Sequence.range(0, 1.5e6)
            .map((id) => ({ id }))
            .toArray().length,
        () => Collection.range(0, 2e7).size,
      ].map((call) => {
        fill(0.6);
        rest.length = 0;
        return call();
      });
    expect(resultOf(work)).toEqual([1.5e6, 1.5e6, 2e7]);
  });

  test('endless sources throw beside a half-full heap, again and again', () => {
    const work = async ({ Collection, Sequence, AsyncSequence, fill, attempt }) => {
      fill(0.49);
      const line = JSON.stringify({ id: 1, tags: ['a', 'b'], note: 'x'.repeat(300) });
      const upload = Sequence.range(0).map(() => Buffer.from(`${line}\n`.repeat(100)));
      return [
        await attempt(() => Sequence.range(0).toArray()),
        await attempt(() => Collection.from(Sequence.range(0).map((id) => ({ id })))),
        await attempt(() => AsyncSequence.jsonLines(upload).toArray()),
        await attempt(() =>
          AsyncSequence.lines(upload)
            .map((text) => text.slice(0, 20))
            .toArray(),
        ),
        await attempt(() =>
          Sequence.range(0)
            .map((id) => `key ${id}`)
            .toSet(),
        ),
      ];
    };
    expect(resultOf(work)).toEqual(new Array(5).fill(TOO_LARGE));
  });
});

test('one thread can run out of room while another works in a full heap', () => {
  const busy = ({ Collection, fill }) => {
    fill(0.78);
    let total = 0;
    for (let i = 0; i < 500; i++) total += Collection.range(0, 20_000).map((n) => n + 1).size;
    return total;
  };
  const failing = async ({ Sequence, fill, attempt }) => {
    fill(0.45);
    for (let i = 0; i < 3; i++) await attempt(() => Sequence.range(0).toArray());
    return attempt(() => Sequence.range(0).toArray());
  };
  const script = workerOf(scriptOf(128, busy)) + scriptOf(128, failing);
  const lines = node('--max-old-space-size=128', '-e', script).trim().split('\n');
  expect(lines.sort()).toEqual([`"${TOO_LARGE}"`, '10000000']);
});

test.each([10, 15, 20])('a growing result throws after %i MB of young garbage', (megabytes) => {
  const work = `async ({ Collection, fill, attempt }) => {
    const rows = Collection.generate(2e5, (id) => ({ id })).indexedOn('id');
    gc();
    fill(0.48);
    gc();
    for (let i = 0; i < ${megabytes} * 128; i++) globalThis.garbage = new Array(1024);
    const maps = (of) => ({ ids: of.fold(() => new Map(), (ids, row) => ids.set(row.id, [row])) });
    return attempt(() => rows.groupingBy('id').aggregate(maps));
  }`;
  const young = ['--min-semi-space-size=64', '--max-semi-space-size=64'];
  const output = node('--max-old-space-size=64', ...young, '--expose-gc', '-e', scriptOf(64, work));
  expect(JSON.parse(output)).toBe(TOO_LARGE);
});

test('a lazy sort is in order after a read that failed', () => {
  const work = ({ Collection }) => {
    const names = Array.from({ length: 3000 }, (_, i) => `item ${(i * 7) % 3000}`);
    const sorted = Collection.from(names).sorted({ natural: true });
    // The stack runs out at every point of the sort in turn, until there is enough.
    const read = () => {
      try {
        return read();
      } catch {
        return sorted.toArray();
      }
    };
    return read().filter((name, i) => name !== `item ${i}`);
  };
  expect(JSON.parse(node('--stack-size=200', '-e', scriptOf(0, work)))).toEqual([]);
});

test('the package has no code that sets a V8 flag or collects garbage', () => {
  for (const name of readdirSync('dist').filter((file) => file.endsWith('.js')))
    expect(readFileSync(`dist/${name}`, 'utf8')).not.toMatch(/setFlagsFromString|node:vm/);
  // The source, since the minifier may give any variable the name `gc`.
  for (const name of readdirSync('lib', { recursive: true }).filter((file) => file.endsWith('.ts')))
    expect(readFileSync(`lib/${name}`, 'utf8')).not.toMatch(/\bgc\b/);
});
