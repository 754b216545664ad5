import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { groups, isPresent, list, spread, sum } from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { forEachCase, KERNEL, method, noArguments, SELECTS } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { build } from '../../support/storages.mjs';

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

method(
  'runningFold',
  (draw) => {
    const answer = draw.lookup(draw.column());
    return [draw.value(), draw.callback((_, value, key) => answer(value, key))];
  },
  (m, initial, op) => {
    const results = [initial];
    for (const item of m.items) results.push(op(results.at(-1), ...item));
    return list(results);
  },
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
