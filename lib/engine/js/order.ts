import type { Direction } from '../../rules/order.js';
import { Template } from '../../support/template.js';
import { scratch } from '../scratch.js';

/** A stable, ascending merge sort of `from[start…end)` by key. Returns the array with the result. */
const mergeSort = new Template(
  <T>(keys: ArrayLike<T>, from: Uint32Array, to: Uint32Array, start: number, end: number) => {
    const run = 12;
    for (let low = start; low < end; low += run) {
      const high = Math.min(low + run, end);
      for (let i = low + 1; i < high; i++) {
        const position = from[i];
        const key = keys[position];
        let slot = i;
        for (; slot > low && key < keys[from[slot - 1]]; slot--) from[slot] = from[slot - 1];
        from[slot] = position;
      }
    }
    for (let width = run; width < end - start; width *= 2) {
      for (let low = start; low < end; low += 2 * width) {
        const middle = Math.min(low + width, end);
        const high = Math.min(middle + width, end);
        let left = low;
        let right = middle;
        let slot = low;
        if (middle < high && keys[from[middle]] < keys[from[middle - 1]]) {
          while (left < middle && right < high) {
            to[slot++] = keys[from[right]] < keys[from[left]] ? from[right++] : from[left++];
          }
        }
        while (left < middle) to[slot++] = from[left++];
        while (right < high) to[slot++] = from[right++];
      }
      const merged = to;
      to = from;
      from = merged;
    }
    return from;
  },
);

const sortByNumber = mergeSort.copy();
const sortByString = mergeSort.copy();

// Reversing before and after an ascending sort makes a stable descending sort.
function sortPositions<T>(
  sort: typeof mergeSort.plain,
  keys: ArrayLike<T>,
  positions: Uint32Array,
  start: number,
  end: number,
  descending: boolean,
): void {
  if (descending) positions.subarray(start, end).reverse();
  const sorted = sort(keys, positions, scratch.uint32(end), start, end);
  if (sorted !== positions) for (let i = start; i < end; i++) positions[i] = sorted[i];
  if (descending) positions.subarray(start, end).reverse();
}

/** The positions of `keys` in stable order. NaN is a missing key. */
export function orderNumbers(keys: Float64Array, count: number, direction: Direction): Uint32Array {
  const positions = scratch.uint32(count);
  let missing = 0;
  for (let i = 0; i < count; i++) if (Number.isNaN(keys[i])) missing++;
  const start = direction.missingFirst ? missing : 0;
  let nextPresent = start;
  let nextMissing = direction.missingFirst ? 0 : count - missing;
  for (let i = 0; i < count; i++) {
    positions[Number.isNaN(keys[i]) ? nextMissing++ : nextPresent++] = i;
  }
  sortPositions(sortByNumber, keys, positions, start, nextPresent, direction.descending);
  return positions;
}

/** The positions of `keys` in stable order by UTF-16 code unit. */
export function orderStrings(
  keys: readonly string[],
  count: number,
  descending: boolean,
): Uint32Array {
  const positions = scratch.positions(count);
  sortPositions(sortByString, keys, positions, 0, count, descending);
  return positions;
}

/** Writes `values` to `sorted` in stable order. */
export function sortNumbers(
  values: Float64Array,
  count: number,
  direction: Direction,
  sorted: Float64Array,
): void {
  const source = values.subarray(0, count);
  // The built-in sort is faster, but it separates 0 from -0 and always puts NaN last.
  if (!source.some((value) => value !== value || Object.is(value, -0))) {
    sorted.set(source);
    const result = sorted.subarray(0, count).sort();
    if (direction.descending) result.reverse();
    return;
  }
  const positions = orderNumbers(values, count, direction);
  for (let i = 0; i < count; i++) sorted[i] = values[positions[i]];
}
