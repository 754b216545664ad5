// The operators for arrays, Sets and text, and whereAny.
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../../support/child.mjs';
import { PASSES } from '../../support/conditions.mjs';
import { times } from '../../support/pools.mjs';
import { refusesArguments } from '../../support/tables.mjs';

const FIELDS = [
  ...[
    [],
    ['a'],
    ['a', 'b'],
    ['b', 'a', 'a'],
    ['ab'],
    ['A'],
    [1, 2],
    ['1'],
    [1n],
    [NaN],
    [-0],
    [null],
  ],
  ...[
    [undefined],
    [new Date(1)],
    [[1, 2]],
    new Set(),
    new Set(['a', 1]),
    new Set([new Date(1), [1, 2]]),
  ],
  ...['', 'a', 'ab', 'ba', 'Ab', '12', 'null', 1, 12, true, null, undefined, NaN, new Date(1)],
  ...[{ a: 1 }, { 0: 'a', length: 1 }, new Map([['a', 'a']]), Uint8Array.of(1)],
];
const VALUES = ['a', 'b', 'ab', 'A', '', '1', 1, 1n, 0, NaN, null, undefined, new Date(1), [1, 2]];
const LISTS = [
  [],
  ['a'],
  ['a', 'a'],
  ['a', 'b'],
  ['a', 1],
  [1, 2],
  [NaN, null],
  [new Date(1), [1, 2]],
];
const OPERANDS = {
  contains: VALUES,
  'contains any': LISTS,
  'contains all': LISTS,
  'starts with': ['', 'a', 'A', 'ab', 'abc', '1', null, undefined],
};

const rowsOf = (fields) =>
  times(3 * fields.length, (id) => ({ id, field: fields[id % fields.length] }));
const idsIn = (source) => source.map('id').toArray();

describe.each([
  ['a list', (rows) => Collection.from(rows)],
  ['a keyed collection', (rows) => Collection.from(rows).associateBy('id')],
  ['an indexed list', (rows) => Collection.from(rows).indexedOn('field', 'id')],
  [
    'an indexed keyed collection',
    (rows) => Collection.from(rows).associateBy('id').indexedOn('field'),
  ],
  ['a Sequence', (rows) => Sequence.from(rows)],
  ['an AsyncSequence', (rows) => AsyncSequence.from(rows)],
])('on %s', (_, make) => {
  test.each(Object.keys(OPERANDS))('%s', async (operator) => {
    // An index keeps a field in another form if it has only text, or none.
    for (const kinds of [/./, /string/, /object|number/]) {
      const rows = rowsOf(FIELDS.filter((field) => kinds.test(typeof field)));
      const source = make(rows);
      for (const value of OPERANDS[operator]) {
        const expected = rows
          .filter(({ field }) => PASSES[operator](field, value))
          .map(({ id }) => id);
        expect(await idsIn(source.where('field', operator, value))).toEqual(expected);
        expect(await idsIn(source.whereAny([(row) => row.field, operator, value]))).toEqual(
          expected,
        );
      }
    }
  });

  test('a list of values may be any iterable, and is read at the call', async () => {
    const source = make([['a', 'b'], ['b'], ['c']].map((field, id) => ({ id, field })));
    const sought = ['a', 'b'];
    const results = [sought, new Set(sought), Collection.from(sought), sought.values()].map(
      (values) => source.where('field', 'contains all', values),
    );
    sought.shift();
    for (const result of results) expect(await idsIn(result)).toEqual([0]);
  });

  test('whereAny keeps each element once, in order', async () => {
    const source = make(times(60, (id) => ({ id, field: id % 20 })));
    const cases = [
      [[], []],
      [[{}], times(60, (id) => id)],
      [
        [['id', '>', 57], { field: 19 }, { field: 19 }],
        [19, 39, 58, 59],
      ],
      [
        [{ field: 1, id: 21 }, { field: 1, id: 22 }, ['id', 'in', [3]]],
        [3, 21],
      ],
      [
        [
          [['field', 'id'], '=', [2, 42]],
          [(_, key) => key, '<', 2],
        ],
        [0, 1, 42],
      ],
    ];
    for (const [conditions, expected] of cases)
      expect(await idsIn(source.whereAny(...conditions))).toEqual(expected);
  });
});

test('whereAny keeps keys, and an AsyncSequence awaits its selectors', async () => {
  expect(
    Collection.init({ x: 1, y: 2, z: 3 })
      .whereAny([(n) => n, '!=', 2])
      .toObject(),
  ).toEqual({ x: 1, z: 3 });
  const found = AsyncSequence.from([1, 2, 3]).whereAny(
    [async (n) => n, '<', 2],
    [async (n) => [n], 'contains', 3],
  );
  expect(await found.toArray()).toEqual([1, 3]);
});

refusesArguments([
  ['where', ['a', 'contains'], 'INVALID_TYPE', /value must follow/],
  ...[5, ['a'], /a/].map((value) => [
    'where',
    ['a', 'starts with', value],
    'INVALID_TYPE',
    /a string/,
  ]),
  ...['ab', 5, null, undefined, {}, new Map()].flatMap((value) =>
    ['contains any', 'contains all'].map((operator) => [
      'where',
      ['a', operator, value],
      'INVALID_TYPE',
      /list of values/,
    ]),
  ),
  ...['a', null, undefined, () => true, [], ['a', '='], ['a', '=', 1, 2], new Map()].map(
    (condition) => ['whereAny', [{ a: 1 }, condition], 'INVALID_TYPE', /each condition/],
  ),
  ['whereAny', [['a', '==', 1]], 'OUT_OF_RANGE', /operator/],
  ['whereAny', [[5, '=', 1]], 'INVALID_TYPE', /selector/],
  ['whereAny', [['a', 'in', 'ab']], 'INVALID_TYPE', /list of values/],
  ['whereAny', [{ [Symbol('a')]: 1 }], 'INVALID_TYPE', /plain object/],
]);

test("'in' on a field of arrays or Sets gets a warning that names 'contains any'", () => {
  // Each pair of types is warned of once.
  const outcomes = outcomesOf({
    plain: ({ Collection }) => Collection.of({ tags: ['a'] }).where('tags', 'in', ['a']),
    indexed: ({ Collection }) =>
      Collection.of({ tags: [1] })
        .indexedOn('tags')
        .where('tags', 'in', [1]),
    sequence: ({ Sequence }) =>
      Sequence.from([{ tags: new Set('a') }])
        .where('tags', 'in', ['a'])
        .toArray(),
    whereAny: ({ Collection }) => Collection.of({ tags: [true] }).whereAny(['tags', 'in', [true]]),
  });
  for (const outcome of Object.values(outcomes))
    expect(outcome).toEqual({
      warnings: [expect.stringMatching(/^KOLLECT_KEY_TYPES .*'contains any'/)],
    });
});
