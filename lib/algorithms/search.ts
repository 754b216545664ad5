import { kernels } from '../engine/engine.js';
import type { Criterion } from '../rules/comparators.js';
import { keyGeneration, keyOfValue } from '../rules/defined-keys.js';
import { equal, isComposite } from '../rules/equality.js';
import { lookAtKey } from '../rules/key-warnings.js';
import { Leader } from '../rules/leader.js';
import type { Ordering } from '../rules/order.js';
import type { Reader } from '../rules/selector-types.js';
import type { Rows } from '../storage/rows.js';
import type { View } from '../storage/view.js';
import { keysOf, knownNumbersOf, orderNumbersOf } from './keys.js';
import { findFirst, findLast } from './loops.js';

/** The first or last position that holds a value equal to `sought`, or -1. */
export function positionOfValue<V, K>(view: View<V, K>, sought: unknown, fromEnd = false): number {
  sought = keyOfValue(sought, view.method);
  if (typeof sought === 'object') lookAtKey(sought, view.method);
  const numbers = view.numberArray();
  if (numbers !== undefined) {
    return typeof sought === 'number' ? kernels.find(numbers, view.size, sought, fromEnd) : -1;
  }
  const find = fromEnd ? findLast : findFirst;
  // The built-in searches skip holes, never find NaN, and compare objects by identity.
  if (sought === undefined || sought !== sought || isComposite(sought) || keyGeneration() > 0) {
    return find(view, (value) => equal(value, sought, view.method), true);
  }
  return Array.prototype[fromEnd ? 'lastIndexOf' : 'indexOf'].call(view.values, sought);
}

/** The position of the first element that `ordering` would put first, skipping missing keys, or -1. */
export function positionOfLeader<V, K>(
  rows: Rows<V, K>,
  { selector, ordering }: Criterion<V, K>,
): number {
  const numbers = orderNumbersOf(rows, selector) ?? knownNumbersOf(rows, selector);
  if (numbers !== undefined) return kernels.findExtreme(numbers, rows.size, ordering.descending);

  const keys = keysOf(rows, selector);
  const position = kernels.findExtreme(keys.numbers, keys.count, ordering.descending);
  if (keys.areNumbers) return position;
  const leader = new Leader(ordering, rows.method);
  if (position >= 0) leader.add(keys.numbers[position], position);
  keys.feed(leader, keys.count);
  return leader.position;
}

/** The first position in `start…end` whose key ties with `sought`, or `-insertionPoint - 1`. */
export function bisect<V, K>(
  view: View<V, K>,
  [start, end]: readonly [number, number],
  sought: unknown,
  selector: Reader<V, K>,
  ordering: Ordering,
): number {
  const { method } = view;
  const target = ordering.sortKey(sought, method);
  selector = view.readerOf(selector);
  let found = false;
  while (start < end) {
    const middle = (start + end) >>> 1;
    const selected = view.resultOf(selector, middle);
    const key = ordering.sortKey(selected, method, middle);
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
