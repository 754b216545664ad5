import { LANES, Total } from '../../rules/total.js';
import type { NumberArray } from '../kernels.js';

const MAX_FEW = 4096;

/** Sums one lane at a time, which is fast while the values fit in the cache. */
function sumFew(values: NumberArray, count: number): number {
  let total = 0;
  for (let lane = 0; lane < LANES && lane < count; lane++) {
    let part = values[lane];
    for (let i = lane + LANES; i < count; i += LANES) part += values[i];
    total += part;
  }
  return total;
}

export function sum(values: NumberArray, count: number): number {
  if (count <= MAX_FEW) return sumFew(values, count);
  const total = new Total('sum');
  for (let i = 0; i < count; i++) total.add(values[i], i);
  return total.sum as number;
}

export function find(values: NumberArray, count: number, sought: number, fromEnd: boolean): number {
  const step = fromEnd ? -1 : 1;
  const seeksNaN = Number.isNaN(sought);
  for (let i = fromEnd ? count - 1 : 0; i >= 0 && i < count; i += step) {
    if (seeksNaN ? Number.isNaN(values[i]) : values[i] === sought) return i;
  }
  return -1;
}

export function findExtreme(values: NumberArray, count: number, greatest: boolean): number {
  const sign = greatest ? -1 : 1;
  let position = -1;
  let least = Infinity;
  for (let i = 0; i < count; i++) {
    const value = values[i] * sign;
    if (value < least || (position < 0 && value === least)) {
      least = value;
      position = i;
    }
  }
  return position;
}
