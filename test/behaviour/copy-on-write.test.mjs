import { Collection, engine } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, expectSame, thrownBy } from '../support/expect.mjs';

const counting = (size) => Array.from({ length: size }, (_, i) => i);
const sources = {
  array: counting,
  Float64Array: (size) => Float64Array.from(counting(size)),
  Int32Array: (size) => Int32Array.from(counting(size)),
  keyed: (size) => new Map(counting(size).entries()),
};

describe.each(Object.entries(sources))('%s storage', (kind, make) => {
  test.each([3, 5000])('a write to one of %i shared elements is seen by no other', (size) => {
    const first = Collection.from(make(size));
    const sharers = [first, first.copyOf(), Collection.init(first), Collection.from(first)];
    sharers.forEach((sharer, i) => sharer.set(0, 100 + i));
    expect(sharers.map((sharer) => sharer.get(0))).toEqual([100, 101, 102, 103]);
    for (const sharer of sharers) expectSame(sharer.toArray().slice(1), counting(size).slice(1));
  });

  test('the handle counts sharers', () => {
    const first = Collection.from(make(4096));
    expect(first.storageInfo()).toEqual({ kind, refCount: 1, borrowed: false, native: false });
    const [second, third] = [first.copyOf(), first.copyOf()];
    const native = engine().name === 'native';
    expect(first.storageInfo()).toEqual({ kind, refCount: 3, borrowed: false, native });
    second.set(0, 9);
    expect([first, second].map((c) => c.storageInfo().refCount)).toEqual([2, 1]);
    third.dispose();
    third.dispose();
    expect([third.size, first.storageInfo().refCount]).toEqual([0, 1]);
    // The sole owner keeps its storage, and so its handle.
    expect(first.set(0, 9).storageInfo()).toEqual({ kind, refCount: 1, borrowed: false, native });
  });

  test.each([3, 5000])('asArray over %i elements never shows a later write', (size) => {
    const collection = Collection.from(make(size));
    const view = collection.asArray();
    const copy = collection.copyOf();
    collection.dispose();
    copy.set(0, 9);
    expectSame(view, counting(size));
  });

  test('a running method or loop does not see writes made after it began', () => {
    const collection = Collection.from(make(4));
    const mapped = collection.map((value) => (collection.set(3, 9), value));
    expectSame(mapped.toArray(), [0, 1, 2, 3]);
    const seen = [];
    for (const value of collection) seen.push(value) && collection.set(collection.size, 7);
    expectSame(seen, [0, 1, 2, 9]);
    expectSame(collection.toArray(), [0, 1, 2, 9, 7, 7, 7, 7]);
  });

  test('a throwing callback passes through and changes nothing', () => {
    const collection = Collection.from(make(50));
    const destination = Collection.of(-1);
    const error = new Error('mine');
    const failing = (value) => {
      if (value === 40) throw error;
      return value;
    };
    expect(thrownBy(() => collection.mapTo(destination, failing))).toBe(error);
    expect(thrownBy(() => collection.sortedBy(failing))).toBe(error);
    expect(thrownBy(() => collection.shuffle(() => failing(40)))).toBe(error);
    expectSame(collection.toArray(), counting(50));
    expectSame(destination.toArray(), [-1]);
  });
});

describe.each(['array', 'Float64Array'])('a borrowed %s', (kind) => {
  test('is never written to', () => {
    const source = sources[kind](5000);
    Collection.init(source).set(0, 9);
    Collection.init(source).add(9);
    Collection.init(source).shuffle();
    expect(source).toEqual(sources[kind](5000));
  });

  test("shows its owner's writes in that collection alone, until it separates", () => {
    const source = sources[kind](5000);
    const borrower = Collection.init(source);
    const derived = [
      borrower.copyOf(),
      Collection.init(borrower),
      Collection.from(source),
      borrower.filter(() => true),
      borrower.sorted(),
      borrower.map((value) => value),
    ];
    source[0] = 9;
    expect([borrower.get(0), borrower.storageInfo().borrowed]).toEqual([9, true]);
    for (const collection of derived) expectSame(collection.toArray(), counting(5000));
    borrower.set(1, 1);
    source[0] = 10;
    expect([borrower.get(0), borrower.storageInfo().borrowed]).toEqual([9, false]);
  });
});

test('asArray copies nothing, and toArray always copies', () => {
  const source = [1, 2];
  expect(Collection.init(source).asArray()).toBe(source);
  const list = Collection.from(source);
  expect(list.asArray()).toBe(list.asArray());
  list.toArray()[0] = 9;
  expect(list.get(0)).toBe(1);
});

test.each([
  [Int32Array, 7, 'Int32Array'],
  [Int32Array, 0.5, 'Float64Array'],
  [Int32Array, -0, 'Float64Array'],
  [Uint8ClampedArray, 256, 'Float64Array'],
  [Float32Array, 0.1, 'Float64Array'],
  [Float64Array, '1', 'array'],
  [Float64Array, undefined, 'array'],
  [BigInt64Array, 2n ** 63n, 'array'],
  [BigInt64Array, 1, 'array'],
])('a write never truncates: %o takes %o', (Type, value, kind) => {
  const source = new Type(2);
  const list = Collection.init(source).set(0, value);
  expectSame(list.toArray(), [value, source[1]]);
  expect(list.storageInfo().kind).toBe(kind);
});

test('a Buffer is copied, although its own slice is not a copy', () => {
  const buffer = Buffer.from([1, 2]);
  Collection.init(buffer).set(0, 9);
  expect([...buffer]).toEqual([1, 2]);
});

test('mapTo can take its own collection as the destination', () => {
  const list = Collection.of(1, 2);
  expect(list.mapTo(list, (n) => n * 10)).toBe(list);
  expectSame(list.toArray(), [1, 2, 10, 20]);
});

test('a keyed destination keeps the entries it had', () => {
  const destination = Collection.init({ a: 0 });
  Collection.init({ a: 1, b: 2 }).mapTo(destination, (n) => n * 10);
  expect([destination.get('a'), destination.get('b')]).toEqual([0, 20]);
});

test.each([
  [
    (c) => c.set(3, 0),
    RangeError,
    'OUT_OF_RANGE',
    'set: key must be an index from 0 to 2, received 3',
  ],
  [(c) => c.set('0', 0), TypeError, 'INVALID_TYPE', "received '0'"],
  [(c) => c.filter('x'), TypeError, 'INVALID_TYPE', 'filter: predicate must be a function'],
  [
    (c) => c.map(7),
    TypeError,
    'INVALID_TYPE',
    'map: transform must be a function or a property path',
  ],
  [(c) => c.mapTo([], String), TypeError, 'INVALID_TYPE', 'destination must be a Collection'],
  [(c) => c.copyOf(-1), RangeError, 'OUT_OF_RANGE', 'copyOf: count must be a non-negative integer'],
  [() => Collection.init(null), TypeError, 'INVALID_TYPE', 'init: source must be'],
  [() => Collection.from(new Date()), TypeError, 'INVALID_TYPE', 'from: source must be'],
  [() => Collection.init(new Array(1e8 + 1)), RangeError, 'TOO_LARGE', 'received 100000001'],
  [() => Collection.init({}).add(1), TypeError, 'WRONG_KIND', 'add: the collection must be a list'],
])('bad call %# gives a coded error and changes nothing', (call, errorClass, code, message) => {
  const list = Collection.of(1, 2);
  expectError(() => call(list), errorClass, code, message);
  expectSame(list.toArray(), [1, 2]);
});
