import { Both } from '../../support/arguments.mjs';
import { compare, equal, sortedBy, spread } from '../../support/model.mjs';
import { twin } from '../../support/pools.mjs';
import { KERNEL, method, withPredicate } from '../../support/property.mjs';

const withValue = (draw) => [draw.value()];
const equalTo = (value) => (item) => equal(item[0], value);

method('indexOf', withValue, (m, value) => m.items.findIndex(equalTo(value)), KERNEL);
method('lastIndexOf', withValue, (m, value) => m.items.findLastIndex(equalTo(value)), KERNEL);
method('indexOfFirst', withPredicate, (m, holds) => m.items.findIndex(spread(holds)));
method('indexOfLast', withPredicate, (m, holds) => m.items.findLastIndex(spread(holds)));
method('keyOf', withValue, (m, value) => m.items.find(equalTo(value))?.[1]);

/** What a binary search must answer, found by walking. */
function walk(m, target, selector, { from, to, ...order } = {}) {
  const [start, end] = m.range(from, to);
  for (let i = start; i < end; i++) {
    const sign = compare(selector(...m.items[i]), target, order);
    if (sign >= 0) return sign === 0 ? i : -i - 1;
  }
  return -end - 1;
}

function searchOptions(draw) {
  const [from, to] = draw.range();
  const bounds = draw.pick(undefined, undefined, { from }, { to }, { from, to });
  return bounds ? [{ ...bounds, ...draw.order }] : draw.orderArguments();
}

const itself = (value) => value;
const near = (draw, sorted) =>
  twin(
    draw.pick(
      sorted[draw.below(draw.size)],
      sorted[draw.below(draw.size)],
      ...draw.column('orderable', 1),
    ),
  );

method(
  'binarySearch',
  (draw) => [near(draw, draw.model.values), ...searchOptions(draw)],
  (m, target, options) => walk(m, target, itself, options),
  { pool: 'orderable', arrange: (values, draw) => sortedBy(values, itself, draw.order) },
);

method(
  'binarySearchBy',
  (draw) => {
    const keys = sortedBy(draw.column('orderable'), itself, draw.order);
    return [near(draw, keys), draw.lookup(keys), ...searchOptions(draw)];
  },
  walk,
);

const fieldOf = (row) => row.field;

method(
  'binarySearchBy',
  (draw) => [
    near(draw, draw.model.values.map(fieldOf)),
    new Both('field', fieldOf),
    ...searchOptions(draw),
  ],
  walk,
  {
    title: 'binarySearchBy(path)',
    pool: 'records',
    arrange: (rows, draw) => sortedBy(rows, fieldOf, draw.order),
  },
);
