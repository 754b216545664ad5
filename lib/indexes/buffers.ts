import { kernels } from '../engine/engine.js';
import { withHugePages } from '../engine/huge-pages.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { failure } from '../support/errors.js';

type Numbers = Float64Array | Int32Array | Uint32Array;

/** A typed array with room for `length`, which starts with the first `used` of `from`. */
export function resized<T extends Numbers>(
  Type: new (length: number) => T,
  from: Numbers,
  used: number,
  length: number,
): T {
  let array: T;
  try {
    array = withHugePages(new Type(length));
  } catch (cause) {
    const problem = `there is no memory for a column of ${length} rows`;
    throw failure('ERR_KOLLECT_TOO_LARGE', 'indexedOn', problem, { cause });
  }
  array.set(from.subarray(0, used));
  return array;
}

/** `array`, or a longer copy if it lacks room for `length`. The first is exact, and later ones have room to grow. */
export function withRoom<T extends Numbers>(array: T, used: number, length: number): T {
  if (length <= array.length) return array;
  const Type = array.constructor as new (length: number) => T;
  return resized(Type, array, used, Math.max(length, used + (used >> 2) + 4));
}

/** How many of the first `count` of `sorted` are below `limit`. */
export function countBelow(sorted: ArrayLike<number>, count: number, limit: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** `values` at the first `count` of `rows`, in scratch memory, or `values` itself. */
export function gathered<C extends DenseNumbers>(
  values: C,
  rows: Uint32Array | undefined,
  count: number,
): C {
  if (rows === undefined) return values;
  const kind =
    values instanceof Float64Array ? 'float64' : values instanceof Int32Array ? 'int32' : 'uint32';
  const result = scratch[kind](count) as C;
  kernels.gather(count, values.length, rows, values, result);
  return result;
}
