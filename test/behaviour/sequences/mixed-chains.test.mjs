// Lazy chains that run through several families.
import fc from 'fast-check';
import { AsyncSequence, Collection } from 'kollect';
import { expect, test } from 'vitest';
import {
  callback,
  callFrom,
  combiner,
  element,
  expectLazyEqualsEager,
  others,
  positive,
  selector,
  small,
} from '../../support/lazy.mjs';
import { seededRandom } from '../../support/random.mjs';

test('the lazy forms give the same results', () => {
  const index = fc.oneof(fc.integer({ min: -9, max: 26 }), fc.constantFrom(0.5, -0));
  return expectLazyEqualsEager(
    callFrom({ minusKeys: [fc.array(small)] }),
    callFrom({
      'toArray flip': [],
      'mapKeys associateWith': [selector],
      'keyAt getOrThrow': [index],
      getOrDefault: [index, element],
    }),
    400,
    2,
  );
});

const key = fc.oneof(selector, fc.constant('length'));
const fixedRandom = fc.constantFrom(0, 0.3, 0.99).map((draw) => () => draw);
const optional = (parts) => fc.record(parts, { requiredKeys: [], noNullPrototype: true });

const step = fc.oneof(
  callFrom({
    filterNotNull: [],
    filterIsInstance: [fc.constantFrom(Number, String, Array, Date)],
    'mapNotNull duplicates chunkedBy': [key],
    duplicates: [],
    splitInto: [positive],
    padded: [fc.nat(30), element],
    sample: [
      small,
      fc.record({ random: fixedRandom, weight: fc.option(selector, { nil: undefined }) }),
    ],
    take: [small],
  }),
  {
    weight: 1,
    arbitrary: fc.oneof(
      callFrom({ where: [optional({ length: small, 0: element })] }),
      callFrom({
        whereAny: [
          optional({ length: small }),
          fc.tuple(key, fc.constantFrom('>', 'contains'), small),
        ],
      }),
      callFrom({ where: [key, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), small] }),
      callFrom({
        where: [key, fc.constantFrom('in', 'not in', 'between'), fc.tuple(small, small)],
      }),
    ),
  },
);
const text = fc.constantFrom('', '|');
const terminal = callFrom({
  'toArray unzip': [],
  toArray: [],
  'containsAny equals': [others],
  random: [fixedRandom],
  joinToString: [
    optional({ separator: text, lastSeparator: text, prefix: text, limit: small, transform: key }),
  ],
});

test('lazy equals eager', () => expectLazyEqualsEager(step, terminal, 300, 3));

test('the results take a signal', async () => {
  const options = { signal: AbortSignal.abort() };
  const pairs = AsyncSequence.from([[1, 2]]);
  const runs = [
    () => pairs.unzip(options),
    () => pairs.random(options),
    () => pairs.joinToString(options),
    () => pairs.joinToString({ limit: 1 }, options),
    () => pairs.containsAny([1], options),
    () => pairs.equals([1], options),
  ];
  for (const run of runs) await expect(run()).rejects.toMatchObject({ name: 'AbortError' });
});

const itself = callback(() => (value) => value);
const keyOrItself = fc.oneof(selector, itself);
const order = fc.constantFrom(undefined, { missing: 'first' });
const kind = fc.constantFrom(undefined, { sample: true });

const recordStep = callFrom({
  'topBy bottomBy': [small, keyOrItself, order],
  sortedByKey: [],
  runningFold: [small, combiner],
  'innerJoin leftJoin fullJoin': [others, keyOrItself, keyOrItself],
  'leftJoin innerJoin fullJoin': [others, keyOrItself, keyOrItself, combiner],
  crossJoin: [others],
  map: [selector],
  take: [small],
});

const recordTerminal = callFrom({
  'toArray first median mode groupingBy.eachCount': [],
  quantile: [fc.constantFrom(0, 0.3, 1)],
  'variance standardDeviation': [kind],
  averageBy: [keyOrItself],
  'groupingBy.eachSum groupingBy.eachAverage': [keyOrItself, keyOrItself],
  'groupingBy.eachMin groupingBy.eachMax': [keyOrItself, keyOrItself, order],
  'groupingBy.fold': [keyOrItself, small, combiner],
}).map(([name, args]) => [name, name.endsWith('eachCount') ? [(value) => value] : args]);

test('ranks, aggregates, statistics and joins are the same lazy and eager', () =>
  expectLazyEqualsEager(recordStep, recordTerminal, 500, 3));

test('long inputs give the same bits lazy and eager', () => {
  const random = seededRandom('bits');
  const values = Collection.generate(20_000, (i) => (i % 97 === 0 ? null : 1e6 * random()));
  const figures = (source) => [
    source.variance(),
    source.quantile(0.37),
    source.topBy(300, (n) => n && Math.floor(n / 1e4)).toArray(),
    source
      .groupingBy((_, i) => i % 7 && i % 1500)
      .eachSum((n) => n)
      .toArray(),
  ];
  expect(figures(values.asSequence())).toEqual(figures(values));
});
