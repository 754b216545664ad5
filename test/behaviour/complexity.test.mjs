import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { costTests } from '../support/cost.mjs';
import { expectSame } from '../support/expect.mjs';
import { times } from '../support/pools.mjs';

const cost = costTests();
const counting = (size, from = 0) => times(size, (i) => from + i);

/** Gives each result as the numbers that its values were made from. */
function setOperations({ Collection, size, counting }, make) {
  const half = size / 2;
  const [left, right] = [counting(size).map(make), counting(size, half).map(make)];
  const numbers = new Map([...right.map((x, i) => [x, half + i]), ...left.map((x, i) => [x, i])]);
  const list = Collection.init(left);
  return () => [
    ...[
      ...[list.union(right), list.plus(left).distinct()],
      ...[list.intersect(right), list.intersectValues(right), list.copyOf().retainAll(right)],
      ...[list.minus(right), list.subtract(right), list.copyOf().removeAll(right)],
    ].map((result) => result.map((value) => numbers.get(value))),
    list.containsAll(right.slice(0, half)),
    list.containsAllValues(right.slice(0, half + 1)),
  ];
}

const setResults = (size) => [
  ...[counting(1.5 * size), counting(size)],
  ...times(3, () => counting(size / 2, size / 2)),
  ...times(3, () => counting(size / 2)),
  ...[true, false],
];

describe('set operations hash', () => {
  for (const [title, make] of [
    ['integers that differ only in their high bits', (i) => i * 2 ** 32],
    ['strings with a shared prefix', (i) => `a long prefix that every string shares ${i}`],
    ['objects', (i) => ((globalThis.objects ??= [])[i] ??= {})],
    ['Dates', (i) => new Date(i * 86_400_000)],
    ['composite keys that differ last', (i) => ['same', 'same', i]],
    ['composite keys that differ in order', (i) => [i, -i]],
    ['composite keys that differ in nesting', (i) => [['same', [i]]]],
  ]) {
    cost(title, 'linear', setOperations, setResults, { size: 300, args: [make] });
  }

  // Counting cannot see into the addon's tables, so these check only what long lists give.
  test.each([
    ['integers that differ only in their high bits', (i) => i * 2 ** 32],
    ['strings with a shared prefix', (i) => `a long prefix that every string shares ${i}`],
  ])('200,000 %s', (_, make) => {
    const results = setOperations({ Collection, size: 200_000, counting }, make)();
    const expected = setResults(200_000);
    results.slice(0, -2).forEach((result, i) => expectSame(result.toArray(), expected[i]));
    expect(results.slice(-2)).toEqual(expected.slice(-2));
  });

  cost(
    'whole entries and keys of a keyed collection',
    'linear',
    ({ Collection, size, counting }) => {
      const keys = counting(size).map((i) => `key ${i}`);
      // One value throughout, so hashing entries by value alone would not do.
      const all = Collection.fromPairs(keys.map((key) => [key, 0]));
      const back = keys.slice(size / 2);
      const other = new Map(back.map((key) => [key, 0]));
      return () => [
        ...[all.minus(other), all.intersect(other), all.intersectKeys(back), all.slice(back)].map(
          (result) => result.keys(),
        ),
        ...[all.containsAll(other), all.containsAllKeys(back)],
        ...[all.plus(other).size, all.copyOf().addAll(other).size],
      ];
    },
    (size) => {
      const [front, back] = [0, size / 2].map((from) => times(size / 2, (i) => `key ${from + i}`));
      return [front, back, back, back, true, true, size, size];
    },
  );

  cost(
    'groups under composite keys are found again',
    'linear',
    ({ Collection, size, counting }) =>
      () => {
        const keyOf = (i) => [i % 30, `row ${Math.floor(i / 30)}`];
        const groups = Collection.range(0, size).groupBy(keyOf);
        return counting(size).map((i) => groups.get(keyOf(i)).single());
      },
    counting,
  );
});

