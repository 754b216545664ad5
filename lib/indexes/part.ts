import { kernels } from '../engine/engine.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Snapshot } from '../storage/snapshot.js';

/** Some rows of a table: the first `size` of `rows`, or without those, `size` neighbours from `start` on. */
export interface Part {
  readonly rows: Uint32Array | undefined;
  readonly start: number;
  readonly size: number;
}

export const partOf = (rows: Uint32Array, size = rows.length): Part => ({ rows, start: 0, size });

export const stretchOf = (start: number, size: number): Part => ({ rows: undefined, start, size });

export const rowAt = ({ rows, start }: Part, position: number): number =>
  rows === undefined ? start + position : rows[position];

/** The rows at the first `count` of `positions`, which it may overwrite. They are in scratch memory. */
export function narrowedTo({ rows, start }: Part, positions: Uint32Array, count: number): Part {
  if (rows !== undefined) return partOf(gathered(rows, positions, count), count);
  if (start > 0) for (let i = 0; i < count; i++) positions[i] += start;
  return partOf(positions, count);
}

function scratchLike<C extends DenseNumbers>(values: C, count: number): C {
  if (values instanceof Float64Array) return scratch.float64(count) as C;
  return (values instanceof Int32Array ? scratch.int32(count) : scratch.uint32(count)) as C;
}

/** `values` at the first `count` of `positions`, in scratch memory. */
export function gathered<C extends DenseNumbers>(
  values: C,
  positions: Uint32Array,
  count: number,
): C {
  const result = scratchLike(values, count);
  kernels.gather(count, values.length, positions, values, result);
  return result;
}

/**
 * The numbers that `cells` had in the rows of `part`. They are in scratch memory or in the cells' own
 * array, so pin the snapshot if user code may run while they are in use.
 */
export function numbersIn<C extends DenseNumbers>(cells: Snapshot<number>, part: Part): C {
  const { rows, start, size } = part;
  const values = cells.log.values as C;
  if (rows !== undefined) {
    const numbers = gathered(values, rows, size);
    if (!cells.isDirect) for (let i = 0; i < size; i++) numbers[i] = cells.valueIn(rows[i]);
    return numbers;
  }
  const present = values.subarray(start, start + size) as C;
  if (cells.isDirect) return present;
  const numbers = scratchLike(values, size);
  numbers.set(present);
  for (const row of cells.overwrittenSlots())
    if (row >= start && row < start + size) numbers[row - start] = cells.valueIn(row);
  return numbers;
}

/** A new array of the values that `cells` had at the positions `from…to` of `part`. */
export function valuesIn<T>(cells: Snapshot<T>, part: Part, from = 0, to = part.size): T[] {
  const { rows, start } = part;
  return rows === undefined ? cells.toArray(start + from, start + to) : cells.pick(rows, from, to);
}
