import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, expectSame } from '../support/expect.mjs';
import { times } from '../support/pools.mjs';

class Scores extends Collection {
  #unit = 'points';

  get unit() {
    return this.#unit;
  }
}

const isOdd = (n) => n % 2 === 1;
const rows = (table) =>
  Object.entries(table).flatMap(([names, args]) => names.split(' ').map((name) => [name, args]));

const SELECTIONS = rows({
  'distinct copyOf slice sorted sortedDescending reversed': [],
  'filter filterNot partition takeWhile takeLastWhile dropWhile dropLastWhile': [isOdd],
  'distinctBy sortedBy sortedByDescending': [isOdd],
  'take takeLast drop dropLast copyOf slice': [2],
  'slice minus intersect intersectKeys intersectValues subtract minusKeys': [[2, 1]],
  copyOfRange: [1, 3],
  sortedWith: [compareBy(isOdd)],
  shuffled: [() => 0.5],
  validated: [Number.isInteger],
});
const OTHERS = rows({
  'keys values toPairs flatten zipWithNext flip': [],
  'map mapValues flatMap groupBy associateBy mapKeys associateWith': [isOdd],
  chunkedWhile: [(previous, next) => previous < next],
  select: ['id'],
  'plus union zip': [[1]],
  'chunked windowed': [2],
});

// The sizes reach the paths for tiny, shared and deferred lists.
describe.each([
  ['a tiny array', [3, 1, 2, 1]],
  ['a typed array', Int32Array.from(times(300, (i) => i % 7))],
  ['a long array', times(33_000, (i) => i)],
])('a subclass over %s', (_, source) => {
  test.each(SELECTIONS)('%s keeps the class and the check', (name, args) => {
    const resultsOf = (c) => [c[name](...args)].flat();
    const expected = resultsOf(Collection.init(source));
    resultsOf(new Scores(source)).forEach((result, i) => {
      expect([result.constructor, result.unit]).toEqual([Scores, 'points']);
      expectSame(result.toArray(), expected[i].toArray());
    });
    for (const c of [new Scores(source), Collection.init(source)]) {
      for (const result of resultsOf(c.validated((n) => n >= 0))) {
        expect(result.constructor).toBe(c.constructor);
        expectError(() => result.add(-1), TypeError, 'VALIDATION', /^add: /);
      }
    }
  });
});

test.each(OTHERS)('%s gives a plain Collection', (name, args) => {
  expect(new Scores([1, 2, 3])[name](...args).constructor).toBe(Collection);
});

// So a new method cannot break a subclass that already has a member of that name.
test.each([...SELECTIONS, ...OTHERS])('%s calls no method that a subclass hides', (name, args) => {
  class Hiding extends Collection {}
  for (const hidden of Object.getOwnPropertyNames(Collection.prototype)) {
    if (hidden === name || hidden === 'constructor') continue;
    Object.defineProperty(Hiding.prototype, hidden, {
      get: () => expect.unreachable(`${name} read ${hidden}`),
    });
  }
  const valuesOf = (c) => [c[name](...args)].flat().map((result) => [...result]);
  const source = times(300, (i) => i % 7);
  expect(valuesOf(new Hiding(source))).toEqual(valuesOf(Collection.init(source)));
});

test('the constructor makes a list of any iterable, and never writes to it', () => {
  const source = [1, 2];
  for (const values of [source, new Set(source), Collection.init(source)]) {
    const scores = new Scores(values).add(3);
    expect([scores.isPacked(), scores.toArray(), source]).toEqual([true, [1, 2, 3], [1, 2]]);
  }
  expect(new Scores().size).toBe(0);
  for (const keyed of [{ a: 1 }, new Map(), Collection.init({ a: 1 })]) {
    expectError(() => new Scores(keyed), TypeError, 'INVALID_TYPE', /^new Collection: values /);
  }
});

test('a constructor that changes its rows does not change a selection', () => {
  class Doubled extends Collection {
    constructor(values) {
      super(values.map((n) => n * 2));
    }
  }
  expect(new Doubled([1, 2]).reversed().toArray()).toEqual([4, 2]);
});

test('groupByTo keeps the class of a group that it extends', () => {
  const groups = Collection.of(3).groupByTo(Collection.fromPairs([[true, new Scores([1])]]), isOdd);
  expect([groups.get(true).unit, groups.get(true).toArray()]).toEqual(['points', [1, 3]]);
});

test('queries, samples and permutations keep a subclass', () => {
  class Rows extends Collection {}
  const rows = new Rows([{ a: 1 }, { a: 1 }]);
  const results = [
    ...[rows.where({ a: 1 }), rows.where('a', '>', 0), rows.filterNotNull()],
    ...[rows.filterIsInstance(Object), rows.duplicates('a'), rows.sample(1)],
    ...[rows.whereAny({ a: 1 }), rows.whenPresent(1, (all, a) => all.where({ a }))],
    rows.page(compareBy('a'), { size: 1 }).items,
    rows.permutations().first(),
  ];
  for (const result of results) expect(result).toBeInstanceOf(Rows);
});
