// No clock is read here. At these sizes quadratic work would run far past the test timeout, and a
// spread into arguments or a recursion on size would overflow the stack.
import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectSame } from '../support/expect.mjs';
import { times } from '../support/pools.mjs';

const counting = (size, from = 0) => times(size, (i) => from + i);

/** An array that throws once it has been read more than `budget` times, so a failure is quick. */
const metered = (array, meter) =>
  new Proxy(array, {
    get(target, name) {
      if (--meter.budget < 0) throw new Error('too many reads');
      return target[name];
    },
  });

function checkSetOperations(size, make) {
  const half = size / 2;
  const [left, right] = [counting(size).map(make), counting(size, half).map(make)];
  const [onlyLeft, common] = [left.slice(0, half), left.slice(half)];
  const list = Collection.init(left);
  expectSame(list.union(right).toArray(), left.concat(right.slice(half)));
  expectSame(list.intersect(right).toArray(), common);
  expectSame(list.intersectValues(right).toArray(), common);
  expectSame(list.minus(right).toArray(), onlyLeft);
  expectSame(list.subtract(right).toArray(), onlyLeft);
  expectSame(list.copyOf().removeAll(right).toArray(), onlyLeft);
  expectSame(list.copyOf().retainAll(right).toArray(), common);
  expectSame(list.plus(left).distinct().toArray(), left);
  expect(list.containsAll(right.slice(0, half))).toBe(true);
  expect(list.containsAllValues(right.slice(0, half + 1))).toBe(false);
}

describe('set operations hash', () => {
  test.each([
    ['integers that differ only in their high bits', (i) => i * 2 ** 32],
    ['strings with a shared prefix', (i) => `a long prefix that every string shares ${i}`],
    [
      'objects',
      (
        (objects) => (i) =>
          (objects[i] ??= {})
      )([]),
    ],
  ])('%s', (_, make) => checkSetOperations(200_000, make));

  test('Dates', () => checkSetOperations(100_000, (i) => new Date(i * 86_400_000)));

  test.each([
    ['last', (i) => ['same', 'same', i]],
    ['order', (i) => [i, -i]],
    ['nesting', (i) => [['same', [i]]]],
  ])('composite keys that differ in %s', (_, make) => {
    const size = 4000;
    const meter = { budget: 1000 * size };
    checkSetOperations(size, (i) => metered(make(i), meter));
  });

  test('whole entries and keys of a keyed collection', () => {
    const size = 200_000;
    const keys = counting(size).map((i) => `key ${i}`);
    // One value throughout, so hashing entries by value alone would not do.
    const all = Collection.fromPairs(keys.map((key) => [key, 0]));
    const [front, back] = [keys.slice(0, size / 2), keys.slice(size / 2)];
    const other = new Map(back.map((key) => [key, 0]));
    expectSame(all.minus(other).keys().toArray(), front);
    expectSame(all.intersect(other).keys().toArray(), back);
    expectSame(all.intersectKeys(back).keys().toArray(), back);
    expectSame(all.slice(back).keys().toArray(), back);
    expect([all.containsAll(other), all.containsAllKeys(back)]).toEqual([true, true]);
    expect([all.plus(other).size, all.copyOf().addAll(other).size]).toEqual([size, size]);
  });

  test('groups under composite keys are found again', () => {
    const keyOf = (i) => [i % 300, `row ${Math.floor(i / 300)}`];
    const numbers = counting(100_000);
    const groups = Collection.init(numbers).groupBy(keyOf);
    expectSame(
      numbers.map((i) => groups.get(keyOf(i)).single()),
      numbers,
    );
  });
});

describe('repeated writes', () => {
  const SIZE = 100_000;
  // Enough elements that copying or shifting them at every write could not finish.
  const BALLAST = 1_000_000;

  test.each([
    ['from the front', (i) => i],
    ['from the back', (i) => 3 * SIZE - 1 - i],
    ['scattered', (i) => (i * 7919) % (3 * SIZE)],
  ])('100,000 keyed removals %s', (_, keyAt) => {
    const keys = counting(3 * SIZE);
    const collection = Collection.init(keys).associateBy((key) => key);
    const doomed = new Set(times(SIZE, keyAt));
    let correct = 0;
    for (const key of doomed) {
      if (
        collection.remove(key) &&
        !collection.containsKey(key) &&
        collection.size === keys.length - correct - 1
      )
        correct++;
    }
    expect(correct).toBe(SIZE);
    expectSame(
      collection.toArray(),
      keys.filter((key) => !doomed.has(key)),
    );
  });

  test('a keyed collection as a cache that evicts its oldest key', () => {
    const cache = Collection.range(0, SIZE).associateBy((key) => key);
    for (let key = SIZE; key < 3 * SIZE; key++) cache.set(key, key).remove(key - SIZE);
    expectSame(cache.toArray(), counting(SIZE, 2 * SIZE));
  });

  test.each([
    ['copyOf()', (c) => c.copyOf()],
    ['asArray()', (c) => (c.asArray(), c)],
    ['an abandoned iterator', (c) => (c[Symbol.iterator]().next(), c)],
    ['borrowing', (c) => Collection.init(c.toArray())],
    ['borrowing a typed array', (c) => Collection.init(c.toFloat64Array())],
  ])('100,000 add calls after %s', (_, prepare) => {
    const collection = prepare(Collection.from(counting(BALLAST)));
    for (let i = 0; i < SIZE; i++) collection.add(BALLAST + i);
    expectSame(collection.toArray(), counting(BALLAST + SIZE));
  });

  test('100,000 set calls, each after a read that has ended', () => {
    const collection = Collection.from(counting(BALLAST)).copyOf();
    for (let i = 0; i < SIZE; i++) {
      const [head] = collection;
      collection.set(i + 1, head + collection.first(() => true) - 1);
    }
    expectSame(collection.toArray(), counting(BALLAST).fill(-1, 1, SIZE + 1));
  });

  test('100,000 small appends to one destination', () => {
    const destination = Collection.from(counting(BALLAST));
    for (let i = BALLAST; i < BALLAST + SIZE; i += 2) {
      Collection.of(i)
        .toCollection(destination)
        .addAll([i + 1]);
    }
    expectSame(destination.toArray(), counting(BALLAST + SIZE));
  });
});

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
