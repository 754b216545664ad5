// Statistics over a moving frame of rows, in time that does not depend on its width. The rows are cut into
// stretches as long as a frame, so that each frame is the end of one stretch and the start of the next. Nothing
// is ever subtracted, so a value that has left the frame has no effect.
import { scratch } from '../engine/scratch.js';

/** How many rows before and after a row its frame takes in. Either may be Infinity. */
export interface Span {
  readonly preceding: number;
  readonly following: number;
}

/** Rows in the order of a window: those of partition `p` are at `starts[p]…starts[p + 1]`. */
export interface Partitions {
  readonly starts: Uint32Array;
  readonly count: number;
  readonly size: number;
}

/** The sum of each row's frame. */
export function frameSums(
  values: Float64Array,
  { starts, count, size }: Partitions,
  { preceding, following }: Span,
): Float64Array {
  const [sums, toEnd, fromStart] = [
    scratch.float64(size),
    scratch.float64(size),
    scratch.float64(size),
  ];
  for (let partition = 0; partition < count; partition++) {
    const [start, end] = [starts[partition] | 0, starts[partition + 1] | 0];
    const [before, after] = [
      Math.min(preceding, end - start) | 0,
      Math.min(following, end - start) | 0,
    ];
    const width = before + after + 1;
    for (let first = start; first < end; first += width) {
      const last = Math.min(first + width, end) - 1;
      for (let i = first, sum = 0; i <= last; i++) fromStart[i] = sum += values[i];
      for (let i = last, sum = 0; i >= first; i--) toEnd[i] = sum += values[i];
    }
    for (let i = start, next = start + width; i < end; i++) {
      const [low, high] = [Math.max(i - before, start), Math.min(i + after, end - 1)];
      if (low === next) next += width;
      sums[i] =
        high >= next
          ? toEnd[low] + fromStart[high]
          : low === next - width
            ? fromStart[high]
            : toEnd[low];
    }
  }
  return sums;
}

/** The place of the first least value of each row's frame, or -1 if all are NaN. */
export function frameLeaders(
  values: Float64Array,
  { starts, count, size }: Partitions,
  { preceding, following }: Span,
): Int32Array {
  const leaders = scratch.int32(size);
  // The rows that may yet lead a frame, in order of both place and value.
  const queue = scratch.int32(size);
  for (let partition = 0; partition < count; partition++) {
    const [start, end] = [starts[partition] | 0, starts[partition + 1] | 0];
    const [before, after] = [
      Math.min(preceding, end - start) | 0,
      Math.min(following, end - start) | 0,
    ];
    for (let i = start, next = start, head = 0, tail = 0; i < end; i++) {
      for (; next < end && next <= i + after; next++) {
        const value = values[next];
        if (value !== value) continue;
        while (tail > head && values[queue[tail - 1]] > value) tail--;
        queue[tail++] = next;
      }
      if (head < tail && queue[head] < i - before) head++;
      leaders[i] = head < tail ? queue[head] : -1;
    }
  }
  return leaders;
}
