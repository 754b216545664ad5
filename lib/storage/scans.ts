// The loops that call a callback once per element. Each is a Template: see the rules there.
import type { KeyList } from '../engine/ordering.js';
import { scratch } from '../engine/scratch.js';
import type { Callback, Predicate } from '../values/selector-types.js';
import { Template } from '../values/template.js';
import type { View } from './view.js';

/** Some positions of a view, in scratch memory. */
export interface Selection {
  readonly positions: Uint32Array;
  readonly count: number;
}

const selectLoop = new Template(
  <V, K>(view: View<V, K>, predicate: Predicate<V, K>, wanted: boolean, into: Uint32Array) => {
    const { values, keys, size } = view;
    let count = 0;
    for (let i = 0; i < size; i++) {
      into[count] = i;
      // No branch here: a predicate's answers are often too irregular to predict.
      count += +(!predicate(values[i], keys === undefined ? (i as K) : keys[i]) !== wanted);
    }
    return count;
  },
);

/** The positions for which `predicate` gives `wanted`. */
export function select<V, K>(
  view: View<V, K>,
  predicate: Predicate<V, K>,
  wanted: boolean,
): Selection {
  const positions = scratch.uint32(view.size);
  const count = view.loopFor(selectLoop, predicate)(view, predicate, wanted, positions);
  return { positions, count };
}

const mapLoop = new Template(
  <V, K, R>(view: View<V, K>, transform: Callback<V, K, R>, start: number): R[] => {
    const { values, keys, size } = view;
    const results = new Array<R>(size);
    for (let i = start; i < size; i++) {
      results[i] = transform(values[i], keys === undefined ? (i as K) : keys[i]);
    }
    return results;
  },
);

export function mapToArray<V, K, R>(view: View<V, K>, transform: Callback<V, K, R>): R[] {
  return view.loopFor(mapLoop, transform)(view, transform, 0);
}

const numberLoop = new Template(
  <V, K>(view: View<V, K>, selector: Callback<V, K, unknown>, into: Float64Array) => {
    const { values, keys, size } = view;
    for (let i = 0; i < size; i++) {
      const key = selector(values[i], keys === undefined ? (i as K) : keys[i]);
      if (typeof key !== 'number') return { position: i, key };
      into[i] = key;
    }
    return undefined;
  },
);

/** One key per element. They go to scratch memory until one turns out not to be a number. */
export function gatherKeys<V, K>(view: View<V, K>, selector: Callback<V, K, unknown>): KeyList {
  const numbers = scratch.float64(view.size);
  const odd = view.loopFor(numberLoop, selector)(view, selector, numbers);
  if (odd === undefined) return numbers;
  const keys = view.loopFor(mapLoop, selector)(view, selector, odd.position + 1);
  keys[odd.position] = odd.key;
  for (let i = 0; i < odd.position; i++) keys[i] = numbers[i];
  return keys;
}

const findLoop = new Template(
  <V, K>(
    view: View<V, K>,
    predicate: Predicate<V, K>,
    wanted: boolean,
    from: number,
    step: number,
  ) => {
    const { values, keys, size } = view;
    for (let i = from; i >= 0 && i < size; i += step) {
      if (!predicate(values[i], keys === undefined ? (i as K) : keys[i]) !== wanted) return i;
    }
    return -1;
  },
);

/** The first position, from `from` on, for which `predicate` gives `wanted`, or -1. */
export function findFirst<V, K>(
  view: View<V, K>,
  predicate: Predicate<V, K>,
  wanted: boolean,
  from = 0,
): number {
  return view.loopFor(findLoop, predicate)(view, predicate, wanted, from, 1);
}
