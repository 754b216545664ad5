import { swapSlots } from '../storage/slots.js';

/** Each order of the positions below `size`, lexicographically. It yields the same array each time. */
export function* permutationsOf(size: number): Generator<Uint32Array> {
  const positions = new Uint32Array(size).map((_, i) => i);
  do yield positions;
  while (advance(positions));
}

/** Rearranges into the next order, unless this is the last. */
function advance(positions: Uint32Array): boolean {
  const last = positions.length - 1;
  let pivot = last - 1;
  while (pivot >= 0 && positions[pivot] > positions[pivot + 1]) pivot--;
  if (pivot < 0) return false;
  let successor = last;
  while (positions[successor] < positions[pivot]) successor--;
  swapSlots(positions, pivot, successor);
  for (let low = pivot + 1, high = last; low < high; low++, high--) swapSlots(positions, low, high);
  return true;
}
