// The contract defines each measure by a method, and those methods are tested against the model.
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { Draw } from '../../support/arguments.mjs';
import { expectError, expectSame } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { groups, keyed, spread, sum } from '../../support/model.mjs';
import { below, column, pick, times } from '../../support/pools.mjs';
import { forEachCase } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';
import { build } from '../../support/storages.mjs';

const mapped =
  (name) =>
  (g, selector, ...rest) =>
    g.map(selector)[name](...rest);
const direct =
  (name) =>
  (g, ...args) =>
    g[name](...args);
const ranks =
  (name) =>
  (g, ...args) => [...g[name](...args).values()];

const alone = (_, selector) => [selector];
const ordered = (draw, selector) => [selector, ...draw.orderArguments()];
const counted = (draw, selector) => [draw.pick(0, 1, 3, draw.count()), ...ordered(draw, selector)];
const sampled = (draw, selector) => [selector, ...draw.optional({ sample: draw.random() < 0.7 })];

/** For each measure: the pool of its selector's results, its arguments, and what it stands for. */
const MEASURES = {
  count: ['any', (draw, selector) => draw.optional(selector), direct('count')],
  first: ['any', () => [], direct('first')],
  last: ['any', () => [], direct('last')],
  minBy: ['orderable', ordered, direct('minBy')],
  maxBy: ['orderable', ordered, direct('maxBy')],
  min: ['orderable', ordered, mapped('min')],
  max: ['orderable', ordered, mapped('max')],
  sum: ['summable', alone, mapped('sum')],
  average: ['summable', alone, mapped('average')],
  median: ['summable', alone, mapped('median')],
  quantile: ['summable', (draw, s) => [s, draw.pick(0, 1, 0.9, draw.random())], mapped('quantile')],
  variance: ['summable', sampled, mapped('variance')],
  standardDeviation: ['summable', sampled, mapped('standardDeviation')],
  countDistinct: ['any', alone, (g, selector) => g.mapNotNull(selector).distinct().size],
  topBy: ['orderable', counted, ranks('topBy')],
  bottomBy: ['orderable', counted, ranks('bottomBy')],
  toArray: ['any', (draw, s) => draw.optional(s), (g, s = (v) => v) => g.map(s).toArray()],
  fold: [
    'any',
    (_, selector) => [() => [], (all, value, key) => (all.push(selector(value, key)), all)],
    (g, initial, op) => g.fold(initial(), op),
  ],
};
const NAMES = Object.keys(MEASURES);

/** A report of the measures `names` over `model`, whole or by group, and what it must give. */
function drawReport(random, model, names, isGrouped) {
  const draw = Object.assign(new Draw(random, model.size), { model });
  const span = draw.pick(1, 3, 1 + (model.size >> 4), 1 + (model.size >> 2), 2 * model.size);
  const keys = random() < 0.3 ? draw.column() : times(model.size, () => draw.below(span));
  const keyOf = draw.lookup(keys);
  const logs = [];
  const chosen = names.map((name) => {
    const [pool, drawArguments, standsFor] = MEASURES[name];
    const answer = draw.lookup(draw.column(pool));
    const log = [];
    const args = drawArguments(draw, (value, key) => (log.push([value, key]), answer(value, key)));
    if (args.length > 0) logs.push(log);
    return { name, args, standsFor };
  });
  // Keyed by the source's keys, so that the selectors answer alike.
  const figuresOf = (items) => {
    const group = Collection.fromPairs(items.map(([value, key]) => [key, value]));
    return Object.fromEntries(chosen.map((m) => [m.name, m.standsFor(group, ...m.args)]));
  };
  let expected, refusal;
  try {
    expected = isGrouped
      ? keyed(groups(model.items, spread(keyOf)).map(([key, items]) => [key, figuresOf(items)]))
      : figuresOf(model.items);
  } catch (error) {
    if (error.code !== 'ERR_KOLLECT_NOT_A_NUMBER') throw error;
    refusal = { code: error.code, message: expect.stringMatching(/^aggregate: .*position \d/) };
  }
  for (const log of logs) log.length = 0;
  return {
    refusal,
    run(source, wrap = (callback) => callback) {
      const wrapped = ({ name, args }) =>
        args.map((arg, i) =>
          typeof arg === 'function' && !(name === 'fold' && i === 0) ? wrap(arg) : arg,
        );
      return (isGrouped ? source.groupingBy(wrap(keyOf)) : source).aggregate((of) =>
        Object.fromEntries(chosen.map((m) => [m.name, of[m.name](...wrapped(m))])),
      );
    },
    check(actual) {
      expectMatch(actual, expected);
      for (const log of logs) expectMatch(log, model.items, 'selector calls');
    },
  };
}

