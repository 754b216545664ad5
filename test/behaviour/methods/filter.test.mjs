import { runInNewContext } from 'node:vm';
import { Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import {
  among,
  compare,
  distinctBy,
  equal,
  isMissing,
  isPresent,
  spread,
  valueOf,
} from '../../support/model.mjs';
import { anyValue, times, twin } from '../../support/pools.mjs';
import { KERNEL, method, noArguments, SELECTS, withPredicate } from '../../support/property.mjs';
import { readsOnlyWhatItNeeds, refusesArguments } from '../../support/tables.mjs';

const fails = (holds) => (item) => !holds(...item);

method('filter', withPredicate, (m, holds) => m.filter(holds));
method('filterNot', withPredicate, (m, holds) => m.like(m.items.filter(fails(holds))));
method('partition', withPredicate, (m, holds) => {
  const sides = [[], []];
  for (const item of m.items) sides[holds(...item) ? 0 : 1].push(item);
  return sides.map((side) => m.like(side));
});
method('distinct', noArguments, (m) => m.like(distinctBy(m.items, valueOf)), { effort: 6 });
method(
  'distinctBy',
  (draw) => [draw.selector()],
  (m, selector) => m.like(distinctBy(m.items, spread(selector))),
  { ...KERNEL, ...SELECTS },
);

function typeOf(key) {
  if (isMissing(key)) return undefined;
  if (Array.isArray(key)) return 'array';
  if (key instanceof Date) return 'date';
  return { number: 'number', bigint: 'number', string: 'string', boolean: 'boolean' }[typeof key];
}

// NaN fails every comparison with 0.
const sign = (key, bound) =>
  typeOf(key) !== undefined && typeOf(key) === typeOf(bound) ? compare(key, bound) : NaN;

const TESTS = {
  '=': (value) => (key) => equal(key, value),
  '!=': (value) => (key) => !equal(key, value),
  '<': (value) => (key) => sign(key, value) < 0,
  '<=': (value) => (key) => sign(key, value) <= 0,
  '>': (value) => (key) => sign(key, value) > 0,
  '>=': (value) => (key) => sign(key, value) >= 0,
  in: (values) => among(values.values),
  'not in': (values) => {
    const has = among(values.values);
    return (key) => !has(key);
  },
  between: (ends) => (key) => sign(key, ends[0]) >= 0 && sign(key, ends[1]) <= 0,
};

const fieldsOf = (model) => model.values.map((value) => value?.field);
const holdsRecords = (model) => Object.hasOwn(model.values[0] ?? {}, 'field');

function condition(draw, operator) {
  const keys = holdsRecords(draw.model) ? fieldsOf(draw.model) : draw.column('any');
  const selector = holdsRecords(draw.model) ? draw.selector() : draw.callback(draw.lookup(keys));
  const near = () =>
    draw.random() < 0.8 ? twin(keys[draw.below(keys.length)]) : anyValue(draw.random);
  const bound = () => [near()].find((value) => typeOf(value) !== undefined || isMissing(value));
  if (operator.endsWith('in')) return [selector, operator, draw.iterable([near(), near(), near()])];
  if (operator !== 'between') return [selector, operator, /[<>]/.test(operator) ? bound() : near()];
  const [low, high] = [bound(), bound()];
  return [selector, operator, [low, typeOf(low) === typeOf(high) ? high : low]];
}

for (const operators of [['=', '!=', 'in', 'not in'], ['<', '<=', '>', '>='], ['between']]) {
  method(
    'where',
    (draw) => condition(draw, draw.pick(...operators)),
    (m, keyOf, operator, value) => {
      const passes = TESTS[operator](value);
      return m.filter((...item) => passes(keyOf(...item)));
    },
    { pool: ['any', 'records'], title: `where with ${operators.join(', ')}` },
  );
}

method(
  'where',
  (draw) => {
    const field = twin(fieldsOf(draw.model)[draw.below(draw.size)]);
    const criteria = [{}, { field }, { field, 'inner.field': field }, { field, absent: 1 }];
    return [draw.pick(...criteria)];
  },
  (m, criteria) =>
    m.filter((row) =>
      Object.entries(criteria).every(([path, value]) =>
        equal(
          path.split('.').reduce((found, step) => found?.[step], row),
          value,
        ),
      ),
    ),
  { pool: 'records', title: 'where(criteria)' },
);

method('filterNotNull', noArguments, (m) => m.filter(isPresent));

const CLASSES = new Map([
  ...[String, Number, Boolean, BigInt, Function].map((type) => [
    type,
    (value) => typeof value === type.name.toLowerCase(),
  ]),
  [Object, (value) => Object(value) === value],
  [Array, Array.isArray],
  [Date, (value) => value instanceof Date],
]);

method(
  'filterIsInstance',
  (draw) => [new Both(...draw.pick(...CLASSES))],
  (m, isInstance) => m.filter(isInstance),
);

method(
  'duplicates',
  (draw) => (draw.random() < 0.4 ? [] : [draw.selector()]),
  (m, selector) => {
    const firsts = new Set(distinctBy(m.items, selector ? spread(selector) : valueOf));
    return m.like(m.items.filter((item) => !firsts.has(item)));
  },
  SELECTS,
);

describe('where', () => {
  test('a value is never read as an operator', () => {
    const values = [5, '>', ['>', 1], [5, 6], { '>': 1 }, (n) => n > 1];
    const rows = Collection.init(values).map((a) => ({ a }));
    for (const a of values) expect(rows.where({ a }).map('a').toArray()).toEqual([a]);
  });

  test('each call has its own value and operator, however often a path is used', () => {
    const keys = times(20_000, (i) => [i, BigInt(i), String(i), null][i % 4]);
    const rows = Collection.init(keys).map((a) => ({ a }));
    const isNumeric = (a) => typeof a === 'number' || typeof a === 'bigint';
    for (const bound of [100, 101n, '50', 7000.5, '7', 101]) {
      const fitting = keys.filter((a) => (isNumeric(bound) ? isNumeric(a) : typeof a === 'string'));
      expect(rows.where('a', '>', bound).size).toBe(fitting.filter((a) => a > bound).length);
      expect(rows.where('a', '<=', bound).size).toBe(fitting.filter((a) => a <= bound).length);
    }
  });

  test('a long list may hold rows of any shape, whatever its first one is', () => {
    const shapes = [
      { a: { b: 1 } },
      { c: 0, 'a.b': 1 },
      { a: null },
      null,
      'text',
      { a: { b: 0 } },
    ];
    for (const first of shapes) {
      const rows = Collection.init([first, ...times(6000, (i) => shapes[i % 6])]);
      expect(rows.where('a.b', '>', 0).size).toBe(shapes.indexOf(first) < 2 ? 2001 : 2000);
      expect(rows.where({ toString: undefined }).size).toBe(5001 - (first === 'text'));
    }
  });

  test('takes any number of criteria', () => {
    const row = Object.fromEntries(times(6, (i) => [`field${i}`, i]));
    const rows = Collection.generate(40, (i) => ({ ...row, field5: i }));
    expect(rows.where(row).toArray()).toEqual([row]);
  });

  test('in reads each of its values once', () => {
    let reads = 0;
    const counted = (n) => Object.defineProperty([0], 0, { get: () => (reads++, n) });
    const values = times(300, counted);
    expect(Collection.range(0, 600).where((n) => [n], 'in', values).size).toBe(300);
    expect(reads).toBe(300);
  });
});

test('filterIsInstance follows subclasses, bound classes and Symbol.hasInstance', () => {
  class Animal {}
  class Dog extends Animal {}
  class Even {
    static [Symbol.hasInstance] = (value) => value === 2;
  }
  const [animal, dog, foreign, symbol] = [new Animal(), new Dog(), runInNewContext('[]'), Symbol()];
  const values = Collection.of(animal, dog, 2, foreign, symbol, Object('boxed'));
  const kept = (type) => values.filterIsInstance(type).toArray();
  expect(kept(Animal)).toStrictEqual([animal, dog]);
  expect(kept(Dog.bind(null))).toStrictEqual([dog]);
  expect([Even, Array, Symbol, String].map(kept)).toEqual([[2], [foreign], [symbol], []]);
});

test('a long run of where gives what a short one would', () => {
  const rows = Sequence.range(0, 3000).map((n) => ({ n: n % 3 === 0 ? String(n) : n }));
  expect(rows.where('n', '>=', 1500).count()).toBe(1000);
});

refusesArguments([
  [
    'where',
    ['a', '==', 1],
    'OUT_OF_RANGE',
    /one of '=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'between', 'contains', 'contains any', 'contains all', 'starts with', received '=='/,
  ],
  ['where', ['a', 'toString', 1], 'OUT_OF_RANGE', /operator/],
  ['where', ['a', 5], 'INVALID_TYPE', /operator .* received 5/],
  ['where', ['a', '='], 'INVALID_TYPE', /value must follow/],
  ['where', [5, '=', 1], 'INVALID_TYPE', /selector .* received 5/],
  ...[[], ['a'], [null], [[]], [() => true], [new Map()], [{ [Symbol('a')]: 1 }]].map((args) => [
    'where',
    args,
    'INVALID_TYPE',
    /criteria/,
  ]),
  ...['ab', Object('ab'), 5, null, {}, new Map()].flatMap((value) =>
    ['in', 'not in'].map((operator) => [
      'where',
      ['a', operator, value],
      'INVALID_TYPE',
      /list of values/,
    ]),
  ),
  ...['ab', [1], [1, 2, 3], null, [1, 'z']].map((value) => [
    'where',
    ['a', 'between', value],
    'INVALID_TYPE',
    /'between'/,
  ]),
  ['where', ['a', '<', {}], 'UNORDERABLE', /value .* received {}/],
  ['where', ['a', 'between', [1, {}]], 'UNORDERABLE', /value .* received {}/],
  ['filterIsInstance', ['string'], 'INVALID_TYPE', /type must be a class/],
  ['filterIsInstance', [() => true], 'INVALID_TYPE', /type must be a class/],
  ['duplicates', [null], 'INVALID_TYPE', /selector/],
]);

readsOnlyWhatItNeeds([
  ['where', (s) => s.where((n) => n, '>', 2).first(), 3, 4],
  ['duplicates', (s) => s.duplicates((n) => n % 2).first(), 2, 3],
]);
