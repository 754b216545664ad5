import { AsyncSequence, Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import { expectError } from '../../support/expect.mjs';
import { times } from '../../support/pools.mjs';
import { method } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { reorders } from '../../support/reorderings.mjs';
import { refusesArguments } from '../../support/tables.mjs';

reorders('shuffled', 'shuffle');

method(
  'random',
  (draw) => [draw.randomSource()],
  (m, random) => m.values[Math.floor(random() * m.size)],
);

method(
  'sample',
  (draw) => {
    const { real, model } = draw.randomSource();
    return [draw.pick(draw.count(), draw.size >> 6), new Both({ random: real }, model)];
  },
  (m, count, random) => {
    const items = [...m.items];
    for (let i = 0; i < Math.min(count, m.size); i++) {
      const other = i + Math.floor(random() * (m.size - i));
      [items[i], items[other]] = [items[other], items[i]];
    }
    return m.like(items.slice(0, count));
  },
);

// Weights this far apart leave nothing to chance.
method(
  'sample',
  (draw) => {
    const weights = Array(draw.size).fill(0);
    for (const weight of [Number.MAX_VALUE, 1e150, 1, 1e-150, Number.MIN_VALUE]) {
      if (draw.size > 0) weights[draw.below(draw.size)] = weight;
    }
    const { real, model } = draw.callback(draw.lookup(weights));
    return [draw.count(), new Both({ weight: real, random: draw.randomSource().real }, model)];
  },
  (m, count, weightOf) => {
    const rows = m.items.map((item) => ({ item, weight: weightOf(...item) }));
    const heaviest = rows.filter((row) => row.weight > 0).sort((a, b) => b.weight - a.weight);
    return m.like(heaviest.slice(0, count).map((row) => row.item));
  },
  { title: 'sample with weights' },
);

const classOf = (code) => (/RANGE|LARGE/.test(code) ? RangeError : TypeError);

describe('sample', () => {
  const TRIALS = 6000;

  /** Each outcome comes within four standard deviations of its chance, and no other comes. */
  function expectChances(chances, outcomeOf) {
    const random = seededRandom('sample');
    const counts = Object.fromEntries(Object.keys(chances).map((outcome) => [outcome, 0]));
    for (let i = 0; i < TRIALS; i++) counts[outcomeOf(random)]++;
    expect(Object.keys(counts)).toEqual(Object.keys(chances));
    for (const [outcome, chance] of Object.entries(chances)) {
      const deviation = Math.sqrt(TRIALS * chance * (1 - chance));
      expect(Math.abs(counts[outcome] - TRIALS * chance)).toBeLessThan(4 * deviation);
    }
  }

  test('every ordered pair is as likely as any other', () => {
    const chances = Object.fromEntries(
      ['ab', 'ac', 'ba', 'bc', 'ca', 'cb'].map((pair) => [pair, 1 / 6]),
    );
    const letters = Collection.init('abc');
    expectChances(chances, (random) => letters.sample(2, { random }).toArray().join(''));
  });

  test('a few from many are spread evenly', () => {
    const numbers = Collection.range(0, 100);
    const chances = Object.fromEntries(times(100, (n) => [n, 0.01]));
    expectChances(chances, (random) => numbers.sample(3, { random }).last());
  });

  test.each([1, Number.MIN_VALUE, Number.MAX_VALUE / 4])(
    'draws in proportion to weights of about %d',
    (unit) => {
      const weights = Collection.init({ a: unit, z: 0, b: 2 * unit, c: 3 * unit });
      const chances = { ab: 1 / 15, ac: 1 / 10, ba: 1 / 12, bc: 1 / 4, ca: 1 / 6, cb: 1 / 3 };
      expectChances(chances, (random) =>
        weights
          .sample(2, { weight: (weight) => weight, random })
          .keys()
          .toArray()
          .join(''),
      );
    },
  );

  test.each([0, 1 - 2 ** -53])('weight 0 is never drawn, even when random gives %d', (draw) => {
    const options = { weight: (weight) => weight, random: () => draw };
    expect(Collection.of(0, 5e-324, -0).sample(3, options).toArray()).toEqual([5e-324]);
  });

  test.each([-1, NaN, Infinity, '1', 1n, null, undefined])('refuses the weight %o', (weight) => {
    const code = typeof weight === 'number' ? 'OUT_OF_RANGE' : 'INVALID_TYPE';
    const rows = Collection.of({ weight: 1 }, { weight });
    for (const source of [rows, rows.asSequence()]) {
      const run = () => source.sample(1, { weight: 'weight' }).toArray();
      expectError(run, classOf(code), code, /^sample: the weight at position 1 /);
    }
  });

  test('refuses a generator that leaves its range', () => {
    const one = Collection.of(1);
    for (const run of [() => one.random(() => 1), () => one.sample(1, { random: () => 1 })])
      expectError(run, RangeError, 'OUT_OF_RANGE', /the result of random/);
  });

  test('without weights, the cost does not go by the size', () => {
    const many = Collection.init(new Uint8Array(50_000_000));
    let drawn = 0;
    for (let i = 0; i < 10_000; i++) drawn += many.sample(2).size;
    expect(drawn).toBe(20_000);
  });
});

test('one generator draws the same lazily as eagerly', async () => {
  const values = Collection.range(0, 200);
  for (const weight of [undefined, (n) => n % 7]) {
    const sampleOf = (source, weightOf = weight) =>
      source.sample(5, { weight: weightOf, random: seededRandom(1) }).toArray();
    const awaited = weight && (async (n) => weight(n));
    expect(sampleOf(values.asSequence())).toEqual(sampleOf(values));
    expect(await sampleOf(AsyncSequence.from(values), awaited)).toEqual(sampleOf(values));
  }
});

refusesArguments([
  ['random', [0.5], 'INVALID_TYPE', /random must be a function/],
  ['sample', [1.5], 'OUT_OF_RANGE', /count/],
  ['sample', [1, { weights: 'a' }], 'INVALID_TYPE', /weights/],
  ['sample', [1, { weight: 1 }], 'INVALID_TYPE', /options.weight/],
  ['sample', [1, { random: 1 }], 'INVALID_TYPE', /random must be a function/],
]);
