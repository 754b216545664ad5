import type { SelectedKey } from '../kernels.js';
import { scratch } from '../scratch.js';

/** With fewer keys than this, all of them are sorted. */
const MIN_SAMPLED_COUNT = 512;
const GOLDEN_RATIO = 0.6180339887498949;
const EVERYTHING = [-Infinity, Infinity] as const;

/**
 * The key that a sort would put at `rank`, in linear time. NaN is left out.
 * Estimates bounds around `rank` from a sample, and sorts only the keys between them.
 */
export function selectNumbers(
  keys: Float64Array,
  count: number,
  rank: number,
  descending: boolean,
): SelectedKey {
  const sign = descending ? -1 : 1;
  const kept = scratch.float64(count);
  const bracket =
    count < MIN_SAMPLED_COUNT ? EVERYTHING : estimateBracket(keys, count, rank, sign, kept);
  let counts = keepBetween(keys, count, sign, bracket, kept);
  if (rank < counts.below || Math.min(rank + 2, counts.present) > counts.below + counts.inside) {
    counts = keepBetween(keys, count, sign, EVERYTHING, kept);
  }
  const { present, below, inside } = counts;
  kept.subarray(0, inside).sort();
  const at = (place: number): number => (place < present ? kept[place - below] * sign + 0 : NaN);
  return { key: at(rank), next: at(rank + 1), present };
}

function estimateBracket(
  keys: Float64Array,
  count: number,
  rank: number,
  sign: number,
  buffer: Float64Array,
): [low: number, high: number] {
  const size = Math.floor(4 * Math.sqrt(count));
  const margin = Math.floor(2 * Math.sqrt(size));
  let taken = 0;
  for (let i = 0; i < size; i++) {
    const key = keys[Math.floor(((i * GOLDEN_RATIO) % 1) * count)];
    if (key === key) buffer[taken++] = key * sign;
  }
  const sample = buffer.subarray(0, taken).sort();
  const middle = Math.floor((rank * size) / count);
  return [sample[middle - margin] ?? -Infinity, sample[middle + margin] ?? Infinity];
}

function keepBetween(
  keys: Float64Array,
  count: number,
  sign: number,
  [low, high]: readonly [number, number],
  kept: Float64Array,
): { present: number; below: number; inside: number } {
  let present = 0;
  let below = 0;
  let inside = 0;
  for (let i = 0; i < count; i++) {
    const key = keys[i] * sign;
    kept[inside] = key;
    present += +(key === key);
    below += +(key < low);
    inside += +(key >= low) & +(key <= high);
  }
  return { present, below, inside };
}
