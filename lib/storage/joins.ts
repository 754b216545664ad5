import { membersOf, type Members } from '../engine/grouping.js';
import { NO_GROUP } from '../engine/kernels.js';
import { checkListSize } from '../values/limits.js';
import { isMissing } from '../values/order.js';
import type { Callback } from '../values/selector-types.js';
import { Template } from '../values/template.js';
import type { Values } from './columns.js';
import { matchKeys } from './matching.js';
import type { View } from './view.js';

const joinLoop = new Template(
  <V, K, W, R>(
    left: View<V, K>,
    right: Values<W>,
    ids: Uint32Array,
    { positions, starts }: Members,
    keepsUnmatched: boolean,
    count: number,
    combine: (left: V, right: W | undefined) => R,
  ): R[] => {
    const { values, size } = left;
    const results = new Array<R>(count);
    for (let i = 0, next = 0; i < size; i++) {
      const id = ids[i] | 0;
      if (id >= 0) {
        for (let member = starts[id], end = starts[id + 1]; member < end; member++) {
          results[next++] = combine(values[i], right[positions[member]]);
        }
      } else if (keepsUnmatched) {
        results[next++] = combine(values[i], undefined);
      }
    }
    return results;
  },
);

/** Combines each element on the left with each on the right that has its key. */
export function joinByKey<V, K, W, L, R>(
  left: View<V, K>,
  leftKey: Callback<V, K, unknown>,
  right: View<W, L>,
  rightKey: Callback<W, L, unknown>,
  keepsUnmatched: boolean,
  combine: (left: V, right: W | undefined) => R,
): R[] {
  const { groups, ids, keyOfGroup } = matchKeys(left, leftKey, right, rightKey);
  for (let id = 0; id < groups.count; id++) {
    if (isMissing(keyOfGroup(id))) unmatch(ids, left.size, id);
  }
  const members = membersOf(groups, right.size);
  const count = countPairs(ids, left.size, members.starts, Number(keepsUnmatched));
  checkListSize(left.method, count);
  const loop = left.loopFor(joinLoop, combine);
  return loop(left, right.values, ids, members, keepsUnmatched, count, combine);
}

// At most four groups have a missing key: undefined, null, NaN and the invalid Date.
function unmatch(ids: Uint32Array, size: number, id: number): void {
  for (let i = 0; i < size; i++) if (ids[i] === id) ids[i] = NO_GROUP;
}

function countPairs(
  ids: Uint32Array,
  size: number,
  starts: Uint32Array,
  perUnmatched: number,
): number {
  let count = 0;
  for (let i = 0; i < size; i++) {
    const id = ids[i];
    count += id === NO_GROUP ? perUnmatched : starts[id + 1] - starts[id];
  }
  return count;
}

const crossLoop = new Template(
  <V, K, W, L, R>(left: View<V, K>, right: View<W, L>, combine: (left: V, right: W) => R): R[] => {
    const results = new Array<R>(left.size * right.size);
    for (let i = 0, next = 0; i < left.size; i++) {
      for (let j = 0; j < right.size; j++)
        results[next++] = combine(left.values[i], right.values[j]);
    }
    return results;
  },
);

export function joinAll<V, K, W, L, R>(
  left: View<V, K>,
  right: View<W, L>,
  combine: (left: V, right: W) => R,
): R[] {
  checkListSize(left.method, left.size * right.size);
  return left.loopFor(crossLoop, combine)(left, right, combine);
}
