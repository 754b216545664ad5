import { Total } from '../../rules/total.js';
import type { NumberArray } from '../kernels.js';

/** Adds in the order that `Total` defines. */
export function sum(values: NumberArray, count: number): number {
  const total = new Total('sum');
  for (let i = 0; i < count; i++) total.add(values[i], i);
  return total.sum as number;
}

/** The first or last position of a value equal to `sought`, or -1. */
export function find(values: NumberArray, count: number, sought: number, fromEnd: boolean): number {
  const step = fromEnd ? -1 : 1;
  const seeksNaN = Number.isNaN(sought);
  for (let i = fromEnd ? count - 1 : 0; i >= 0 && i < count; i += step) {
    if (seeksNaN ? Number.isNaN(values[i]) : values[i] === sought) return i;
  }
  return -1;
}

/** The first position of the least or greatest value other than NaN, or -1. */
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
