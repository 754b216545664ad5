// One figure for each group, from group ids and one value per element. No group is built.
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { Leader } from '../values/leader.js';
import type { Ordering } from '../values/order.js';
import { LANES, Total } from '../values/total.js';
import type { Sink } from './scans.js';

export function sizesOf({ ids, count }: Pick<Groups, 'ids' | 'count'>, size: number): Uint32Array {
  const sizes = scratch.uint32(count).fill(0, 0, count);
  for (let i = 0; i < size; i++) sizes[ids[i]]++;
  return sizes;
}

/** What `result` makes of each group's sum, and of the number of values that went into it. */
export function groupTotals<R>(
  groups: Groups,
  values: KeyList,
  size: number,
  method: string,
  result: (total: Pick<Total, 'sum' | 'count'>) => R,
): R[] {
  const present = Array.isArray(values)
    ? withoutGaps(groups.ids, values)
    : { ids: groups.ids, numbers: values, size };
  if (present === undefined)
    return accumulate(groups, values, size, () => new Total(method)).map(result);
  const { sums, counts } = sumNumbers(present, groups.count);
  const results = new Array<R>(groups.count);
  for (let id = 0; id < groups.count; id++)
    results[id] = result({ sum: sums[id], count: counts[id] });
  return results;
}

/** Each group's first value under `ordering`, other than a missing one. */
export function groupLeaders(
  groups: Groups,
  values: KeyList,
  size: number,
  ordering: Ordering,
  method: string,
): unknown[] {
  if (Array.isArray(values)) {
    const leaders = accumulate(groups, values, size, () => new Leader(ordering, method));
    return leaders.map((leader) => leader.value);
  }
  const { ids, count } = groups;
  const sign = ordering.descending ? -1 : 1;
  const best = scratch.float64(count).fill(NaN, 0, count);
  for (let i = 0; i < size; i++) {
    const held = best[ids[i]];
    if (held !== held || values[i] * sign < held * sign) best[ids[i]] = values[i];
  }
  return Array.from(best.subarray(0, count), (value) => (value === value ? value : undefined));
}

function accumulate<S extends Sink>(
  { ids, count }: Groups,
  values: KeyList,
  size: number,
  create: () => S,
): S[] {
  const sinks = Array.from({ length: count }, create);
  for (let i = 0; i < size; i++) sinks[ids[i]].add(values[i], i);
  return sinks;
}

interface Addends {
  readonly ids: Uint32Array;
  readonly numbers: Float64Array;
  readonly size: number;
}

/** The numbers among `values`, unless there is something else than `null` and `undefined`. */
function withoutGaps(allIds: Uint32Array, values: readonly unknown[]): Addends | undefined {
  const ids = scratch.uint32(values.length);
  const numbers = scratch.float64(values.length);
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === undefined || value === null) continue;
    if (typeof value !== 'number') return undefined;
    ids[size] = allIds[i];
    numbers[size++] = value;
  }
  return { ids, numbers, size };
}

/** Adds in the order that `Total` defines. Up to `LANES` numbers, that is first to last. */
function sumNumbers(
  { ids, numbers, size }: Addends,
  count: number,
): { sums: Float64Array; counts: Uint32Array } {
  const counts = sizesOf({ ids, count }, size);
  const sums = scratch.float64(count).fill(0, 0, count);
  const starts = scratch.uint32(count);
  let room = 0;
  for (let id = 0; id < count; id++) {
    starts[id] = room;
    room += counts[id] > LANES ? LANES : 1;
  }
  if (room === count) {
    for (let i = 0; i < size; i++) sums[ids[i]] += numbers[i];
    return { sums, counts };
  }
  const lanes = scratch.float64(room).fill(0, 0, room);
  const seen = scratch.uint32(count).fill(0, 0, count);
  for (let i = 0; i < size; i++) {
    const id = ids[i];
    lanes[starts[id] + (counts[id] > LANES ? seen[id]++ % LANES : 0)] += numbers[i];
  }
  for (let id = 0; id < count; id++) {
    const end = starts[id] + (counts[id] > LANES ? LANES : 1);
    for (let lane = starts[id]; lane < end; lane++) sums[id] += lanes[lane];
  }
  return { sums, counts };
}
