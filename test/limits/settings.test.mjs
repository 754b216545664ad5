// The heap's size is found however it was set, and the limits that are not the heap's hold too.
import { Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const TOO_LARGE = 'ERR_KOLLECT_TOO_LARGE';
const heapOf = (megabytes) => `--max-old-space-size=${megabytes}`;

/** A script that prints what `work` gives. `attempt` gives a call's result, or its error's code. */
const scriptOf = (work) => `
  const attempt = (call) => { try { return call(); } catch (error) { return error.code; } };
  console.log(JSON.stringify((${work})({ ...require('./dist/index.js'), attempt })));`;
const resultOf = (flags, script, env) =>
  JSON.parse(run(process.execPath, [...flags, '-e', script], { env }));

describe('an old generation of 64 MB takes 48 MB, and not 72', () => {
  const script = scriptOf(({ Collection, attempt }) =>
    [9e6, 6e6].map((size) => attempt(() => Collection.range(0, size).size)),
  );
  const inWorker = (options) =>
    `new (require('node:worker_threads').Worker)(${JSON.stringify(script)}, ${JSON.stringify({ eval: true, ...options })})`;
  const old = (megabytes, more) => ({
    resourceLimits: { maxOldGenerationSizeMb: megabytes, ...more },
  });

  test.each([
    ['NODE_OPTIONS', [], script, { NODE_OPTIONS: '--max_old_space_size=64' }],
    ['a flag over NODE_OPTIONS', [heapOf(64)], script, { NODE_OPTIONS: heapOf(100) }],
    ['a large young generation', [heapOf(64), '--max-semi-space-size=64'], script],
    ["a worker's limits", [], inWorker(old(64))],
    ["a worker's large young generation", [], inWorker(old(64, { maxYoungGenerationSizeMb: 200 }))],
    ["a flag over a worker's limits", [heapOf(64)], inWorker(old(32))],
  ])('%s', (_, flags, source, env) => {
    expect(resultOf(flags, source, env)).toEqual([TOO_LARGE, 6e6]);
  });
});

describe('paths', () => {
  test('new ones do not pile up in any cache', () => {
    const work = ({ Collection }) => {
      const many = (name) => Collection.init(new Array(4096).fill({ [name]: 1 }));
      const few = Collection.init(new Array(40).fill({}));
      let found = 0;
      for (let i = 0; i < 500; i++) {
        found += few.where({ [`${i}${'.ab'.repeat(3300)}`]: 1 }).size;
        found += few.groupBy(new Array(10).fill(`${i}${'x'.repeat(9900)}`)).size;
        if (i % 8 === 0) found += many(`${i}${'y'.repeat(1e6)}`).where({ id: 1 }).size;
      }
      return found;
    };
    expect(resultOf([heapOf(64)], scriptOf(work))).toBe(500);
  });
});

describe("V8's own limits", () => {
  test('add goes on where growing by half would pass the longest array', () => {
    const work = ({ Collection }) => {
      const hot = Collection.of();
      const fill = (list, count) => {
        for (let i = 0; i < count; i++) list.add(i);
      };
      for (let i = 0; i < 300; i++) fill(hot, 1000);
      const list = Collection.range(0, 8.95e7);
      fill(list, 1e5);
      return [list.size, list.at(8.95e7 - 1), list.last()];
    };
    expect(resultOf([heapOf(2048)], scriptOf(work))).toEqual([8.96e7, 8.95e7 - 1, 1e5 - 1]);
  });

  // A hash table of so many takes over a gigabyte, and an array 270 MB.
  test('no array past 2 ** 25 elements is a hash table', () => {
    const work = ({ Collection }) => {
      const size = 2 ** 25 + 1;
      const bytes = Collection.init(new Uint8Array(size).fill(7));
      return [
        () => Collection.range(8 - size, 8),
        () => bytes.map((n) => n),
        () => bytes.toArray(),
      ].map((make) => make().at(-1));
    };
    expect(resultOf([heapOf(400)], scriptOf(work))).toEqual([7, 7, 7]);
  });

  test('an object takes fewer than 2 ** 23 names, and more indexes', () => {
    const work = ({ Collection, attempt }) => {
      const ids = Collection.range(0, 2 ** 23);
      const named = ids.associateBy((id) => -1 - id);
      const codes = ['toObject', 'toJSON', 'toPlain'].map((to) => attempt(() => named[to]()));
      return [...codes, ids.flip().toObject()[2 ** 23 - 1]];
    };
    expect(resultOf([heapOf(2048)], scriptOf(work))).toEqual([
      TOO_LARGE,
      TOO_LARGE,
      TOO_LARGE,
      2 ** 23 - 1,
    ]);
  });
});

describe.each([8191, 8192, 8193, 16_385, 140_000])('a result of %i, made in stretches', (size) => {
  const numbers = Array.from({ length: size }, (_, i) => i);
  const list = () => Collection.from(numbers);

  test.each([
    ['range', () => Collection.range(0, size), numbers],
    ['padded', () => list().take(8190).padded(size, 0.5), numbers.map((n) => (n < 8190 ? n : 0.5))],
    ['runningFold', () => list().runningFold(0, (sum) => sum + 1), [...numbers, size]],
    [
      'zipWithNext',
      () => list().zipWithNext((a, b) => a + b),
      numbers.slice(1).map((n) => 2 * n - 1),
    ],
    [
      'crossJoin',
      () => list().crossJoin([0, 1, 2], (a, b) => 3 * a + b),
      numbers.flatMap((n) => [3 * n, 3 * n + 1, 3 * n + 2]),
    ],
    ['flatten', () => Collection.of(numbers, numbers).flatten(), [...numbers, ...numbers]],
    ['insertAt', () => list().insertAt(5, [-1, -2]), numbers.toSpliced(5, 0, -1, -2)],
    ['splice', () => list().splice(5, 2, -1, -2, -3), numbers.toSpliced(5, 2, -1, -2, -3)],
    ['takeLast', () => Sequence.range(-7, size).takeLast(size), numbers],
  ])('%s', (_, make, expected) => {
    expect(make().toArray().join()).toBe(expected.join());
  });
});
