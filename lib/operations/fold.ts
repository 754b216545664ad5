import { foldLoop } from '../algorithms/loops.js';
import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import type { Operation } from '../rules/selector-types.js';
import { checkFunction } from '../support/checks.js';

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
    const loop = view.loopFor(foldLoop, op);
    if (initial.length > 0) return loop(view.block(), op, initial[0], step);
    if (view.size === 0) return undefined;
    const [seed, rest] =
      step > 0 ? [0, view.block(1)] : [view.size - 1, view.block(0, view.size - 1)];
    return loop(rest, op, view.valueAt(seed) as unknown as A, step);
  });
}