function checkReport(report, source) {
  if (report.refusal)
    expect(() => report.run(source)).toThrow(expect.objectContaining(report.refusal));
  else report.check(report.run(source));
}

test('every measure is listed here', () => {
  let offered;
  Collection.of().aggregate((of) => ((offered = Object.keys(of)), {}));
  expect(offered.sort()).toEqual(NAMES.toSorted());
});

describe.each([
  ['a whole collection', false],
  ['a grouping', true],
])('over %s', (title, isGrouped) => {
  // Three at a time: a measure that must throw hides the others.
  for (let first = 0; first < 6; first++) {
    const names = NAMES.filter((_, i) => i % 6 === first);
    forEachCase(`${names.join(', ')} of ${title} equal their methods`, (storage, size, random) => {
      const { real, model } = build(storage, random, size);
      checkReport(drawReport(random, model, names, isGrouped), real);
    });
  }

  test.each(NAMES)('%s equals its method on both sequences', { timeout }, async (name) => {
    const random = seededRandom(`${seed} ${name} ${title}`);
    const sometimesLate =
      (callback) =>
      (...args) =>
        random() < 0.5 ? callback(...args) : Promise.resolve().then(() => callback(...args));
    for (const size of times(runs, () => [0, 1, 4, 5, 16, 17, 40, 40, 130, 1100]).flat()) {
      const { model } = build('owned array', random, size);
      const drawn = () =>
        drawReport(
          random,
          model,
          [
            name,
            pick(
              random,
              NAMES.filter((n) => n !== name),
            ),
          ],
          isGrouped,
        );
      checkReport(drawn(), Sequence.from(model.values));
      const report = drawn();
      const result = report.run(AsyncSequence.from(model.values), sometimesLate);
      if (report.refusal) await expect(result).rejects.toMatchObject(report.refusal);
      else report.check(await result);
    }
  });
});

