// Each way to reorder has two methods, such as sorted and sort, and one model for both.
import { compareBy, compareByDescending } from 'kollect';
import { Both } from './arguments.mjs';
import { compare, shuffled, sortedBy, spread, valueOf } from './model.mjs';
import { times } from './pools.mjs';
import { KERNEL, method, noArguments, SELECTS } from './property.mjs';

/** A compareBy chain of one to three keys, beside a plain comparator that means the same. */
function chain(draw) {
  const steps = times(1 + draw.below(3), () => {
    const selector = draw.selector('orderable');
    // How often a comparator reads its keys is not part of the contract.
    const lookup =
      typeof selector.real === 'string' ? undefined : draw.lookup(draw.column('orderable'));
    return {
      real: lookup ?? selector.real,
      model: lookup ?? selector.model,
      order: draw.pick(undefined, draw.order),
      descending: draw.pick(false, true),
    };
  });
  const [first, ...rest] = steps;
  const real = rest.reduce(
    (built, step) => built[step.descending ? 'thenByDescending' : 'thenBy'](step.real, step.order),
    (first.descending ? compareByDescending : compareBy)(first.real, first.order),
  );
  const model = (a, b, keyA, keyB) =>
    steps.reduce(
      (sign, step) =>
        sign || compare(step.model(a, keyA), step.model(b, keyB), step.order, step.descending),
      0,
    );
  // Wrapped, the chain is not recognised, and runs as it would in Array.prototype.sort.
  return new Both(draw.random() < 0.25 ? (...args) => real(...args) : real, model);
}

const byValue = (descending) => ({
  drawArguments: (draw) => draw.orderArguments(),
  reorder: (items, order) => sortedBy(items, valueOf, order, descending),
  options: { ...KERNEL, pool: 'orderable' },
});

const bySelector = (descending) => ({
  drawArguments: (draw) => [draw.selector('orderable'), ...draw.orderArguments()],
  reorder: (items, selector, order) => sortedBy(items, spread(selector), order, descending),
  options: { effort: 2, ...SELECTS },
});

const byComparator = (drawComparator, note) => ({
  drawArguments: (draw) => [drawComparator(draw)],
  reorder: (items, comparator) => items.toSorted((a, b) => comparator(a[0], b[0], a[1], b[1])),
  options: SELECTS,
  note,
});

export const reorderings = [
  { copying: 'sorted', ...byValue(false) },
  { copying: 'sortedDescending', ...byValue(true) },
  { copying: 'sortedBy', ...bySelector(false) },
  { copying: 'sortedByDescending', ...bySelector(true) },
  { copying: 'sortedWith', ...byComparator((draw) => draw.comparator()) },
  { copying: 'sortedWith', ...byComparator(chain, '(compareBy)') },
  {
    copying: 'reversed',
    drawArguments: noArguments,
    reorder: (items) => items.toReversed(),
  },
  {
    copying: 'shuffled',
    drawArguments: (draw) => [draw.randomSource()],
    reorder: shuffled,
  },
];

/** Tests a copying method and its in-place twin against the model that they share. */
export function reorders(copying, inPlace) {
  const ways = reorderings.filter((way) => way.copying === copying);
  if (ways.length === 0) throw new Error(`${copying} has no model`);
  for (const { drawArguments, reorder, options, note = '' } of ways) {
    const copy = (m, ...args) => m.like(reorder(m.items, ...args));
    const change = (m, ...args) => m.become(reorder(m.items, ...args));
    method(copying, drawArguments, copy, { ...options, title: copying + note });
    method(inPlace, drawArguments, change, { ...options, title: inPlace + note });
  }
}
