import { Collection } from 'kollect';
import { expect, test } from 'vitest';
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
