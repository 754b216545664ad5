import { kernels } from '../engine/engine.js';
import { equal, isComposite } from '../rules/equality.js';
import { Leader } from '../rules/leader.js';
import type { Ordering } from '../rules/order.js';
import type { Callback } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import type { View } from '../storage/view.js';
import { gatherNumbers } from './keys.js';
import { feed, findFirst, findLast } from './loops.js';

/** The first or last position that holds a value equal to `sought`, or -1. */
export function positionOfValue<V, K>(view: View<V, K>, sought: unknown, fromEnd = false): number {
  const column = view.numberColumn();
  if (column !== undefined) {
    return typeof sought === 'number' ? kernels.find(column, view.size, sought, fromEnd) : -1;
  }
  const find = fromEnd ? findLast : findFirst;
  // The built-in searches skip holes, never find NaN, and compare objects by identity.
  if (sought === undefined || sought !== sought || isComposite(sought)) {
    return find(view, (value) => equal(value, sought, view.method), true);
  }
  return Array.prototype[fromEnd ? 'lastIndexOf' : 'indexOf'].call(view.values, sought);
}

/** The position of the first element that `ordering` would put first, skipping missing keys, or -1. */
export function positionOfLeader<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
  ordering: Ordering,
): number {
  const column = selector === identity ? view.numberColumn() : undefined;
  if (column !== undefined) return kernels.findExtreme(column, view.size, ordering.descending);

  const { numbers, count, odd } = gatherNumbers(view, selector);
  const position = kernels.findExtreme(numbers, count, ordering.descending);
  if (count === view.size) return position;
  const leader = new Leader(ordering, view.method);
  if (position >= 0) leader.add(numbers[position], position);
  leader.add(odd, count);
  feed(view, selector, leader, count + 1);
  return leader.position;
}

/** The first position in `start…end` whose key ties with `sought`, or `-insertionPoint - 1`. */
export function bisect<V, K>(
  view: View<V, K>,
  [start, end]: readonly [number, number],
  sought: unknown,
  selector: Callback<V, K, unknown>,
  ordering: Ordering,
): number {
  const { values, method } = view;
  const target = ordering.sortKey(sought, method);
  let found = false;
  while (start < end) {
    const middle = (start + end) >>> 1;
    const key = ordering.sortKey(selector(values[middle], view.keyAt(middle)), method, middle);
    const sign = ordering.compare(key, target);
    if (sign < 0) {
      start = middle + 1;
    } else {
      end = middle;
      found = sign === 0;
    }
  }
  return found ? start : -start - 1;
}