describe.each([Collection, Sequence, AsyncSequence])('on a $name', (Type) => {
  const outcome = async (rows, measures) => Type.from(rows).groupingBy('g').aggregate(measures);

  test('interleaved groups of every width, and of bigints, add up as the model does', async () => {
    const random = seededRandom(`${seed} widths`);
    const widths = [0, 1, 4, 5, 16, 17, 3000, ...times(2500, () => below(random, 7))];
    const rows = widths
      .flatMap((width, g) => {
        const numbers = column(random, width, g % 50 === 49 ? 'bigints' : 'numbers');
        return [null, ...numbers].map((x) => ({
          g,
          x: width > 7 && x ? random() * 1e6 : x,
          at: random(),
        }));
      })
      .sort((a, b) => a.at - b.at);
    const report = await outcome(rows, (of) => ({ sum: of.sum('x'), median: of.median('x') }));
    const expected = groups(rows, (row) => row.g).map(([g, same]) => {
      const numbers = same.map((row) => row.x);
      return [g, { sum: sum(numbers), median: Collection.init(numbers).median() }];
    });
    expectMatch(report, keyed(expected));
  });

  test.each(['sum', 'average', 'median', 'variance'])(
    '%s refuses a mix within a group, at its position in the source',
    async (name) => {
      for (const [usual, odd] of [
        [1, 1n],
        [1n, 1],
        [1, '1'],
        [1, new Date(1)],
      ]) {
        for (const at of [3, 1024, 1500]) {
          const rows = times(1600, (i) => ({ g: i % 3, x: i === at ? odd : usual }));
          await expect(outcome(rows, (of) => ({ figure: of[name]('x') }))).rejects.toMatchObject({
            code: 'ERR_KOLLECT_NOT_A_NUMBER',
            message: expect.stringMatching(`^aggregate: figure: .*position ${at}\\b`),
          });
        }
      }
    },
  );

  test.each([2, 3000])('the names of measures are only data, in %i groups', async (size) => {
    const names = ['__proto__', 'constructor', 'a"); throw 1; ("', '*/ `${x}`\n', '', 'toString'];
    const rows = times(size, (g) => ({ g }));
    const report = await outcome(rows, (of) =>
      Object.fromEntries(names.map((name, i) => [name, of.toArray(() => i)])),
    );
    for (const figures of [report.first(), report.last()]) {
      expect(Object.getPrototypeOf(figures)).toBe(Object.prototype);
      expect(Object.entries(figures)).toEqual(names.map((name, i) => [name, [i]]));
    }
  });

  test('measures is called once, and one measure may stand under two names', async () => {
    let calls = 0;
    const report = await outcome([{ g: 1 }, { g: 2 }, { g: 1 }], (of) => {
      calls++;
      const total = of.sum('g');
      return { a: total, b: total };
    });
    expect([calls, report.get(1), report.get(2)]).toEqual([1, { a: 2, b: 2 }, { a: 2, b: 2 }]);
  });

  test.each([
    [undefined, 'INVALID_TYPE', /measures must be/],
    [(of) => [of.count()], 'INVALID_TYPE', /result of measures must be/],
    [(of) => of.count(), 'INVALID_TYPE', /result of measures must be/],
    [async (of) => ({ n: of.count() }), 'INVALID_TYPE', /result of measures must be/],
    [(of) => ({ odd: of.count }), 'INVALID_TYPE', /measure .odd. must be/],
    [(of) => ({ odd: { n: of.count() } }), 'INVALID_TYPE', /measure .odd. must be/],
    [(of) => ({ odd: of.count('g') }), 'INVALID_TYPE', /odd: predicate must be/],
    [(of) => ({ odd: of.first(() => true) }), 'INVALID_TYPE', /odd: predicate must be/],
    [(of) => ({ odd: of.sum() }), 'INVALID_TYPE', /odd: selector must be/],
    [(of) => ({ odd: of.sum(['g']) }), 'INVALID_TYPE', /odd: selector must be/],
    [(of) => ({ odd: of.countDistinct([1]) }), 'INVALID_TYPE', /odd: each of selector must be/],
    [(of) => ({ odd: of.quantile('g', 2) }), 'OUT_OF_RANGE', /odd: q must be/],
    [(of) => ({ odd: of.topBy(-1, 'g') }), 'OUT_OF_RANGE', /odd: count must be/],
    [(of) => ({ odd: of.min('g', 'natural') }), 'INVALID_TYPE', /odd: order must be/],
    [(of) => ({ odd: of.variance('g', { sample: 1 }) }), 'INVALID_TYPE', /odd: options.sample/],
    [(of) => ({ odd: of.fold(0, () => 0) }), 'INVALID_TYPE', /odd: initial must be/],
    [(of) => ({ odd: of.fold(() => 0) }), 'INVALID_TYPE', /odd: op must be/],
  ])('%s is refused, with no elements too', async (measures, code, message) => {
    const error = { code: `ERR_KOLLECT_${code}`, message: expect.stringMatching(message) };
    await expect(outcome([], measures)).rejects.toMatchObject(error);
    await expect((async () => Type.from([]).aggregate(measures))()).rejects.toMatchObject(error);
  });
});

test('a key that has no order is refused', () => {
  const least = () => Collection.of(1, {}).aggregate((of) => ({ least: of.min((x) => x) }));
  expectError(least, TypeError, 'UNORDERABLE', /^aggregate: least: .*position 1/);
});

test('a selector may run a report of its own', () => {
  const inner = Collection.range(0, 200).groupingBy((n) => n % 2);
  const evens = () => inner.aggregate((of) => ({ sum: of.sum((n) => n) })).get(0).sum;
  const report = Collection.range(0, 2100)
    .groupingBy((n) => n % 700)
    .aggregate((of) => ({
      sum: of.sum((n) => n + evens()),
      median: of.median((n) => n + evens()),
    }));
  expectSame(
    report.map('sum').toArray(),
    times(700, (g) => 3 * (g + 700 + 9900)),
  );
  expectSame(
    report.map('median').toArray(),
    times(700, (g) => g + 700 + 9900),
  );
});
