import { foldFrom } from '../algorithms/loops.js';
import type { Operation } from '../rules/selector-types.js';
import { checkFunction } from '../support/checks.js';
import { read, type CollectionBase } from './state.js';

/** `initial` holds the starting value, or is empty if the first element visited is to be that. */
export function folded<V, K, A>(
  collection: CollectionBase<V, K>,
  method: string,
  op: Operation<V, K, A>,
  initial: A[],
  step: 1 | -1,
): A | undefined {
  checkFunction(method, 'op', op);
  return read(collection, method, (view) => {
    const first = step > 0 ? 0 : view.size - 1;
    if (initial.length > 0) return foldFrom(view, op, initial[0], first, step);
    if (view.size === 0) return undefined;
    return foldFrom(view, op, view.values[first] as unknown as A, first + step, step);
  });
}
