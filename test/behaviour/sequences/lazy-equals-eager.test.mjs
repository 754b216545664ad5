import fc from 'fast-check';
import { AsyncSequence, Collection, compareBy, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import {
  callback,
  callFrom,
  combiner,
  element,
  expectLazyEqualsEager,
  others,
  positive,
  predicate,
  selector,
  small,
} from '../../support/lazy.mjs';

const indexes = fc.array(small, { maxLength: 4 });
const bound = fc.integer({ min: -5, max: 9 });
const spreader = callback((n) => (value, i) => (i % 3 ? new Array(n % 3).fill(value) : value));
const pairer = selector.map((keyOf) =>
  Object.assign((value, i) => [keyOf(value, i), value], { awaitable: true }),
);
const comparator = selector.map((keyOf) => (a, b, i, j) => keyOf(a, i) - keyOf(b, j));
const list = others.map((values) => Collection.from(values));
const keyed = fc.constant(
  Collection.fromPairs([
    [1, 'held'],
    [3, 'held'],
  ]),
);
const groups = fc.constant(Collection.of(1, 3).groupBy((n) => n));

const step = callFrom({
  'filter filterNot takeWhile takeLastWhile dropWhile dropLastWhile': [predicate],
  'distinct flatten keys values toPairs sorted sortedDescending reversed zipWithNext copyOf': [],
  'distinctBy map mapValues onEach sortedBy sortedByDescending': [selector],
  'take takeLast drop dropLast copyOf flatten': [small],
  'plus minus union subtract intersect intersectValues zip': [others],
  'slice intersectKeys': [indexes],
  slice: [bound, fc.option(bound, { nil: undefined })],
  copyOfRange: [fc.nat(3), fc.integer({ min: 3, max: 9 })],
  flatMap: [spreader],
  chunked: [positive, fc.option(selector, { nil: undefined })],
  windowed: [positive, positive, fc.boolean(), fc.option(selector, { nil: undefined })],
  zip: [others, combiner],
  zipWithNext: [combiner],
  chunkedWhile: [callback((n) => (previous, next) => (previous === next) === (n % 2 === 0))],
  select: [fc.constantFrom('length', 'size', '0'), fc.constantFrom('0.length', '1')],
  sortedWith: [
    fc.oneof(
      comparator,
      selector.map((keyOf) => compareBy(keyOf)),
    ),
  ],
  shuffled: [fc.constant(() => 0.4)],
});

const terminal = callFrom({
  'toArray toSet toMap toObject toFloat64Array count isEmpty isNotEmpty first last single any none sum average min max':
    [],
  'count first last single all any none indexOfFirst indexOfLast partition': [predicate],
  'get containsKey at': [bound],
  'containsValue indexOf lastIndexOf keyOf': [element],
  'containsAll containsAllValues': [fc.array(element, { maxLength: 2 })],
  containsAllKeys: [indexes],
  'groupBy associateBy sumBy minBy maxBy forEach': [selector],
  'groupBy associateBy': [selector, selector],
  associate: [pairer],
  'fold foldRight': [small, combiner],
  'reduce reduceRight': [combiner],
  'reduceRight reduce': [combiner, element],
  'minWith maxWith': [comparator],
  get: [bound, selector.map((keyOf) => (key) => keyOf(key, 0))],
  toCollection: [fc.oneof(list, keyed)],
  'filterTo filterNotTo mapTo': [fc.oneof(list, keyed), predicate],
  flatMapTo: [list, spreader],
  associateTo: [keyed, pairer],
  associateByTo: [keyed, selector, fc.option(selector, { nil: undefined })],
  groupByTo: [groups, selector, fc.option(selector, { nil: undefined })],
});

test('chains of steps give the same elements', () =>
  expectLazyEqualsEager(step, callFrom({ toArray: [] }), 1200));

test('every terminal method gives the same result', () =>
  expectLazyEqualsEager(step, terminal, 1500, 1));

test.each([1023, 1024, 1025, 5000])('maps and filters into a fold, over %i elements', (size) => {
  const values = Array.from({ length: size }, (_, i) => (i * 7919) % 101);
  const chain = (source) =>
    source
      .filter((n, i) => (n + i) % 3)
      .map((n, i) => n / (i + 1))
      .filterNot((_, i) => i % 7 === 0);
  const ends = [
    (c) => c.sum(),
    (c) => c.count(),
    (c) => c.maxBy((n, i) => n * i),
    (c) => c.reduce((a, n, i) => a / 2 + n * i),
  ];
  for (const end of ends) {
    for (const source of [values, values.values()]) {
      expect(end(chain(Sequence.from(source)))).toBe(end(chain(Collection.init(values))));
    }
  }
});

test('a sum has the same bits', async () => {
  const numbers = Array.from({ length: 1000 }, (_, i) => 1 / (i + 1));
  const sum = Collection.init(numbers).sum();
  expect([Sequence.from(numbers).sum(), await AsyncSequence.from(numbers).sum()]).toEqual([
    sum,
    sum,
  ]);
});

test.each([Sequence, AsyncSequence])(
  'a chain of 20,000 steps takes no stack (%#)',
  async (Kind) => {
    let chain = Kind.from([1, 2, 3]);
    for (let i = 0; i < 4000; i++) {
      chain = chain
        .map((n) => n + 1)
        .filter(Boolean)
        .flatMap((n) => [n])
        .plus([])
        .takeLast(5);
    }
    expect(await chain.toArray()).toEqual([4001, 4002, 4003]);
  },
);
