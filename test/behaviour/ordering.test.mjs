import { readFileSync } from 'node:fs';
import { Collection, engine } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, expectSame } from '../support/expect.mjs';
import * as model from '../support/model.mjs';
import { root } from '../support/process.mjs';
import { seededRandom } from '../support/random.mjs';

const random = seededRandom('ordering');
const below = (limit) => Math.floor(random() * limit);
const oneOf = (...choices) => choices[below(choices.length)];
const text = (alphabet, longest) =>
  Array.from({ length: below(longest + 1) }, () => oneOf(...alphabet)).join('');

const keyMakers = {
  floats: () => random() * 2 - 1,
  'floats one bit apart, and outliers': () => oneOf(1 + below(9) * 2 ** -52, -1e300, 1e300),
  'narrow integers': () => below(50) - 25,
  'wide integers': () => below(2 ** 50) - 2 ** 49,
  'integers near 2^53': () => oneOf(1, -1) * (2 ** 53 - below(9)),
  'special numbers': () => oneOf(0, -0, NaN, Infinity, -Infinity, 5e-324, -5e-324, 1),
  'numbers with gaps': () => oneOf(null, undefined, below(9), random()),
  ascending: (i) => i >> 1,
  descending: (i) => -i,
  'descending with ties': (i) => -(i >> 1),
  'all missing': () => oneOf(null, undefined, NaN),
  Dates: () => new Date(oneOf(NaN, below(9), below(2e12))),
  booleans: () => oneOf(true, false, null),
  bigints: () => oneOf(BigInt(below(9)), below(9), 2n ** 53n + BigInt(below(3))),
  words: () => text('abc', 12),
  'awkward strings': () => text(['\0', 'a', 'я', '漢', '\ud83d', '\ude00', '\uffff'], 6),
  'long shared prefixes': () => 'p'.repeat(oneOf(70, 140, 141)) + text('ab', 3),
  'very long strings': () => 'p'.repeat(600) + text('ab', 3),
  'strings with gaps': () => oneOf(null, undefined, NaN, text('ab', 3)),
  arrays: () => Array.from({ length: below(3) }, () => oneOf(1, 2, 'a', null, [1])),
  pairs: () => [oneOf('a', 'b', null), oneOf(1, 2, NaN)],
  mixed: () => oneOf(true, 1, 1n, 2, new Date(1), '1', [1], null, NaN),
  'a string after numbers': (i, size) => (i === size - 1 ? '0' : below(9)),
};

describe.each(Object.entries(keyMakers))('%s', (_, makeKey) => {
  test.each([0, 1, 2, 13, 31, 32, 33, 100, 5000])('sorts %i rows as the model does', (size) => {
    const rows = Array.from({ length: size }, (_, i) => ({ key: makeKey(i, size) }));
    const keyOf = (row) => row.key;
    const list = Collection.init(rows);
    for (const order of [undefined, { missing: 'first' }]) {
      expectSame(list.sortedBy(keyOf, order).toArray(), model.sortedBy(rows, keyOf, order));
      const descending = list.sortedByDescending('key', order).toArray();
      expectSame(descending, model.sortedBy(rows, keyOf, order, true));
    }
    const keys = rows.map(keyOf);
    expectSame(
      Collection.init(keys).sorted().toArray(),
      model.sortedBy(keys, (key) => key),
    );
  });
});

test.each([
  { natural: true },
  { ignoreCase: true },
  { natural: true, ignoreCase: true },
  { locale: 'sv' },
  { locale: 'de', natural: true, ignoreCase: true },
])('orders strings under %o', (order) => {
  const words = Array.from({ length: 500 }, () => text('0019aAzäÄ/: ', 5));
  const sorted = Collection.init(words).sorted(order).toArray();
  expectSame(
    sorted,
    model.sortedBy(words, (word) => word, order),
  );
});

test('orders types as booleans, numbers, Dates, strings, arrays, missing', () => {
  const ordered = [
    false,
    true,
    -1,
    2n,
    3,
    new Date(0),
    '',
    'B',
    'a',
    [],
    [1],
    [1, 0],
    [null],
    null,
  ];
  expectSame(Collection.init(ordered.toReversed()).sorted().toArray(), ordered);
});

