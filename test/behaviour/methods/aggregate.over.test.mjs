import { Collection, compareBy, compareByDescending } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { compare, groups, isMissing, isPresent, list, spread } from '../../support/model.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { method } from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';

const same = (value) => value;

function frameOf(rows, i, frame = { preceding: Infinity, following: Infinity }) {
  return rows.slice(Math.max(i - (frame.preceding ?? 0), 0), i + (frame.following ?? 0) + 1);
}

function sumOf(values) {
  const zero = values.some((value) => typeof value === 'bigint') ? 0n : 0;
  return values.reduce((sum, value) => sum + value, zero);
}

const leader = (sign) => (path, frame) => (rows, i) =>
  frameOf(rows, i, frame)
    .map((row) => row[path])
    .filter((key) => !isMissing(key))
    .reduce(
      (best, key) => (best === undefined || sign * compare(key, best) < 0 ? key : best),
      undefined,
    );

const total = (finish) => (path, frame) => (rows, i) =>
  finish(
    frameOf(rows, i, frame)
      .map((row) => row[path])
      .filter(isPresent),
  );

/** Each measure, as a function of a sorted partition, a place in it, and the order. */
const MODEL = {
  rowNumber: () => (_, i) => i + 1,
  rank: () => (rows, i, order) => 1 + rows.findIndex((row) => order(row, rows[i]) === 0),
  denseRank: () => (rows, i, order) =>
    rows.filter((row, j) => j <= i && (j === 0 || order(rows[j - 1], row) !== 0)).length,
  lag:
    (path, offset = 1) =>
    (rows, i) =>
      rows[i - offset]?.[path],
  lead:
    (path, offset = 1) =>
    (rows, i) =>
      rows[i + offset]?.[path],
  count: (frame) => (rows, i) => frameOf(rows, i, frame).length,
  sum: total(sumOf),
  average: total((values) => (values.length ? Number(sumOf(values)) / values.length : undefined)),
  min: leader(1),
  max: leader(-1),
};

function modelOver(rows, partitionOf, order, measures) {
  const named = Object.entries(measures(MODEL));
  const figures = new Map();
  for (const [, partition] of groups(rows, partitionOf)) {
    partition.sort(order);
    partition.forEach((row, i) =>
      figures.set(
        row,
        Object.fromEntries(named.map(([name, f]) => [name, f(partition, i, order)])),
      ),
    );
  }
  return rows.map((row) => [row, figures.get(row)]);
}

// Sums of these are exact in any order.
const SUMMABLE = [
  [1, 2, -3, 40],
  [0.5, -1.25, 7, null, undefined],
  [1, 2, 3, 4, 5, NaN, Infinity, -Infinity],
  [1n, -5n, 2n ** 70n, 0n, null],
  [null, undefined],
];
const KEYS = [
  [1, 2, 3],
  [0, -0, 1.5, -Infinity, Infinity, NaN],
  [3, 1, null, undefined, NaN],
  [2n ** 60n, 2n ** 60n + 1n, -1n, null],
  [new Date(5), new Date(5), new Date(-1), new Date(NaN), undefined],
  ['a', 'B', 'b', 'a10', 'a9', '', null],
  [true, false],
  [true, 1, 1n, new Date(1), '1', [1], [1, null], null],
];

test('over agrees with a model', { timeout }, () => {
  const random = seededRandom(`${seed} over`);
  const choose = (...choices) => pick(random, choices);
  const reach = () => choose(undefined, 0, 1, 2, 7, 2 ** 40, Infinity);
  const frame = () =>
    choose(undefined, ...times(4, () => ({ preceding: reach(), following: reach() })));
  for (let round = 0; round < 150 * runs; round++) {
    const pools = Object.entries({
      n: choose(...SUMMABLE),
      g: choose(...KEYS),
      a: choose(...KEYS),
      b: choose(...KEYS),
      k: choose(...KEYS),
    });
    const rows = times(round % 50 === 0 ? 300 : below(random, 40), () =>
      Object.fromEntries(pools.map(([name, pool]) => [name, pick(random, pool)])),
    );
    const options = choose(
      undefined,
      { missing: 'first' },
      { ignoreCase: true },
      { natural: true },
    );
    const [partitionBy, partitionOf] = choose(
      [undefined, () => 0],
      ['g', (row) => row.g],
      [(row) => row.g, (row) => row.g],
      [['g', 'b'], (row) => [row.g, row.b]],
    );
    const [orderBy, order] = choose(
      [undefined, () => 0],
      ['a', (x, y) => compare(x.a, y.a)],
      [(row) => row.a, (x, y) => compare(x.a, y.a)],
      [['a', 'b'], (x, y) => compare([x.a, x.b], [y.a, y.b])],
      [compareByDescending('a', options), (x, y) => compare(x.a, y.a, options, true)],
      [
        compareBy('a', options).thenByDescending('b'),
        (x, y) => compare(x.a, y.a, options) || compare(x.b, y.b, undefined, true),
      ],
    );
    const [frames, offset] = [times(5, frame), choose(undefined, 0, 3, 2 ** 40)];
    const measures = (of) => ({
      rowNumber: of.rowNumber(),
      rank: of.rank(),
      denseRank: of.denseRank(),
      lag: of.lag('k', offset),
      lead: of.lead('n', offset),
      count: of.count(frames[0]),
      sum: of.sum('n', frames[1]),
      average: of.average('n', frames[2]),
      min: of.min('k', frames[3]),
      max: of.max('k', frames[4]),
    });
    let collection = choose(
      () => Collection.init(rows),
      () => Collection.fromPairs(rows.map((row, i) => [`key ${i}`, row])),
    )();
    if (random() < 0.5) collection = collection.indexedOn('n', 'g', 'a', 'k');
    if (random() < 0.3) [collection.removeFirst(), rows.shift()];
    expectMatch(
      collection.over({ partitionBy, orderBy }, measures),
      list(modelOver(rows, partitionOf, order, measures)),
      `round ${round}`,
    );
  }
});

