import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { compare, groups, isMissing, isPresent, spread, sum } from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { forEachCase, KERNEL, method, noArguments, SELECTS } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { build } from '../../support/storages.mjs';
import { refusesCalls } from '../../support/tables.mjs';

const SUMS = { pool: 'summable', effort: 6 };

method('sum', noArguments, (m) => sum(m.values), SUMS);
method(
  'sumBy',
  (draw) => [draw.selector('summable')],
  (m, selector) => sum(m.items.map(spread(selector))),
  { ...KERNEL, ...SELECTS },
);
method(
  'average',
  noArguments,
  (m) => {
    const count = m.values.filter(isPresent).length;
    return count > 0 ? Number(sum(m.values)) / count : undefined;
  },
  SUMS,
);

/** The value of the first item that no other beats. */
function best(items, beats) {
  if (items.length === 0) return undefined;
  return items.reduce((winner, item) => (beats(item, winner) ? item : winner))[0];
}

for (const [name, bySelector, byComparator, sign] of [
  ['min', 'minBy', 'minWith', -1],
  ['max', 'maxBy', 'maxWith', 1],
]) {
  const bestBy = (m, selector, order) => {
    const ranked = m.items.map(([value, key]) => [value, selector(value, key)]);
    const present = ranked.filter(([, rank]) => !isMissing(rank));
    return best(present, (a, b) => sign * compare(a[1], b[1], order) > 0);
  };
  method(
    name,
    (draw) => draw.orderArguments(),
    (m, order) => bestBy(m, (value) => value, order),
    { pool: 'orderable', effort: 6 },
  );
  method(bySelector, (draw) => [draw.selector('orderable'), ...draw.orderArguments()], bestBy, {
    ...KERNEL,
    ...SELECTS,
  });
  method(
    byComparator,
    (draw) => [draw.comparator()],
    (m, comparator) => best(m.items, (a, b) => sign * comparator(a[0], b[0], a[1], b[1]) > 0),
  );
}

method(
  'count',
  (draw) => draw.optional(draw.predicate()),
  (m, holds = () => true) => m.filter(holds).size,
);

const NUMBERS = { pool: 'summable', effort: 4 };

/** A statistic refuses what a sum refuses. */
function numbersOf(values) {
  sum(values);
  return values.filter(isPresent).map(Number);
}

function quantile(m, q) {
  const numbers = numbersOf(m.values).map((n) => n + 0);
  if (numbers.length === 0) return undefined;
  if (numbers.includes(NaN)) return NaN;
  numbers.sort((a, b) => (a > b) - (a < b));
  const place = (numbers.length - 1) * q;
  const [low, high, share] = [numbers[Math.floor(place)], numbers[Math.ceil(place)], place % 1];
  if (low === high) return low;
  if (share === 0.5) return low / 2 + high / 2;
  return Number.isFinite(high - low)
    ? low + (high - low) * share
    : low * (1 - share) + high * share;
}

method('median', noArguments, (m) => quantile(m, 0.5), NUMBERS);
method('quantile', (draw) => [draw.pick(0, 1, 0.99, draw.random())], quantile, NUMBERS);

method(
  'averageBy',
  (draw) => [draw.selector('summable')],
  (m, selector) => {
    const values = m.items.map(spread(selector));
    const { length } = numbersOf(values);
    return length > 0 ? Number(sum(values)) / length : undefined;
  },
  SELECTS,
);

method(
  'mode',
  noArguments,
  (m) =>
    m.values.includes(NaN)
      ? NaN
      : groups(m.values.filter(isPresent), (value) => value).sort(
          ([, a], [, b]) => b.length - a.length,
        )[0]?.[0],
  KERNEL,
);

/** In bigints, so that only the last division rounds. */
function exactVariance(integers, sample) {
  const count = BigInt(integers.length);
  const total = integers.reduce((a, n) => a + BigInt(n), 0n);
  const squares = integers.reduce((a, n) => a + BigInt(n) ** 2n, 0n);
  return Number(count * squares - total ** 2n) / Number(count * (count - BigInt(sample)));
}

function expectNear(actual, expected) {
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(expected * 1e-12);
}

forEachCase('variance and standardDeviation', (storage, size, random) => {
  const integers = (values) => {
    const as = values.every((value) => typeof value === 'bigint') ? BigInt : Number;
    const isNumber = (value) => isPresent(value) && !Number.isNaN(value);
    return values.map((value) => (isNumber(value) ? as(Math.floor(random() * 100)) : value));
  };
  const { real, model } = build(storage, random, size, 'summable', integers);
  const present = model.values.filter(isPresent);
  for (const sample of [false, true]) {
    const figures = [real.variance({ sample }), real.standardDeviation({ sample }) ** 2];
    if (present.length <= Number(sample)) expect(figures).toEqual([undefined, NaN]);
    else if (present.includes(NaN)) expect(figures).toEqual([NaN, NaN]);
    else figures.forEach((figure) => expectNear(figure, exactVariance(present, sample)));
  }
});

test.each([1e9, -1e15, 2n ** 80n])('variance stays accurate round %s', (offset) => {
  const random = seededRandom('far');
  const as = typeof offset === 'bigint' ? BigInt : Number;
  const values = times(50_000, () => offset + as(Math.floor(random() * 7)));
  expectNear(Collection.init(values).variance(), exactVariance(values, false));
});

test('variance is 0 for equal values, NaN with an infinity, and infinite past the range', () => {
  expect(Collection.of(0.1, 0.1, 0.1).variance()).toBe(0);
  expect(Collection.of(1, Infinity).variance()).toBe(NaN);
  expect(Collection.of(1e308, -1e308, 0).variance()).toBe(Infinity);
});

test('a quantile next to an infinity is that infinity', () => {
  expect(Collection.of(-Infinity, 1).quantile(0.25)).toBe(-Infinity);
  expect(Collection.of(1, Infinity).median()).toBe(Infinity);
  expect(Collection.of(-1e308, 1e308).quantile(0.75)).toBe(5e307);
});

const words = Collection.of(1, null, 'x');

test.each(['median', 'variance', 'standardDeviation'])('%s names a non-number', (name) => {
  for (const receiver of [words, words.asSequence()])
    expectError(() => receiver[name](), TypeError, 'NOT_A_NUMBER', /position 2 .*'x'/);
});

refusesCalls([
  [
    'OUT_OF_RANGE',
    /^quantile: q must be a number from 0 to 1, received 1.5/,
    (c) => c.quantile(1.5),
  ],
  ['OUT_OF_RANGE', /received NaN/, (c) => c.quantile(NaN)],
  ['OUT_OF_RANGE', /received -0.1/, (c) => c.take(0).quantile(-0.1)],
  ['INVALID_TYPE', /received '0.5'/, (c) => c.quantile('0.5')],
  ['INVALID_TYPE', /^variance: .*one of sample/, (c) => c.variance({ population: true })],
  ['INVALID_TYPE', /options.sample must be a boolean/, (c) => c.standardDeviation({ sample: 1 })],
]);
