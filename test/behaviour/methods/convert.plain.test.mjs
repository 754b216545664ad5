import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';

const nest = (levels, wrap, seed) => Array.from({ length: levels }).reduce(wrap, seed);

describe('toPlain', () => {
  test('unwraps at any depth, and copies only what holds a Collection', () => {
    const [untouched, map] = [{ list: [1] }, new Map([[1, Collection.of(1)]])];
    const holder = { rows: [Collection.init({ a: Collection.of(1) })], untouched };
    const plain = Collection.of(holder, map).toPlain();
    expect(plain).toStrictEqual([{ rows: [{ a: [1] }], untouched }, map]);
    expect(plain[0].untouched).toBe(untouched);
    expect(plain[1]).toBe(map);
    expect(holder.rows[0]).toBeInstanceOf(Collection);
  });

  test('never writes to a borrowed array', () => {
    const source = Object.freeze([Collection.of(1)]);
    expect(Collection.init(source).toPlain()).toStrictEqual([[1]]);
  });

  test('takes __proto__ for a name', () => {
    const inner = { ['__proto__']: Collection.init({ admin: true }) };
    const plain = Collection.fromPairs([['__proto__', inner]]).toPlain();
    expect(JSON.stringify(plain)).toBe('{"__proto__":{"__proto__":{"admin":true}}}');
    expect(Object.getPrototypeOf(plain)).toBe(Object.prototype);
  });

  test('does not unfold shared parts', () => {
    const plain = Collection.init(nest(200, (a) => [a, a], Collection.of(7))).toPlain();
    expect(nest(200, (level) => level[1], plain)).toStrictEqual([7]);
  });

  test('stops at 1,000 levels and at a cycle', () => {
    const deep = (levels) => nest(levels, (inner) => Collection.of(inner), 7);
    expect(deep(1000).toPlain().flat(Infinity)).toEqual([7]);
    const loop = Collection.of();
    for (const value of [deep(1001), loop.add({ loop })])
      expectError(() => value.toPlain(), RangeError, 'TOO_DEEP', /^toPlain: /);
  });

  test.each(['toPlain', 'toJSON'])('%s shows how to make rows of array keys', (name) => {
    const groups = Collection.of({ a: 1 }).groupBy(['a']);
    expectError(() => groups[name](), TypeError, 'KEY_TEXT', /map\(\(value, key\) =>/);
  });
});

test('toString is one line, whatever the elements', () => {
  expect(`${Collection.of(1, 'a\nb')}`).toBe("Collection(2) [ 1, 'a\\nb' ]");
  const loop = Collection.of();
  for (const value of [Collection.range(0, 500), Collection.of(new Error('a')), loop.add(loop)])
    expect(value.toString()).toMatch(/^Collection\(\d+\) [^\n]+$/);
});

describe('the view of a list', () => {
  const bounds = [undefined, null, NaN, -Infinity, -9, -1.5, -0.5, 0, 1, '2', 4, 9, Infinity];
  const calls = [
    ...[[], [1], [1, 3]].flatMap((values) => [
      ['push', values],
      ['unshift', values],
    ]),
    ['splice', []],
    ...bounds.map((start) => ['splice', [start]]),
    ...bounds.flatMap((start) =>
      bounds.flatMap((count) => [
        ['splice', [start, count]],
        ['splice', [start, count, 1, 3]],
      ]),
    ),
  ];

  test('splices, pushes and unshifts as an array does', () => {
    for (const [name, args] of calls) {
      const array = [2, 4, 6, 8];
      const list = Collection.from(array);
      const result = list.asIndexable()[name](...args);
      expect([name, args, result, list.toArray()]).toEqual([
        name,
        args,
        array[name](...args),
        array,
      ]);
    }
  });

  test.each([
    ['splice', [0, 2, 1]],
    ['push', [10, 1]],
    ['unshift', [10, 1]],
  ])('is unchanged by a %s that fails', (name, args) => {
    const evens = Collection.of(2, 4, 6, 8).validated((n) => n % 2 === 0);
    expectError(() => evens.asIndexable()[name](...args), TypeError, 'VALIDATION', /position/);
    expect(evens.toArray()).toEqual([2, 4, 6, 8]);
  });
});
