import { compare, isMissing, isPresent, spread, sum } from '../../support/model.mjs';
import { KERNEL, method, noArguments, SELECTS } from '../../support/property.mjs';

/** Each step has an answer of its own, so the record of calls shows the accumulator's way. */
function operation(draw) {
  const answer = draw.lookup(draw.column());
  return draw.callback((_, value, key) => answer(value, key));
}

const fold = (items, initial, op) => items.reduce((acc, item) => op(acc, ...item), initial);
const reduce = (items, op, ...initial) =>
  initial.length > 0 ? fold(items, initial[0], op) : fold(items.slice(1), items[0]?.[0], op);
const initialValue = (draw) => draw.pick(undefined, draw.value());
const toFold = (draw) => [initialValue(draw), operation(draw)];
const toReduce = (draw) => [operation(draw), ...draw.optional(initialValue(draw))];

method('fold', toFold, (m, ...args) => fold(m.items, ...args));
method('foldRight', toFold, (m, ...args) => fold(m.items.toReversed(), ...args));
method('reduce', toReduce, (m, ...args) => reduce(m.items, ...args));
method('reduceRight', toReduce, (m, ...args) => reduce(m.items.toReversed(), ...args));

// Returning false must not stop the loop, as it does in lodash.
const withAction = (draw) => [draw.callback(() => false)];

method('forEach', withAction, (m, action) => m.items.forEach(spread(action)));
method('onEach', withAction, (m, action) => (m.items.forEach(spread(action)), m));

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

for (const [name, sign] of [
  ['min', -1],
  ['max', 1],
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
  method(`${name}By`, (draw) => [draw.selector('orderable'), ...draw.orderArguments()], bestBy, {
    ...KERNEL,
    ...SELECTS,
  });
  method(
    `${name}With`,
    (draw) => [draw.comparator()],
    (m, comparator) => best(m.items, (a, b) => sign * comparator(a[0], b[0], a[1], b[1]) > 0),
  );
}
