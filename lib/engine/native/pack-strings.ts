import { scratch } from '../scratch.js';

export type PackedStrings = [offsets: Uint32Array, text: Uint16Array];

/** Past these, copying the text costs more than a kernel saves, or takes too much memory. */
const MAX_MEAN_LENGTH = 512;
const MAX_TOTAL_LENGTH = 2 ** 29;

export function isWorthPacking(count: number, total: number): boolean {
  return total <= Math.min(count * MAX_MEAN_LENGTH, MAX_TOTAL_LENGTH);
}

/** Writes where each of `keys[start…end)` ends, counting on from `total`, and returns the last end. */
export function measureStrings(
  keys: readonly string[],
  start: number,
  end: number,
  offsets: Uint32Array,
  total: number,
): number {
  offsets[start] = total;
  for (let i = start; i < end; i++) offsets[i + 1] = total += keys[i].length;
  return total;
}

export function copyStrings(
  keys: readonly string[],
  start: number,
  end: number,
  [offsets, text]: PackedStrings,
): void {
  for (let i = start, at = offsets[start] | 0; i < end; i++) {
    const key = keys[i];
    for (let unit = 0; unit < key.length; unit++) text[at++] = key.charCodeAt(unit);
  }
}

/** Copies strings end to end for a kernel, or returns `undefined` if they are too long for that. */
export function packStrings(keys: readonly string[], count: number): PackedStrings | undefined {
  const offsets = scratch.uint32(count + 1);
  const total = measureStrings(keys, 0, count, offsets, 0);
  if (!isWorthPacking(count, total)) return undefined;
  const packed: PackedStrings = [offsets, scratch.uint16(total)];
  copyStrings(keys, 0, count, packed);
  return packed;
}
