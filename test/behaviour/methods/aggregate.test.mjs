import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import {
  firstUnsummable,
  groups,
  isMissing,
  isPresent,
  keyed,
  Refusal,
  sortedBy,
  spread,
  sum,
} from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { KERNEL, method, SELECTS } from '../../support/property.mjs';
import { refusesCalls } from '../../support/tables.mjs';

/** Keys of any type, or so few that the groups outgrow a sum's 16 lanes. */
function groupKey(draw) {
  if (draw.random() < 0.5) return draw.selector();
  const limit = draw.pick(1, 3, 1 + (draw.size >> 4));
  return draw.callback(draw.lookup(times(draw.size, () => draw.below(limit))));
}

function each(name, drawArguments, figureOf) {
  method(
    name,
    (draw) => [groupKey(draw), ...drawArguments(draw)],
    (m, selector, ...args) => {
      const keys = m.items.map(spread(selector));
      const positions = groups(keys.keys(), (i) => keys[i]);
      const figures = figureOf(
        m,
        positions.map(([, group]) => group),
        ...args,
      );
      return keyed(positions.map(([key], id) => [key, figures[id]]));
    },
    {
      ...KERNEL,
      ...SELECTS,
      call: (c, selector, ...args) => c.groupingBy(selector)[name](...args),
    },
  );
}

function valuesByGroup(m, members, selector) {
  const values = m.items.map(spread(selector));
  return members.map((group) => group.map((i) => values[i]));
}

function summable(m, members, selector) {
  const values = m.items.map(spread(selector));
  const bad = members.flatMap((group) => group[firstUnsummable(group.map((i) => values[i]))] ?? []);
  if (bad.length > 0) throw new Refusal('NOT_A_NUMBER', `position ${Math.min(...bad)}`);
  return members.map((group) => group.map((i) => values[i]).filter(isPresent));
}

const toSum = (draw) => [draw.selector('summable')];

each(
  'eachCount',
  () => [],
  (_, members) => members.map((group) => group.length),
);
each('eachSum', toSum, (...args) => summable(...args).map(sum));
each('eachAverage', toSum, (...args) =>
  summable(...args).map((values) =>
    values.length > 0 ? Number(sum(values)) / values.length : undefined,
  ),
);

for (const name of ['eachMin', 'eachMax']) {
  each(
    name,
    (draw) => [draw.selector('orderable'), ...draw.orderArguments()],
    (m, members, selector, order) =>
      valuesByGroup(m, members, selector).map((values) =>
        sortedBy(values, (value) => value, order, name === 'eachMax').find((x) => !isMissing(x)),
      ),
  );
}

each(
  'fold',
  (draw) => {
    const answer = draw.lookup(draw.column());
    return [draw.value(), draw.callback((_, value, key) => answer(value, key))];
  },
  (m, members, initial, op) => {
    const groupOf = new Map(members.flatMap((group, id) => group.map((i) => [i, id])));
    const results = members.map(() => initial);
    m.items.forEach((item, i) => (results[groupOf.get(i)] = op(results[groupOf.get(i)], ...item)));
    return results;
  },
);

const same = (value) => value;

test('a grouping reads the collection anew for each figure', () => {
  const letters = Collection.of('a');
  const grouping = letters.groupingBy(same);
  const before = grouping.eachCount();
  letters.add('a');
  expect([before.get('a'), grouping.eachCount().get('a')]).toEqual([1, 2]);
});

refusesCalls([
  ['INVALID_TYPE', /^groupingBy: selector/, (c) => c.groupingBy(1)],
  ['INVALID_TYPE', /^eachSum: selector/, (c) => c.groupingBy(same).eachSum()],
  ['INVALID_TYPE', /^fold: op/, (c) => c.groupingBy(same).fold(0)],
]);

describe.each([
  ['few groups', (i) => i % 7],
  ['few groups at first, and many later', (i) => (i < 10_000 ? i % 7 : i >> 2)],
  [
    'many groups, from 1 to 40 rows each',
    (i) => Math.floor(Math.sqrt(i % 400)) + 20 * Math.floor(i / 400),
  ],
  ['many groups of strings', (i) => `key ${(i * 7919) % 9001}`],
])('a long list with %s', (_, keyAt) => {
  const rows = Array.from({ length: 40_000 }, (_, i) => ({
    key: keyAt(i),
    n: i % 11 ? 10 ** (i % 17) / 3 : null,
  }));

  test('has the statistics of each group, bit for bit', () => {
    const expected = new Map();
    for (const { key, n } of rows) {
      if (!expected.has(key)) expected.set(key, { rows: 0, numbers: [] });
      expected.get(key).rows++;
      if (n !== null) expected.get(key).numbers.push(n);
    }
    const sumOf = (numbers) =>
      Array.from({ length: 16 }, (_, lane) =>
        numbers.filter((_, i) => i % 16 === lane).reduce((a, b) => a + b, 0),
      ).reduce((a, b) => a + b, 0);
    const report = Collection.init(rows)
      .groupingBy('key')
      .aggregate((of) => ({ rows: of.count(), sum: of.sum('n') }));
    expect([...report.entries()]).toEqual(
      [...expected].map(([key, group]) => [key, { rows: group.rows, sum: sumOf(group.numbers) }]),
    );
  });

  test('throws for a bigint after numbers that cancel out, and not after zeros', () => {
    const sumAfter = (...numbers) =>
      Collection.init([...rows, ...[...numbers, 5n].map((n) => ({ key: 'last', n }))])
        .groupingBy('key')
        .eachSum('n')
        .get('last');
    expect(sumAfter(0, 0)).toBe(5n);
    expect(() => sumAfter(1, -1)).toThrow(/position 40002 must be a number/);
  });
});
