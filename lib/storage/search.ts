import { equal } from '../values/equality.js';
import { findFirst } from './scans.js';
import type { View } from './view.js';

/** The first position that holds a value equal to `sought`, or -1. */
export function positionOfValue<V, K>(view: View<V, K>, sought: unknown): number {
  return findFirst(view, (value) => equal(value, sought, view.method), true);
}
