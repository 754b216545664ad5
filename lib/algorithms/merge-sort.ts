// A sort by comparison. Unlike the built-in one, it can have its comparison inlined.
import { scratch } from '../engine/scratch.js';
import { signOf, type Comparator } from '../rules/comparators.js';
import type { TextComparison } from '../rules/text-order.js';
import { arrayKindOf } from '../storage/array-kind.js';
import type { Block } from '../storage/rows.js';
import type { View } from '../storage/view.js';
import { labelled, labelOf, Template } from '../support/template.js';

/** Compares the rows at two positions. */
export type RowComparison = (a: number, b: number) => number;

/**
 * Merges the runs of width `first` in `from[start…end)` into runs of width `last`, with `to` as room.
 * Returns the array that holds the result.
 */
const mergeLoop = new Template(
  (
    compare: RowComparison,
    from: Uint32Array,
    to: Uint32Array,
    start: number,
    end: number,
    first: number,
    last: number,
  ) => {
    // Comparisons can be costly, and on runs this short insertion needs no more than merging.
    const run = 4;
    for (let i = start + 1; first === run && i < end; i++) {
      const position = from[i] | 0;
      let slot = i;
      for (; slot % run > 0 && compare(position, from[slot - 1] | 0) < 0; slot--)
        from[slot] = from[slot - 1];
      from[slot] = position;
    }
    for (let width = first; width < last; width *= 2) {
      for (let low = start; low < end; low += 2 * width) {
        const middle = Math.min(low + width, end);
        const high = Math.min(middle + width, end);
        let left = low;
        let right = middle;
        let slot = low;
        // Runs that are in order already, either way round, need no merging.
        const isLong = width > 2 * run;
        if (middle < high && (!isLong || compare(from[middle] | 0, from[middle - 1] | 0) < 0)) {
          if (isLong && compare(from[high - 1] | 0, from[low] | 0) < 0)
            while (right < high) to[slot++] = from[right++];
          while (left < middle && right < high)
            to[slot++] =
              compare(from[right] | 0, from[left] | 0) < 0 ? from[right++] : from[left++];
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

const RUN = 4;
/** Every block is four times a smaller one, since an even number of passes leaves it in `from`. */
const LEAST_BLOCK = RUN * 4 ** 3;

/** A stable sort of positions. It ends, with some permutation, whatever `compare` returns. */
export function mergeSort(count: number, compare: RowComparison): Uint32Array {
  const loop = mergeLoop.copyFor(labelOf(compare), 0, 8 * count);
  const [from, to] = [scratch.positions(count), scratch.uint32(count)];
  if (count <= LEAST_BLOCK) return loop(compare, from, to, 0, count, RUN, count);
  // Depth first, so that blocks are merged while their rows are still in the CPU's cache.
  const sortBlock = (start: number, width: number): Uint32Array => {
    const end = Math.min(start + width, count);
    if (width === LEAST_BLOCK) return loop(compare, from, to, start, end, RUN, width);
    const part = width / 4;
    for (let at = start; at < end; at += part) sortBlock(at, part);
    return loop(compare, from, to, start, end, part, Math.min(width, count));
  };
  let whole = LEAST_BLOCK;
  while (whole < count) whole *= 4;
  return sortBlock(0, whole);
}

const throughComparator = new Template(
  <V, K>(
    { values, keys }: Block<V, K>,
    comparator: Comparator<V, K>,
    signOrThrow: (result: unknown) => number,
  ): RowComparison =>
    (a, b) => {
      const result = comparator(values[a], values[b], keys.at(a), keys.at(b));
      return typeof result === 'number' ? result : signOrThrow(result);
    },
);

/** The comparison that a user's comparator makes of the rows of `view`. */
export function comparisonOf<V, K>(view: View<V, K>, comparator: Comparator<V, K>): RowComparison {
  const label = labelOf(comparator);
  const make = throughComparator.copyFor(label, arrayKindOf(view.values), 8 * view.size);
  const signOrThrow = (result: unknown): number => signOf(view.method, result);
  return labelled(label, make(view.block(), comparator, signOrThrow));
}

const throughText = new Template(
  (texts: readonly string[], collate: TextComparison, sign: number): RowComparison =>
    (a, b) =>
      sign * collate(texts[a], texts[b]),
);

export function comparisonOfTexts(
  texts: readonly string[],
  collate: TextComparison,
  descending: boolean,
): RowComparison {
  const label = labelOf(collate);
  const make = throughText.copyFor(label, 0, 8 * texts.length);
  return labelled(label, make(texts, collate, descending ? -1 : 1));
}
