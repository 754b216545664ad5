import { mapToArray } from '../algorithms/loops.js';
import type { Callback } from '../rules/selector-types.js';
import { copierOf } from '../storage/arrays.js';
import type { Storage } from '../storage/storage.js';
import type { View } from '../storage/view.js';
import { checkCount } from '../support/checks.js';
import { checkListSize } from '../support/limits.js';
import { filled } from '../support/long-arrays.js';

/** The view's values, and then `value` up to `size`. */
export function paddedTo<V, K, W>(view: View<V, K>, size: number, value: W): (V | W)[] {
  const { values, size: own, method } = view;
  return filled(method, Math.max(size, own), (start, end, padded = new Array<V | W>(end)) => {
    // V8 copies an array of integers when a fraction comes, so it meets `value` first.
    if (start === 0 && size > own) padded[0] = value;
    if (start < own) copierOf(values)(values, start, Math.min(end, own), start, 0, padded);
    return padded.fill(value, Math.max(start, own), end);
  });
}

/** New storage with the view's keys, and what `transform` makes of each element. */
export function withResults<V, K, R>(
  view: View<V, K>,
  transform: Callback<V, K, R>,
): Storage<R, K> {
  const results = mapToArray(view, transform);
  return view.storage.withValues(results);
}

export function checkPaddedSize(method: string, size: number): void {
  checkCount(method, 'size', size);
  checkListSize(method, size);
}