method(
  'over',
  (draw) => [draw.callback(draw.lookup(draw.column()))],
  (m, partitionBy) => {
    const keys = m.items.map(spread(partitionBy));
    const results = [];
    for (const [, places] of groups([...keys.keys()], (i) => keys[i]))
      places.forEach((i, n) => {
        const last = n === 0 ? undefined : m.items[places[n - 1]][0];
        results[i] = [m.items[i][0], { row: n + 1, last }];
      });
    return list(results);
  },
  {
    title: 'over, on every kind of storage',
    call: (c, partitionBy) =>
      c.over({ partitionBy }, (of) => ({ row: of.rowNumber(), last: of.lag(same) })),
  },
);

const column = (values, measure) =>
  Collection.init(values)
    .over(
      {},
      (of) => ({ x: measure(of) }),
      (_, { x }) => x,
    )
    .toArray();

test.each([Array, Float64Array, Int32Array, Uint8Array])('frames over a %o', (Type) => {
  const values = Type.from(times(300, (i) => i % 100));
  const before = (i) => values[i - 1] ?? 0;
  const frame = { preceding: 1 };
  expect(column(values, (of) => of.sum(same, frame))).toEqual(
    times(300, (i) => before(i) + values[i]),
  );
  expect(column(values, (of) => of.max(same, frame))).toEqual(
    times(300, (i) => Math.max(before(i), values[i])),
  );
  expect([...values]).toEqual(times(300, (i) => i % 100));
});

test.each([1e300, NaN, Infinity])('%d has no effect once it has left the frame', (odd) => {
  for (const last of [1, null]) {
    for (let at = 0; at < 6; at++) {
      const values = [...times(12, (i) => (i === at ? odd : 1)), last];
      const sums = column(values, (of) => of.sum(same, { preceding: 2 }));
      expect(sums.slice(0, 12)).toEqual(
        times(12, (i) => (i >= at && i <= at + 2 ? odd : Math.min(i + 1, 3))),
      );
    }
  }
});

test('each selector runs once per element, in order, with its key', () => {
  const entries = times(300, (i) => [`key ${i}`, (i * 7) % 10]);
  const logs = [];
  const logged = () => {
    const log = logs[logs.push([]) - 1];
    return (value, key) => (log.push([key, value]), value);
  };
  for (const orderBy of [logged(), compareBy(logged()).thenBy(logged())]) {
    Collection.fromPairs(entries).over({ partitionBy: logged(), orderBy }, (of) => ({
      rank: of.rank(),
      dense: of.denseRank(),
      ...Object.fromEntries(
        ['lag', 'lead', 'sum', 'average', 'min', 'max'].map((name) => [name, of[name](logged())]),
      ),
    }));
  }
  expect(logs).toEqual(times(17, () => entries));
});

test('a measure may have any name, and there may be many or none', () => {
  for (const names of [[], ['__proto__', 'constructor'], times(40, (i) => `m${i}`)]) {
    const named = (make) => Object.fromEntries(names.map((name) => [name, make()]));
    const [, figures] = Collection.of(5)
      .over({}, (of) => named(of.count))
      .first();
    expect(Object.entries(figures)).toEqual(names.map((name) => [name, 1]));
  }
});

test.each([
  ['OUT_OF_RANGE', /^over: x: frame.preceding.*-1/, (of) => of.count({ preceding: -1 })],
  ['OUT_OF_RANGE', /frame.following.*1.5/, (of) => of.sum('n', { following: 1.5 })],
  ['OUT_OF_RANGE', /frame.following.*NaN/, (of) => of.min('n', { following: NaN })],
  ['INVALID_TYPE', /frame.preceding/, (of) => of.max('n', { preceding: '1' })],
  ['INVALID_TYPE', /frame.*3/, (of) => of.average('n', 3)],
  ['INVALID_TYPE', /frame/, (of) => of.count('n')],
  ['OUT_OF_RANGE', /offset.*-1/, (of) => of.lag('n', -1)],
  ['INVALID_TYPE', /argument 1 of rank/, (of) => of.rank('n')],
  ['INVALID_TYPE', /selector/, (of) => of.sum()],
  ['INVALID_TYPE', /measure .x./, () => 1],
  ['NOT_A_NUMBER', /^over: x: .*position 1/, (of) => of.sum('text', { preceding: 1 })],
])('a bad measure throws %s %s', (code, message, measure) => {
  const action = () => column([{ n: 1 }, { n: 2, text: '3' }], measure);
  expectError(action, code === 'OUT_OF_RANGE' ? RangeError : TypeError, code, message);
});

test.each([
  [/preceeding/, {}, (of) => ({ x: of.count({ preceeding: 1 }) })],
  [/^over: .*partition\b/, { partition: 'n' }, () => ({})],
  [/^over: window must.*undefined/, undefined, () => ({})],
  [/^over: window.orderBy/, { orderBy: 5 }, () => ({})],
  [/^over: window.partitionBy/, { partitionBy: compareBy('n') }, () => ({})],
  [/^over: measures/, {}, {}],
  [/^over: transform/, {}, () => ({}), 'n'],
])('a mistaken call throws %s', (message, ...args) => {
  expect(() => Collection.of().over(...args)).toThrow(message);
});
