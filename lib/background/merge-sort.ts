import type { Pass } from '../algorithms/driver.js';
import type { Slicer } from './slicer.js';

type Compare = (a: number, b: number) => number;

/** A stable sort of positions that can pause after any element, for keys that kernels cannot sort. */
export async function mergeSortInSlices(
  slicer: Slicer,
  count: number,
  compare: Compare,
): Promise<Uint32Array> {
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  await slicer.each(count, (start, end) => {
    for (let i = start; i < end; i++) from[i] = i;
  });
  for (let width = 1; width < count; width *= 2) {
    await slicer.each(count, merging(from, to, width, compare));
    [from, to] = [to, from];
  }
  return from;
}

/** Returns a pass that merges neighbouring runs. Each call must start where the previous one ended. */
function merging(from: Uint32Array, to: Uint32Array, width: number, compare: Compare): Pass {
  let [left, middle, right, high] = [0, 0, 0, 0];
  return (start, end) => {
    for (let slot = start; slot < end; slot++) {
      if (slot === high) {
        left = slot;
        middle = right = Math.min(slot + width, from.length);
        high = Math.min(middle + width, from.length);
      }
      const takesRight = left === middle || (right < high && compare(from[right], from[left]) < 0);
      to[slot] = takesRight ? from[right++] : from[left++];
    }
  };
}
