import { createContext, runInContext } from 'node:vm';
import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, expectSame } from '../support/expect.mjs';

const context = createContext();
const foreign = (source) => runInContext(`(${source})`, context);

describe('values from another realm', () => {
  test.each([
    ['[3, 1, 2]', 'array'],
    ['Int32Array.of(3, 1, 2)', 'Int32Array'],
    ['Float64Array.of(3, 1, 2)', 'Float64Array'],
  ])('%s is borrowed, and never written to', (text, kind) => {
    const source = foreign(text);
    const list = Collection.init(source);
    expect(list.storageInfo()).toMatchObject({ kind, borrowed: true });
    expectSame(list.toArray(), [3, 1, 2]);
    expectSame(list.take(2).toArray(), [3, 1]);
    expectSame(list.reversed().toArray(), [2, 1, 3]);
    expectSame(list.plus(source).toArray(), [3, 1, 2, 3, 1, 2]);
    expectSame(list.set(0, 0.5).sort().toArray(), [0.5, 1, 2]);
    expectSame([...source], [3, 1, 2]);
  });

  test.each(['Array', 'Float64Array', 'Int32Array', 'Uint16Array'])(
    'a long %s goes through the kernels',
    (type) => {
      const list = Collection.init(foreign(`${type}.from({ length: 5000 }, (_, i) => 4999 - i)`));
      expect([list.sum(), list.min(), list.max(), list.indexOf(0)]).toEqual([
        12_497_500, 0, 4999, 4999,
      ]);
      expectSame(
        list.sorted().toArray(),
        Array.from({ length: 5000 }, (_, i) => i),
      );
      expect(list.distinct().size).toBe(5000);
      const owned = Collection.from(list);
      expect([owned.copyOf().set(0, 7).get(0), owned.get(0)]).toEqual([7, 4999]);
    },
  );

  test.each(["new Map([['a', 1], ['b', 2]])", '{ a: 1, b: 2 }'])('%s is keyed', (text) => {
    const source = foreign(text);
    expect(Collection.init(source).toJSON()).toStrictEqual({ a: 1, b: 2 });
    expect(Collection.init({ a: 0 }).plus(source).toObject()).toEqual({ a: 1, b: 2 });
    expect(Collection.init({ a: 0, c: 0 }).intersectKeys(source).toObject()).toEqual({ a: 0 });
    expectSame(
      Collection.of(0)
        .zip(source, (a, b) => a + b)
        .toArray(),
      [1],
    );
  });

  test('a Set or a generator gives a list', () => {
    expectSame(Collection.init(foreign('new Set([2, 1])')).toArray(), [2, 1]);
    expectSame(Collection.init(foreign('function* () { yield 1; }')()).toArray(), [1]);
  });

  test('a promise or a Date is no source', () => {
    for (const text of ['Promise.resolve([])', 'new Date(0)']) {
      expectError(() => Collection.init(foreign(text)), TypeError, 'INVALID_TYPE', /^init: source/);
    }
  });

  test('Dates and arrays equal their local twins', () => {
    const local = [new Date(5), [1, [new Date(6)]]];
    const twins = foreign('[new Date(5), [1, [new Date(6)]]]');
    expectSame(Collection.init(local).plus(twins).distinct().toArray(), local);
    expect([...twins].map((twin) => Collection.init(local).indexOf(twin))).toEqual([0, 1]);
    const keyed = Collection.init(local).associate((value, i) => [value, i]);
    expect([...twins].map((twin) => keyed.get(twin))).toEqual([0, 1]);
  });

  test('Dates and arrays have their place in the order', () => {
    const [date, invalid, array] = foreign('[new Date(5), new Date(NaN), [1]]');
    const expected = [9, new Date(4), date, new Date(6), 'a', [0], array, [2], invalid];
    expectSame(Collection.init(expected.toReversed()).sorted().toArray(), expected);
    const dates = foreign('Array.from({ length: 500 }, (_, i) => new Date(-i))');
    expectSame(Collection.init(dates).sorted().toArray(), [...dates].reverse());
    expect(Collection.init(dates).min()).toBe(dates[499]);
  });

  test('flatten and flatMap open arrays, typed arrays and Sets, but not Maps', () => {
    const nested = foreign('[[1], Int8Array.of(2), new Set([3]), new Map([[4, 5]])]');
    expectSame(Collection.init(nested).flatten().toArray(), [1, 2, 3, nested[3]]);
    expectSame(
      Collection.init(nested)
        .flatMap((value) => value)
        .toArray(),
      [1, 2, 3, nested[3]],
    );
  });

  test('pairs, Date keys, options and callbacks are accepted', () => {
    const keyed = Collection.fromPairs(foreign('[[new Date(0), 1]]'));
    expect(keyed.toObject()).toEqual({ '1970-01-01T00:00:00.000Z': 1 });
    const sorted = Collection.of('a10', 'a9').sortedBy(
      foreign('(s) => s'),
      foreign('{ natural: true }'),
    );
    expectSame(sorted.toArray(), ['a9', 'a10']);
  });

  test("a path does not read that realm's Object.prototype", () => {
    const rows = Collection.init(foreign('[{}, { toString: 1, constructor: 2 }]'));
    expectSame(rows.map('toString').toArray(), [undefined, 1]);
    expectSame(rows.map('constructor').toArray(), [undefined, 2]);
  });
});
