import type { Criterion } from '../rules/comparators.js';
import type { View } from '../storage/view.js';
import { groupElements } from './group.js';
import { gatherKeys, gatherNumbers } from './keys.js';
import { levelOfKeys, orderAnyKeys, rankedLevel, reorder, type Level } from './multi-key.js';

/** The view's positions in the order of a `compareBy` comparator. */
export function orderByCriteria<V, K>(
  view: View<V, K>,
  criteria: readonly Criterion<V, K>[],
): Uint32Array {
  const levels = criteria.slice(0, -1).map((criterion) => levelOf(view, criterion));
  const { selector, ordering } = criteria[levels.length];
  const positions = orderAnyKeys(gatherKeys(view, selector), view.size, ordering, view.method);
  for (const level of levels.reverse()) reorder(positions, level, view.size);
  return positions;
}

function levelOf<V, K>(view: View<V, K>, { selector, ordering }: Criterion<V, K>): Level {
  const { size, method } = view;
  const leading = gatherNumbers(view, selector);
  if (typeof leading.odd !== 'string')
    return levelOfKeys(gatherKeys(view, selector, leading), size, ordering, method);
  // Strings are grouped as they come, which spares an array of them all.
  const grouping = groupElements(view, selector, leading);
  return rankedLevel(grouping.groups, grouping.distinctKeys(), size, ordering, method);
}
