import fc from 'fast-check';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import {
  callback,
  callFrom,
  combiner,
  expectLazyEqualsEager,
  others,
  selector,
  small,
} from '../../support/lazy.mjs';
import { seededRandom } from '../../support/random.mjs';

const itself = callback(() => (value) => value);
const key = fc.oneof(selector, itself);
const order = fc.constantFrom(undefined, { missing: 'first' });
const kind = fc.constantFrom(undefined, { sample: true });

const step = callFrom({
  'topBy bottomBy': [small, key, order],
  sortedByKey: [],
  runningFold: [small, combiner],
  'innerJoin leftJoin': [others, key, key],
  'leftJoin innerJoin': [others, key, key, combiner],
  crossJoin: [others],
  map: [selector],
  take: [small],
});

const terminal = callFrom({
  'toArray first median mode groupingBy.eachCount': [],
  quantile: [fc.constantFrom(0, 0.3, 1)],
  'variance standardDeviation': [kind],
  averageBy: [key],
  'groupingBy.eachSum groupingBy.eachAverage': [key, key],
  'groupingBy.eachMin groupingBy.eachMax': [key, key, order],
  'groupingBy.fold': [key, small, combiner],
}).map(([name, args]) => [name, name.endsWith('eachCount') ? [(value) => value] : args]);

test('ranks, aggregates, statistics and joins are the same lazy and eager', () =>
  expectLazyEqualsEager(step, terminal, 500, 3));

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
