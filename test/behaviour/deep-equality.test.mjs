import { runInNewContext } from 'node:vm';
import { Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';

const same = (a, b) => Collection.of(a).equals([b]);
const set = (...members) => new Set(members);
const map = (...pairs) => new Map(pairs);

class Point {
  x = 1;
}

// The values of a row equal each other, and those of no other row.
const classes = () => [
  [0, -0],
  [NaN],
  ['0'],
  [0n],
  [null],
  [undefined],
  [new Date(0), runInNewContext('new Date(0)')],
  [new Date(NaN)],
  [[], new Uint8Array(0), Collection.of()],
  [{}, Object.create(null), map(), Collection.init({})],
  [set()],
  [[undefined], [,]],
  [[1, NaN], new Float64Array([1, NaN]), Collection.of(1, NaN), runInNewContext('[1, NaN]')],
  [[NaN, 1]],
  [set(1, NaN), set(NaN, 1), runInNewContext('new Set([1, NaN])')],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
    map(['b', [2]], ['a', 1]),
    Collection.init({ b: [2], a: 1 }),
  ],
  [{ a: [2], b: 1 }],
  [{ a: undefined }],
  [{ b: undefined }],
  [{ constructor: Object }],
  [JSON.parse('{"__proto__": {}}'), map(['__proto__', {}])],
  [{ 0: 1 }],
  [map([0, 1])],
  [[1]],
  [map([[1], 'a'], [new Date(1), 'b']), map([new Date(1), 'b'], [[1], 'a'])],
  [set({ a: 1 }, { a: 1 }, { a: 2 }), set({ a: 2 }, { a: 1 }, { a: 1 })],
  [set({ a: 1 }, { a: 2 }, { a: 2 })],
];

test.each([
  ['elements', (value) => value],
  ['properties', (value) => ({ value })],
  ['members of a Set', (value) => set(value, 'other')],
])('values compare deeply as %s', (_, hold) => {
  const labelled = () => classes().flatMap((row, i) => row.map((value) => [hold(value), i]));
  const others = labelled();
  const sizes = classes().map((row) => row.length);
  for (const [a, i] of labelled()) {
    expect(others.filter(([b]) => same(a, b)).map(([, j]) => j)).toEqual(Array(sizes[i]).fill(i));
  }
});

test('instances of a class, and objects that are keys, equal only themselves', () => {
  const point = new Point();
  expect([point, new Point(), { x: 1 }].map((other) => same(point, other))).toEqual([
    true,
    false,
    false,
  ]);
  expect(same(map([{}, 1]), map([{}, 1]))).toBe(false);
});

test('the other side is read as init reads it, and anything else is unequal', () => {
  const list = Collection.of(0, 1);
  for (const other of [set(0, 1), Sequence.range(0, 2)]) expect(list.equals(other)).toBe(true);
  for (const other of [map([0, 0], [1, 1]), Sequence.range(0), null, undefined, 2, new Point()])
    expect(list.equals(other)).toBe(false);
  expect(Collection.of().equals({})).toBe(false);
});

const containers = [
  ['arrays', (inner) => [inner], (outer, inner) => outer.push(inner)],
  ['objects', (inner) => ({ inner }), (outer, inner) => (outer.self = inner)],
  ['Maps', (inner) => map([1, inner]), (outer, inner) => outer.set(2, inner)],
  ['Sets', (inner) => set(inner), (outer, inner) => outer.add(inner)],
  ['Collections', (inner) => Collection.of(inner), (outer, inner) => outer.add(inner)],
];

test.each(containers)('%s nest 1,000 levels, and no more', (_, hold, put) => {
  const nest = (levels) => Array.from({ length: levels }).reduce((inner) => hold(inner), 0);
  const cycle = () => {
    const outer = hold(0);
    put(outer, outer);
    return outer;
  };
  expect(same(nest(1000), nest(1000))).toBe(true);
  expectError(() => same(nest(1001), nest(1001)), RangeError, 'TOO_DEEP', /^equals: /);
  expectError(() => same(cycle(), cycle()), RangeError, 'TOO_DEEP', /^equals: /);
});

test('a cycle is found within a few laps', () => {
  let laps = 0;
  const cycle = () => ({
    get self() {
      laps++;
      return this;
    },
  });
  expectError(() => same(cycle(), cycle()), RangeError, 'TOO_DEEP', /cycle/);
  expect(laps).toBeLessThan(20);
});

test('shared parts are not unfolded', () => {
  const doubled = (leaf) => Array.from({ length: 200 }).reduce((inner) => [inner, inner], leaf);
  expect(same(doubled(1), doubled(1))).toBe(true);
  expect(same(set(doubled(1)), set(doubled(1)))).toBe(true);
  const left = doubled(1);
  expect(same([left, left], [doubled(1), doubled(2)])).toBe(false);
});

test('Sets of records are not compared pair by pair', () => {
  let reads = 0;
  const rows = () =>
    Array.from({ length: 500 }, (_, id) => ({
      get id() {
        reads++;
        return id;
      },
    }));
  expect(same(new Set(rows()), new Set(rows().reverse()))).toBe(true);
  expect(reads).toBe(1000);
});
