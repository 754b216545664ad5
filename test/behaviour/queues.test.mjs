import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { costTests } from '../support/cost.mjs';
import { run } from '../support/process.mjs';

const cost = costTests();

const ENDS = [
  ['add', 'removeFirst'],
  ['addFirst', 'removeLast'],
  ['set', 'removeFirst'],
  ['putFirst', 'removeLast'],
];

for (const ends of ENDS) {
  cost(
    `a queue of ${ends.join(' and ')}`,
    'linear',
    ({ Collection, size }, put, take) =>
      () => {
        const queue = put.startsWith('add') ? Collection.of() : Collection.fromPairs([]);
        const push = put.startsWith('add') ? (i) => queue[put](i) : (i) => queue[put](i, i);
        let next = 0;
        for (let i = 0; i < size; i++) {
          push(i);
          if (i >= size / 2 && queue[take]() === next) next++;
        }
        while (queue[take]() === next) next++;
        return [next, queue.size];
      },
    (size) => [size, 0],
    { args: ends },
  );
}

for (const [kind, convert] of [
  ['list', (numbers) => numbers],
  ['keyed collection', (numbers) => numbers.flip()],
]) {
  cost(
    `a ${kind} that is read and drained in batches`,
    'linear',
    ({ Collection, size }, make) =>
      () => {
        const queue = make(Collection.range(0, size));
        let next = 0;
        for (let i = 0; i < size; i += 4) {
          const seen = [queue.take(4).last(), queue.slice(1, 3).first(), queue.takeLast(2).first()];
          if (seen.join() === [i + 3, i + 1, size - 2].join()) next += 4;
          queue.splice(0, 4);
        }
        return [next, queue.size];
      },
    (size) => [size, 0],
    { args: [convert] },
  );
}

test('a part of a keyed collection leaves out the entries removed from its middle', () => {
  const letters = Collection.init('abcde').flip();
  letters.removeFirst();
  letters.remove('c');
  expect(letters.take(2).toObject()).toEqual({ b: 1, d: 3 });
});

cost(
  'a cache that moves each hit to the front',
  'linear',
  ({ Collection, size }) =>
    () => {
      const cache = Collection.range(0, size).flip();
      let hits = 0;
      for (let i = 0; i < 2 * size; i++) {
        const key = (i * 7919) % size;
        cache.putFirst(key, cache.getOrThrow(key));
        if (cache.keyAt(0) === key && cache.keyAt(-1) !== key) hits++;
      }
      return [hits, cache.size, cache.removeLast()];
    },
  (size) => [2 * size, size, 0],
);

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
