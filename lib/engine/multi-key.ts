// Orders by several keys: a stable sort by each, from the last to the first.
import type { Direction, Ordering, SortKey } from '../values/order.js';
import { groupKeys } from './grouping.js';
import { kernels } from './index.js';
import type { KeyList } from './kernels.js';
import { asNumbers, orderKeys, orderSortKeys, toSortKeys } from './ordering.js';
import { scratch } from './scratch.js';

export interface Level {
  readonly keys: KeyList;
  readonly ordering: Ordering;
}

const ASCENDING: Direction = { descending: false, missingFirst: false };

export function orderLevels(levels: readonly Level[], count: number, method: string): Uint32Array {
  const last = levels[levels.length - 1];
  if (levels.length === 1) return orderKeys(last.keys, count, last.ordering, method);

  const positions = scratch.uint32(count);
  const mark = scratch.mark();
  positions.set(orderKeys(last.keys, count, last.ordering, method).subarray(0, count));
  for (let level = levels.length - 2; level >= 0; level--) {
    scratch.release(mark);
    const { keys, ordering } = levels[level];
    const numbers = Array.isArray(keys) ? asNumbers(keys, count) : keys;
    if (numbers !== undefined) reorder(positions, numbers, count, ordering);
    else reorder(positions, ranksOf(keys as unknown[], count, ordering, method), count, ASCENDING);
  }
  return positions;
}

function reorder(
  positions: Uint32Array,
  keys: Float64Array,
  count: number,
  direction: Direction,
): void {
  const arranged = scratch.float64(count);
  for (let i = 0; i < count; i++) arranged[i] = keys[positions[i]];
  const moves = kernels.orderNumbers(arranged, count, direction);
  for (let i = 0; i < count; i++) moves[i] = positions[moves[i]];
  positions.set(moves.subarray(0, count));
}

/** Small integers that order as the keys do. A leading key repeats, so only distinct ones are sorted. */
function ranksOf(keys: unknown[], count: number, ordering: Ordering, method: string): Float64Array {
  const sortKeys = toSortKeys(keys, count, ordering, method);
  const groups = groupKeys(sortKeys, count, method);
  const distinct = new Array<SortKey>(groups.count);
  for (let id = 0; id < groups.count; id++) distinct[id] = sortKeys[groups.firsts[id]];

  const ordered = orderSortKeys(distinct, groups.count, ordering);
  const rankOfGroup = scratch.uint32(groups.count);
  for (let i = 0, rank = 0; i < groups.count; i++) {
    if (i > 0 && ordering.compare(distinct[ordered[i - 1]], distinct[ordered[i]]) !== 0) rank++;
    rankOfGroup[ordered[i]] = rank;
  }
  const ranks = scratch.float64(count);
  for (let i = 0; i < count; i++) ranks[i] = rankOfGroup[groups.ids[i]];
  return ranks;
}
