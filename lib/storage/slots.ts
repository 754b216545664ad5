// What lists and keyed storage have in common when they rearrange their arrays in place.
import { MAX_LIST_SIZE } from '../support/limits.js';
import type { Values } from './typed-arrays.js';

export function swapSlots<V>(values: Values<V>, first: number, second: number): void {
  const value = values[first];
  values[first] = values[second];
  values[second] = value;
}

/** Shifts the values between the two slots by one, towards `from`. */
export function moveSlot<V>(values: Values<V>, from: number, to: number): void {
  const value = values[from];
  const step = from < to ? 1 : -1;
  for (let slot = from; slot !== to; slot += step) values[slot] = values[slot + step];
  values[to] = value;
}

/** Spare places to leave before `size` elements, so that adding at the front is O(1) amortised. */
export function roomAtFront(size: number): number {
  return Math.min(size >>> 1, MAX_LIST_SIZE - size);
}
