// An empty sum is the number 0, so a zero must go with bigints too.
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';

const same = (value) => value;
const waysOf = (name) => [
  (values) => Collection.from(values)[name](),
  (values) => Collection.from(values).asSequence()[name](),
  ...[same, (rows) => rows.asSequence(), (rows) => rows.indexedOn('n')].flatMap((form) => {
    const rowsOf = (values) => form(Collection.from(values).map((n) => ({ n, group: 'a' })));
    const measures = (of) => ({ figure: of[name]('n') });
    return [
      (values) => rowsOf(values).aggregate(measures).figure,
      (values) => rowsOf(values).groupingBy('group').aggregate(measures).get('a').figure,
    ];
  }),
];

// Of 0, 0, 4 and 8.
const FIGURES = { sum: 12, average: 3, median: 2, variance: 11, standardDeviation: Math.sqrt(11) };

test.each(Object.entries(FIGURES))('%s takes a zero of either kind, anywhere', (name, figure) => {
  const mixes = [
    [0, 0, 4n, 8n],
    [4n, 0, 8n, -0],
    [0n, 0, 8n, null, 4n],
    [0, 0n, 4n, 8n],
    [0n, 0n, 4, 8],
    [4, 0n, 8, 0n],
    [0, 0n, 8, 4],
  ];
  for (const way of waysOf(name)) {
    for (const mix of mixes) {
      for (const copies of [1, 300]) {
        const result = way(mix.flatMap((value) => Array(copies).fill(value)));
        if (name !== 'sum') expect(result).toBeCloseTo(figure, 9);
        else expect(result).toBe((mix.includes(4n) ? BigInt : Number)(figure * copies));
      }
    }
  }
});

test.each(Object.keys(FIGURES))('%s refuses any other mix', (name) => {
  for (const way of waysOf(name)) {
    for (const mix of [
      [0, 1, 2n],
      [0n, 1n, 2],
      [1, 0n, 2n],
      [1, -1, 2n],
      [0, NaN, 2n],
    ])
      expectError(() => way(mix), TypeError, 'NOT_A_NUMBER', /position 2/);
  }
});

test('the sums of groups add up, where one holds only null', () => {
  const sums = Collection.of(null, 2n, 3n)
    .groupingBy((_, i) => i)
    .eachSum(same);
  expect([sums.toArray(), sums.sum()]).toEqual([[0, 2n, 3n], 5n]);
  for (const way of waysOf('sum')) expect(way([0n, 0n])).toBe(0n);
});
