// Orders by several keys: a stable sort by each, from the last to the first.
import { kernels } from '../engine/engine.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Direction, Ordering } from '../rules/order.js';
import { isArray } from '../support/kinds.js';
import { Grouper } from './grouper.js';
import { asNumbers, orderKeys, orderSortKeys } from './ordering.js';

export const MAX_COLUMNS = 8;

/** A key other than the last, as numbers. */
export interface Level {
  readonly numbers: Float64Array;
  readonly direction: Direction;
}

/** Sorts `positions`, which are in order of the keys after this one, by one more key. */
export function reorder(
  positions: Uint32Array,
  { numbers, direction }: Level,
  count: number,
): void {
  const mark = scratch.mark();
  const arranged = scratch.float64(count);
  for (let i = 0; i < count; i++) arranged[i] = numbers[positions[i]];
  const moves = kernels.orderNumbers(arranged, count, direction);
  for (let i = 0; i < count; i++) moves[i] = positions[moves[i]];
  positions.set(moves.subarray(0, count));
  scratch.release(mark);
}

/** Small integers that order as grouped keys do. A leading key repeats, so few need sorting. */
export function rankedLevel(
  groups: Groups,
  distinct: readonly unknown[],
  count: number,
  ordering: Ordering,
  method: string,
): Level {
  const keys = distinct.map((key, id) => ordering.sortKey(key, method, groups.firsts[id]));
  const ordered = orderSortKeys(keys, groups.count, ordering);
  const rankOfGroup = scratch.uint32(groups.count);
  for (let i = 0, rank = 0; i < groups.count; i++) {
    if (i > 0 && ordering.compare(keys[ordered[i - 1]], keys[ordered[i]]) !== 0) rank++;
    rankOfGroup[ordered[i]] = rank;
  }
  const { ids } = groups;
  const numbers = scratch.float64(count);
  for (let i = 0; i < count; i++) numbers[i] = rankOfGroup[ids[i]];
  return { numbers, direction: { descending: false, missingFirst: false } };
}

export function levelOfKeys(
  keys: KeyList,
  count: number,
  ordering: Ordering,
  method: string,
): Level {
  const numbers = Array.isArray(keys) ? asNumbers(keys, count) : keys;
  if (numbers !== undefined) return { numbers, direction: ordering };
  const grouper = new Grouper(count, method);
  for (let i = 0; i < count; i++) grouper.add(keys[i], i);
  return rankedLevel(grouper, grouper.keys, count, ordering, method);
}

/** As `orderKeys`, but array keys of one short length are ordered as so many separate keys. */
export function orderAnyKeys(
  keys: KeyList,
  count: number,
  ordering: Ordering,
  method: string,
): Uint32Array {
  const columns = Array.isArray(keys) ? asColumns(keys) : undefined;
  if (columns === undefined) return orderKeys(keys, count, ordering, method);
  const inner = ordering.insideArrays();
  const positions = orderKeys(columns.pop() as unknown[], count, inner, method);
  for (const column of columns.reverse())
    reorder(positions, levelOfKeys(column, count, inner, method), count);
  return positions;
}

function asColumns(keys: readonly unknown[]): unknown[][] | undefined {
  const width = isArray(keys[0]) ? keys[0].length : 0;
  if (width === 0 || width > MAX_COLUMNS) return undefined;
  const isFlatTuple = (key: unknown): boolean =>
    isArray(key) && key.length === width && !key.some(isArray);
  if (!keys.every(isFlatTuple)) return undefined;
  return Array.from({ length: width }, (_, column) =>
    keys.map((key) => (key as unknown[])[column]),
  );
}
