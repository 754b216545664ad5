import type { Slicer } from './slicer.js';

/** A stable sort of positions that can pause after any element, for keys that kernels cannot sort. */
export async function mergeSortInSlices(
  slicer: Slicer,
  count: number,
  compare: (a: number, b: number) => number,
): Promise<Uint32Array> {
  let from = new Uint32Array(count);
  let to = new Uint32Array(count);
  await slicer.each(count, (start, end) => {
    for (let i = start; i < end; i++) from[i] = i;
  });
  for (let width = 1; width < count; width *= 2) {
    const merge = new Merge(from, to, width, compare);
    await slicer.each(count, (start, end) => merge.fill(start, end));
    [from, to] = [to, from];
  }
  return from;
}

/** Merges neighbouring runs of one width. */
class Merge {
  private left = 0;
  private middle = 0;
  private right = 0;
  private high = 0;

  constructor(
    private readonly from: Uint32Array,
    private readonly to: Uint32Array,
    private readonly width: number,
    private readonly compare: (a: number, b: number) => number,
  ) {}

  /** `start` must be the previous call's `end`. */
  fill(start: number, end: number): void {
    const { from, to, width, compare } = this;
    let { left, middle, right, high } = this;
    for (let slot = start; slot < end; slot++) {
      if (slot === high) {
        left = slot;
        middle = right = Math.min(slot + width, from.length);
        high = Math.min(middle + width, from.length);
      }
      const takesRight = left === middle || (right < high && compare(from[right], from[left]) < 0);
      to[slot] = takesRight ? from[right++] : from[left++];
    }
    Object.assign(this, { left, middle, right, high });
  }
}
