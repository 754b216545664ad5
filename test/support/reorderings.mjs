// Each way to reorder has two methods, such as sorted and sort, and one model for both.
import { compareBy, compareByDescending } from 'kollect';
import { Both } from './arguments.mjs';
import { compare, shuffled, sortedBy, spread, valueOf } from './model.mjs';
import { times } from './pools.mjs';
import { KERNEL, noArguments, SELECTS } from './property.mjs';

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
  { copying: 'sorted', inPlace: 'sort', ...byValue(false) },
  { copying: 'sortedDescending', inPlace: 'sortDescending', ...byValue(true) },
  { copying: 'sortedBy', inPlace: 'sortBy', ...bySelector(false) },
  { copying: 'sortedByDescending', inPlace: 'sortByDescending', ...bySelector(true) },
  { copying: 'sortedWith', inPlace: 'sortWith', ...byComparator((draw) => draw.comparator()) },
  { copying: 'sortedWith', inPlace: 'sortWith', ...byComparator(chain, '(compareBy)') },
  {
    copying: 'reversed',
    inPlace: 'reverse',
    drawArguments: noArguments,
    reorder: (items) => items.toReversed(),
  },
  {
    copying: 'shuffled',
    inPlace: 'shuffle',
    drawArguments: (draw) => [draw.randomSource()],
    reorder: shuffled,
  },
];
