import { AsyncSequence, Collection, compareByFields, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError, expectSame } from '../../support/expect.mjs';
import { sortedBy } from '../../support/model.mjs';
import { column, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { seed } from '../../support/runs.mjs';

const ALLOWED = Object.freeze(['a', 'b', 'in.c']);
const READERS = { a: (row) => row.a, b: (row) => row.b, c: (row) => row.in.c };

// In the second column, a capital descends.
test.each([
  ['a', 'a'],
  ['-a', 'A'],
  ['b,-in.c,a', 'bCa'],
  [['-b', 'in.c,a'], 'Bca'],
  ['  b ,\t-a ', 'bA'],
  ['+b, +a', 'ba'],
  [',,b, ,-a,', 'bA'],
  [['-a,a', 'b', '-b'], 'Ab'],
  ...['', ' , ', [], [''], null, undefined].map((fields) => [fields, '']),
])('compareByFields(%j) sorts by "%s"', async (fields, letters) => {
  const random = seededRandom(`${seed} ${letters}`);
  for (const size of [0, 7, 32, 33, 400]) {
    const order = pick(random, [undefined, { missing: 'first' }, { natural: true }]);
    const [a, b, c] = times(3, () => column(random, 4, 'orderable'));
    const rows = times(size, () => ({
      a: pick(random, a),
      b: pick(random, b),
      in: { c: pick(random, c) },
    }));
    const expected = [...letters].reduceRight(
      (sorted, letter) => sortedBy(sorted, READERS[letter.toLowerCase()], order, letter < 'a'),
      rows,
    );
    const comparator = compareByFields(fields, ALLOWED, order);
    expectSame(rows.toSorted(comparator), expected);
    expectSame(Collection.from(rows).sortWith(comparator).toArray(), expected);
    expect(Collection.from(rows).minWith(comparator)).toBe(expected[0]);
    const byName = Collection.fromPairs(rows.map((row, i) => [`#${i}`, row]));
    for (const source of [
      Collection.init(rows),
      byName,
      Sequence.from(rows),
      AsyncSequence.from(rows),
    ])
      expectSame(await source.sortedWith(comparator).toArray(), expected);
    expectSame(
      (await Collection.init(rows).inBackground().sortedWith(comparator)).toArray(),
      expected,
    );
  }
});

test('thenBy breaks the ties that the fields leave', () => {
  const rows = Collection.of({ a: 1, id: 2 }, { a: 1, id: 1 }, { a: 2, id: 3 });
  const idsBy = (fields) =>
    rows
      .sortedWith(compareByFields(fields, ['a']).thenBy('id'))
      .map('id')
      .toArray();
  expect([idsBy('-a'), idsBy(null)]).toEqual([
    [3, 1, 2],
    [1, 2, 3],
  ]);
});

test.each([
  'secret',
  'A',
  'in',
  'in.c.length',
  '__proto__',
  'constructor',
  'a b',
  '-',
  '--a',
  '+-a',
])('the field %j is refused, with those that are allowed', (field) => {
  for (const fields of [field, `a,${field}`, ['b', field]])
    expectError(
      () => compareByFields(fields, ALLOWED),
      RangeError,
      'OUT_OF_RANGE',
      /^compareByFields: .*a, b, in\.c.*received/,
    );
});

test('the error names the field', () => {
  expectError(
    () => compareByFields('a,-pin', ALLOWED),
    RangeError,
    'OUT_OF_RANGE',
    /received .*pin/,
  );
  expectError(() => compareByFields('pin', []), RangeError, 'OUT_OF_RANGE', /received .*pin/);
});

test.each([
  [[1, ALLOWED], 'fields'],
  [[{ a: 'desc' }, ALLOWED], 'fields'],
  [[['a', null], ALLOWED], 'fields'],
  [['a'], 'allowed'],
  [['a', 'a'], 'allowed'],
  [['a', ['a', 1]], 'each of allowed'],
  [[null, ALLOWED, 'natural'], 'order'],
])('the arguments %j are refused', (args, name) => {
  expectError(
    () => compareByFields(...args),
    TypeError,
    'INVALID_TYPE',
    `compareByFields: ${name} must`,
  );
});
