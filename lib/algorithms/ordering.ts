// Turns keys of any type into positions in order, through a kernel wherever the keys allow.
import { kernels } from '../engine/engine.js';
import type { KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { isMissing, type Ordering, type SortKey } from '../rules/order.js';
import { isDate, timeOf } from '../support/kinds.js';

export function orderKeys(
  keys: KeyList,
  count: number,
  ordering: Ordering,
  method: string,
): Uint32Array {
  const numbers = Array.isArray(keys) ? asNumbers(keys, count) : keys;
  if (numbers !== undefined) return kernels.orderNumbers(numbers, count, ordering);
  return orderSortKeys(toSortKeys(keys as unknown[], count, ordering, method), count, ordering);
}

/** Numbers that order as the keys do, if the keys are all numbers, all Dates or all booleans. */
export function asNumbers(keys: readonly unknown[], count: number): Float64Array | undefined {
  let first = 0;
  while (first < count && isMissing(keys[first])) first++;
  const sample = keys[first];
  if (typeof sample === 'string') return undefined;
  const convert = numberReaderFor(sample);

  const numbers = scratch.float64(count);
  for (let i = 0; i < count; i++) {
    const number = convert(keys[i]);
    if (Number.isNaN(number) && !isMissing(keys[i])) return undefined;
    numbers[i] = number;
  }
  return numbers;
}

/** Turns keys of the type of `sample` into numbers, and any other key into NaN. */
export function numberReaderFor(sample: unknown): (key: unknown) => number {
  return isDate(sample) ? fromDate : typeof sample === 'boolean' ? fromBoolean : fromNumber;
}

const fromDate = (key: unknown): number => (isDate(key) ? timeOf(key) : NaN);
const fromBoolean = (key: unknown): number => (typeof key === 'boolean' ? Number(key) : NaN);

function fromNumber(key: unknown): number {
  if (typeof key === 'number') return key;
  return typeof key === 'bigint' && Number.isSafeInteger(Number(key)) ? Number(key) : NaN;
}

/** Checks and folds `keys` in place. */
function toSortKeys(keys: unknown[], count: number, ordering: Ordering, method: string): SortKey[] {
  for (let i = 0; i < count; i++) {
    const key = keys[i];
    if (typeof key !== 'string' || ordering.foldText !== undefined) {
      keys[i] = ordering.sortKey(key, method, i);
    }
  }
  return keys as SortKey[];
}

export function orderSortKeys(
  keys: readonly SortKey[],
  count: number,
  ordering: Ordering,
): Uint32Array {
  let strings = 0;
  let missing = 0;
  for (let i = 0; i < count; i++) {
    if (typeof keys[i] === 'string') strings++;
    else if (keys[i] === undefined) missing++;
  }
  if (strings + missing < count || ordering.collate !== undefined) {
    return orderByComparison(count, (a, b) => ordering.compare(keys[a], keys[b]));
  }
  if (missing === 0) return orderStrings(keys as string[], count, ordering.descending);
  return orderStringsWithGaps(keys as (string | undefined)[], count, missing, ordering);
}

/** Strings that are in order already, either way round, are not worth packing for the kernel. */
function orderStrings(keys: readonly string[], count: number, descending: boolean): Uint32Array {
  let inversions = 0;
  for (let i = 1; i < count; i++) {
    if (descending ? keys[i - 1] < keys[i] : keys[i] < keys[i - 1]) inversions++;
    if (inversions > 0 && inversions < i) return kernels.orderStrings(keys, count, descending);
  }
  const positions = scratch.positions(count);
  if (inversions > 0) positions.subarray(0, count).reverse();
  return positions;
}

function orderStringsWithGaps(
  keys: readonly (string | undefined)[],
  count: number,
  missing: number,
  { descending, missingFirst }: Ordering,
): Uint32Array {
  const present = new Array<string>(count - missing);
  const origins = scratch.uint32(present.length);
  const positions = scratch.uint32(count);
  for (let i = 0, next = 0, nextMissing = missingFirst ? 0 : present.length; i < count; i++) {
    const key = keys[i];
    if (key === undefined) {
      positions[nextMissing++] = i;
    } else {
      origins[next] = i;
      present[next++] = key;
    }
  }
  const ordered = orderStrings(present, present.length, descending);
  const start = missingFirst ? missing : 0;
  for (let i = 0; i < present.length; i++) positions[start + i] = origins[ordered[i]];
  return positions;
}

/** A stable sort of positions. It ends, with some permutation, whatever `compare` answers. */
export function orderByComparison(
  count: number,
  compare: (a: number, b: number) => number,
): Uint32Array {
  const positions = scratch.positions(count);
  positions.subarray(0, count).sort(compare);
  return positions;
}