describe('as many writes as there are elements', () => {
  for (const [title, keyAt] of [
    ['from the front', (i) => i],
    ['from the back', (i, size) => 3 * size - 1 - i],
    ['scattered', (i, size) => (i * 7919) % (3 * size)],
  ]) {
    cost(
      `keyed removals ${title}`,
      'linear',
      ({ Collection, size }, keyAt) => {
        const keyed = Collection.range(0, 3 * size).associateBy((key) => key);
        return () => {
          let correct = 0;
          for (let i = 0; i < size; i++) {
            const key = keyAt(i, size);
            if (keyed.remove(key) && !keyed.containsKey(key) && keyed.size === 3 * size - i - 1)
              correct++;
          }
          return [correct, keyed];
        };
      },
      (size) => {
        const doomed = new Set(times(size, (i) => keyAt(i, size)));
        return [size, counting(3 * size).filter((key) => !doomed.has(key))];
      },
      { args: [keyAt] },
    );
  }

  cost(
    'a keyed collection as a cache that evicts its oldest key',
    'linear',
    ({ Collection, size }) =>
      () => {
        const cache = Collection.range(0, size).associateBy((key) => key);
        for (let key = size; key < 3 * size; key++) cache.set(key, key).remove(key - size);
        return cache;
      },
    (size) => counting(size, 2 * size),
  );

  for (const [title, prepare] of [
    ['copyOf()', (c) => c.copyOf()],
    ['asArray()', (c) => (c.asArray(), c)],
    ['an abandoned iterator', (c) => (c[Symbol.iterator]().next(), c)],
    ['borrowing', (c) => c.constructor.init(c.toArray())],
    ['borrowing a typed array', (c) => c.constructor.init(c.toFloat64Array())],
  ]) {
    cost(
      `add calls after ${title}`,
      'linear',
      ({ Collection, size, counting }, prepare) => {
        const list = prepare(Collection.from(counting(size)));
        return () => {
          for (let i = 0; i < size; i++) list.add(size + i);
          return list;
        };
      },
      (size) => counting(2 * size),
      { args: [prepare] },
    );
  }

  cost(
    'set calls, each after a read that has ended',
    'linear',
    ({ Collection, size, counting }) =>
      () => {
        const list = Collection.from(counting(size)).copyOf();
        for (let i = 1; i < size; i++) {
          const [head] = list;
          list.set(i, head + list.first(() => true) - 1);
        }
        return list;
      },
    (size) => counting(size).fill(-1, 1),
  );

  cost(
    'small appends to one destination',
    'linear',
    ({ Collection, size, counting }) =>
      () => {
        const destination = Collection.from(counting(size));
        for (let i = size; i < 2 * size; i += 2)
          Collection.of(i)
            .toCollection(destination)
            .addAll([i + 1]);
        return destination;
      },
    (size) => counting(2 * size),
  );
});

// At this size either would overflow the stack.
describe('nothing spreads data into arguments or recurses on its size', () => {
  const SIZE = 300_000;
  const values = counting(SIZE);
  const backwards = values.toReversed();
  const list = () => Collection.init(values);

  test.each(
    Object.entries({
      addAll: () => Collection.init().addAll(values),
      plus: () => Collection.init().plus(values.values()),
      flatten: () => Collection.of([values]).flatten(Infinity),
      flatMap: () => Collection.of(0).flatMap(() => values),
      flatMapTo: () => Collection.of(0).flatMapTo(Collection.init(), list),
      mapTo: () => list().mapTo(Collection.init(), (value) => value),
      filterTo: () => list().filterTo(Collection.init(), () => true),
      groupByTo: () =>
        list()
          .groupByTo(Collection.fromPairs([[0, Collection.init()]]), () => 0)
          .get(0),
      chunked: () => list().chunked(SIZE).first(),
      'slice(keys)': () => list().slice(values),
      sorted: () => Collection.init(backwards).sorted(),
      sortWith: () => Collection.init(backwards).sortWith((a, b) => a - b),
      'sortedWith, all tied': () => list().sortedWith(compareBy(() => 'tie').thenBy(() => 0)),
    }),
  )('%s', (_, run) => expectSame(run().toArray(), values));

  test('folds', () => {
    const count = (total) => total + 1;
    expect([list().min(), list().max(), list().sum()]).toEqual([
      0,
      SIZE - 1,
      (SIZE * (SIZE - 1)) / 2,
    ]);
    expect([list().foldRight(0, count), list().reduceRight(count, 0)]).toEqual([SIZE, SIZE]);
  });

  test('long arrays and long shared prefixes as keys', () => {
    const [low, high] = [values.concat(0), values.concat(1)];
    expectSame(
      Collection.of(high, low, [...high])
        .distinct()
        .sorted()
        .toArray(),
      [low, high],
    );
    const words = counting(100, 100).map((i) => 'x'.repeat(50_000) + i);
    expectSame(Collection.init(words.toReversed()).sorted().toArray(), words);
  });
});
