import { withHugePages } from '../engine/huge-pages.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { failure } from '../support/errors.js';

export const METHOD = 'indexedOn';
export const NO_ROWS = new Uint32Array(0);

export type NumbersType<T extends DenseNumbers> = new (length: number) => T;

/** A typed array with room for `length`, which starts with the first `used` of `from`. */
export function resized<T extends DenseNumbers>(
  Type: NumbersType<T>,
  length: number,
  from: DenseNumbers = NO_ROWS,
  used = from.length,
): T {
  let array: T;
  try {
    array = withHugePages(new Type(length));
  } catch (cause) {
    const problem = `there is not enough memory for a column of ${length} rows`;
    throw failure('ERR_KOLLECT_TOO_LARGE', METHOD, problem, { cause });
  }
  if (used > 0) array.set(from.subarray(0, used));
  return array;
}

/** `array`, or a longer copy if it lacks room for `length`. */
export function withRoom(array: Uint32Array, length: number): Uint32Array {
  return length <= array.length ? array : resized(Uint32Array, length + (length >> 1) + 8, array);
}

/** The first place from `low` on at which `sorted` is not below `limit`. */
export function firstNotBelow(sorted: Uint32Array, limit: number, low = 0): number {
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