test('runs the flights job on the engine that was asked for', () => {
  const file = `${root}/node_modules/vega-datasets/data/flights-200k.json`;
  const flights = JSON.parse(readFileSync(file, 'utf8'));
  const distances = Collection.init(flights)
    .filter((f) => f.distance > 500)
    .sortedByDescending((f) => f.delay)
    .map((f) => f.distance);
  const expected = flights.filter((f) => f.distance > 500).sort((a, b) => b.delay - a.delay);
  expectSame(
    distances.toArray(),
    expected.map((f) => f.distance),
  );
  expect(engine().name).toBe(process.env.KOLLECT_ENGINE);
});

test('a selector runs once per element, in order, even when key types change', () => {
  const calls = [];
  Collection.of(3, 1, 'a', 2).sortedBy((value, key) => (calls.push([value, key]), value));
  expect(calls).toEqual([
    [3, 0],
    [1, 1],
    ['a', 2],
    [2, 3],
  ]);
});

test('a selector may sort another collection', () => {
  const rows = Array.from({ length: 300 }, () => Array.from({ length: 400 }, random));
  const sorted = Collection.init(rows).sortedBy((row) => Collection.init(row).sorted().get(0));
  expectSame(
    sorted.toArray(),
    model.sortedBy(rows, (row) => Math.min(...row)),
  );
});

test.each([{}, Symbol('key'), () => 1, [1, [{}]], new Map()])('refuses the key %o', (key) => {
  const list = Collection.of(2, key, 1);
  expectError(() => list.sorted(), TypeError, 'UNORDERABLE', /^sorted: the key at position 1 must/);
  expectError(() => Collection.of(key).sorted(), TypeError, 'UNORDERABLE', /position 0/);
  expectSame(list.toArray(), [2, key, 1]);
});

test('refuses a key with a cycle', () => {
  const cycle = [];
  cycle.push(cycle);
  expectError(() => Collection.of(cycle).sorted(), RangeError, 'TOO_DEEP', /^sorted: .*cycle/);
});

test.each([
  ['desc', TypeError, 'INVALID_TYPE', "sorted: order must be an object, received 'desc'"],
  [{ ignorecase: true }, TypeError, 'INVALID_TYPE', /one of natural, .* received 'ignorecase'/],
  [{ natural: 1 }, TypeError, 'INVALID_TYPE', /order.natural must be a boolean, received 1/],
  [{ missing: 'middle' }, RangeError, 'OUT_OF_RANGE', /order.missing must be 'first' or 'last'/],
  [{ locale: 'no_such' }, RangeError, 'OUT_OF_RANGE', /order.locale must be a language tag/],
])('refuses the order %o', (order, errorClass, code, message) => {
  expectError(() => Collection.of('a').sorted(order), errorClass, code, message);
});

test('shuffle reaches every permutation about equally often', () => {
  const counts = {};
  for (let i = 0; i < 6000; i++) {
    const order = Collection.of('a', 'b', 'c').shuffle(random).toArray().join('');
    counts[order] = (counts[order] ?? 0) + 1;
  }
  expect(Object.keys(counts).sort()).toEqual(['abc', 'acb', 'bac', 'bca', 'cab', 'cba']);
  for (const count of Object.values(counts)) expect(Math.abs(count - 1000)).toBeLessThan(120);
});

test('shuffle refuses a generator that leaves its range', () => {
  const list = Collection.of(1, 2, 3);
  expectError(() => list.shuffle(() => 1), RangeError, 'OUT_OF_RANGE', /^shuffle: .* received 1/);
  expectSame(list.toArray(), [1, 2, 3]);
});

test.each([1, 200])('a locale tag can ask for numeric order, in %i pairs', (pairs) => {
  const words = Collection.from(Array(pairs).fill(['a10', 'a9']).flat());
  expect(words.sorted({ locale: 'en-u-kn-true' }).distinct().toArray()).toEqual(['a9', 'a10']);
});

test('a key that cannot be ordered names its class and the remedy', () => {
  class Money {
    [Symbol.for('nodejs.util.inspect.custom')] = () => '2';
  }
  const prices = Collection.of(new Money(), new Money());
  expect(() => prices.sorted()).toThrow(/received Money 2\. .*defineKey\(Money, toKey\)/);
});
