// No clock is read here. At these sizes quadratic work would run far past the test timeout.
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const ENDS = [
  ['add', 'removeFirst', 1_000_000],
  ['addFirst', 'removeLast', 400_000],
  ['set', 'removeFirst', 300_000],
  ['putFirst', 'removeLast', 300_000],
];

test.each(ENDS)('a queue of %s and %s takes linear time', (put, take, size) => {
  const queue = put.startsWith('add') ? Collection.of() : Collection.fromPairs([]);
  const push = put.startsWith('add') ? (i) => queue[put](i) : (i) => queue[put](i, i);
  let next = 0;
  for (let i = 0; i < size; i++) {
    push(i);
    if (i >= size / 2 && queue[take]() === next) next++;
  }
  while (queue[take]() === next) next++;
  expect([next, queue.size]).toEqual([size, 0]);
});

test.each([
  ['list', 600_000, (numbers) => numbers],
  ['keyed collection', 200_000, (numbers) => numbers.flip()],
])('a %s that is read and drained in batches takes linear time', (_, size, make) => {
  const queue = make(Collection.range(0, size));
  let next = 0;
  for (let i = 0; i < size; i += 4) {
    const seen = [queue.take(4).last(), queue.slice(1, 3).first(), queue.takeLast(2).first()];
    if (seen.join() === [i + 3, i + 1, size - 2].join()) next += 4;
    queue.splice(0, 4);
  }
  expect([next, queue.size]).toEqual([size, 0]);
});

test('a part of a keyed collection leaves out the entries removed from its middle', () => {
  const letters = Collection.init('abcde').flip();
  letters.removeFirst();
  letters.remove('c');
  expect(letters.take(2).toObject()).toEqual({ b: 1, d: 3 });
});

test('a cache that moves each hit to the front takes linear time', () => {
  const size = 100_000;
  const cache = Collection.range(0, size).flip();
  let hits = 0;
  for (let i = 0; i < 2 * size; i++) {
    const key = (i * 7919) % size;
    cache.putFirst(key, cache.getOrThrow(key));
    if (cache.keyAt(0) === key && cache.keyAt(-1) !== key) hits++;
  }
  expect([hits, cache.size, cache.removeLast()]).toEqual([2 * size, size, 0]);
});

test('a queue frees each removed value, and does not grow', () => {
  const script = `
    const { Collection } = require('kollect');
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    (async () => {
      const results = [];
      for (const [put, take] of ${JSON.stringify(ENDS)}) {
        const isList = put.startsWith('add');
        const queue = isList ? Collection.of() : Collection.fromPairs([]);
        const push = (i) => (isList ? queue[put]({}) : queue[put](i, {}));
        for (let i = 0; i < 100; i++) push(i);
        const removed = ['removeFirst', 'removeLast'].map((name) => new WeakRef(queue[name]()));
        await new Promise(setImmediate);
        const before = heap();
        const isFreed = removed.every((ref) => ref.deref() === undefined);
        for (let i = 100; i < 250_000; i++) push(i), queue[take]();
        results.push([isFreed, heap() - before < 1_000_000, queue.size]);
      }
      console.log(JSON.stringify(results));
    })();`;
  const results = JSON.parse(run(process.execPath, ['--expose-gc', '-e', script]));
  expect(results).toEqual(ENDS.map(() => [true, true, 98]));
});
