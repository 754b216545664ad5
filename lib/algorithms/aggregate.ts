// One figure for each group, from group ids and one value per element. No group is built.
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { Leader } from '../rules/leader.js';
import type { Ordering } from '../rules/order.js';
import { LANES, Total } from '../rules/total.js';
import type { Sink } from './loops.js';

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
  const totals = sumNumbers(present, groups.count);
  resumLongGroups(present, totals, groups.count);
  const results = new Array<R>(groups.count);
  for (let id = 0; id < groups.count; id++)
    results[id] = result({ sum: totals[2 * id], count: totals[2 * id + 1] });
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

/**
 * Each group's sum and then its count, side by side so that one cache line serves both. Up to
 * `LANES` numbers, first to last is the order that `Total` defines.
 */
function sumNumbers({ ids, numbers, size }: Addends, count: number): Float64Array {
  const totals = scratch.float64(2 * count).fill(0, 0, 2 * count);
  for (let i = 0; i < size; i++) {
    const at = 2 * ids[i];
    totals[at] += numbers[i];
    totals[at + 1]++;
  }
  return totals;
}

/** Adds the groups of more than `LANES` numbers again, in lanes. */
function resumLongGroups(
  { ids, numbers, size }: Addends,
  totals: Float64Array,
  count: number,
): void {
  // A long group's next lane. A short one has 0, which is no group's.
  const cursors = scratch.uint32(count);
  let room = LANES;
  for (let id = 0; id < count; id++) {
    const isLong = totals[2 * id + 1] > LANES;
    cursors[id] = isLong ? room : 0;
    if (isLong) room += LANES;
  }
  if (room === LANES) return;
  const lanes = scratch.float64(room).fill(0, 0, room);
  for (let i = 0; i < size; i++) {
    const lane = cursors[ids[i]];
    if (lane === 0) continue;
    lanes[lane] += numbers[i];
    cursors[ids[i]] = (lane & -LANES) | ((lane + 1) & (LANES - 1));
  }
  for (let id = 0; id < count; id++) {
    const first = cursors[id] & -LANES;
    if (first === 0) continue;
    let sum = 0;
    for (let lane = first; lane < first + LANES; lane++) sum += lanes[lane];
    totals[2 * id] = sum;
  }
}
