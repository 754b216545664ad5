import { runInNewContext } from 'node:vm';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectSame } from '../support/expect.mjs';

class Person {
  get name() {
    return 'Ada';
  }
  valueOf() {
    return 1;
  }
}

test.each([
  ['a.b', { a: { b: 1 } }, 1],
  ['a.b', { a: null }, undefined],
  ['a.b', null, undefined],
  ['a.b', { 'a.b': 2 }, 2],
  ['a.1.length', { a: ['', 'xy'] }, 2],
  ['a.a.a.a.a.a.a.a', JSON.parse(`${'{"a":'.repeat(8)}5${'}'.repeat(8)}`), 5],
  ['name', new Person(), 'Ada'],
  ['valueOf', new Person(), Person.prototype.valueOf],
  ['constructor', new Person(), undefined],
  ['constructor', { constructor: 'Lotus' }, 'Lotus'],
  ['toString', {}, undefined],
  ['toString', runInNewContext('({})'), undefined],
  ['a.__proto__', { a: {} }, undefined],
  ['__proto__', JSON.parse('{"__proto__":3}'), 3],
  ['"]);process.exit(1);//', {}, undefined],
])('the path %s of %o', (path, row, expected) => {
  for (const size of [1, 3000]) {
    const values = Collection.init(new Array(size).fill(row)).map(path).toArray();
    expectSame(values, new Array(size).fill(expected));
  }
});

test('a name that Object.prototype gains later reads as absent', () => {
  const rows = Collection.of({}, { polluted: 1 });
  expectSame(rows.map('polluted').toArray(), [undefined, 1]);
  Object.defineProperty(Object.prototype, 'polluted', { value: 2, configurable: true });
  try {
    expectSame(rows.map('polluted').toArray(), [undefined, 1]);
  } finally {
    delete Object.prototype.polluted;
  }
});

test('closures with the same text keep their own variables', () => {
  const list = Collection.init(Array.from({ length: 3000 }, (_, i) => i));
  const sizes = [10, 2000, 500].map((limit) => list.filter((n) => n < limit).size);
  expect(sizes).toEqual([10, 2000, 500]);
});

test('equality is that of Set, with Dates by time and arrays by element', () => {
  const values = [NaN, -0, 7, new Date(5), [1, [new Date(5), NaN]]];
  const list = Collection.init(values);
  const keyed = Collection.init(new Map(values.map((value, i) => [value, i])));
  const present = [NaN, 0, 7, new Date(5), [1, [new Date(5), NaN]]];
  expect(present.map((value) => keyed.get(value))).toEqual([0, 1, 2, 3, 4]);
  expect(present.filter((value) => !list.containsValue(value))).toEqual([]);
  for (const absent of ['7', 7n, 5, [1], [1, [5, NaN]], [[new Date(5), NaN]], undefined]) {
    expect([list.containsValue(absent), keyed.get(absent)]).toEqual([false, undefined]);
  }
});

test.each([3, 5000])('a step that is no property reads an entry, in %i rows', (size) => {
  const tables = [
    [new Map([['k', 2]]), { k: 2, size: 1, absent: undefined }],
    [
      new Map([
        [7, 2],
        ['constructor', 3],
      ]),
      { 7: 2, constructor: 3, toString: undefined },
    ],
    [Collection.init({ k: 2 }), { k: 2, size: 1, absent: undefined }],
    [Collection.of(5, 2), { 1: 2, 2: undefined, absent: undefined }],
  ];
  for (const [m, expected] of tables) {
    const rows = Collection.generate(size, () => ({ m }));
    for (const [step, value] of Object.entries(expected)) {
      const path = `m.${step}`;
      for (const form of [rows, rows.asSequence(), rows.indexedOn(path)])
        expect([path, form.sumBy(path)]).toEqual([path, size * (value ?? 0)]);
      expect(rows.map('m').map(step).last()).toBe(value);
    }
  }
});
