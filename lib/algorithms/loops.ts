// The loops that call a callback once per element. Each is a Template: see the rules there.
import { scratch } from '../engine/scratch.js';
import type { Callback, Operation, Predicate } from '../rules/selector-types.js';
import type { Values } from '../storage/columns.js';
import type { View } from '../storage/view.js';
import { checkCombinedRoom } from '../support/heap.js';
import { Template } from '../support/template.js';

/** Some positions of a view, in scratch memory. */
export interface Selection {
  readonly positions: Uint32Array;
  readonly count: number;
}

const selectLoop = new Template(
  <V, K>(view: View<V, K>, predicate: Predicate<V, K>, wanted: boolean, into: Uint32Array) => {
    const { values, size } = view;
    const keys = view.keyReader();
    const flip = +wanted;
    let count = 0;
    for (let i = 0; i < size; i++) {
      into[count] = i;
      // Answers are often too irregular to predict, and comparing booleans would take a branch.
      count += +!predicate(values[i], keys.at(i)) ^ flip;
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

/** The positions below `size` that a selection in ascending order leaves out. */
export function complementOf({ positions, count }: Selection, size: number): Selection {
  const rest = scratch.uint32(size + 1);
  for (let i = 0, passed = 0; i < size; i++) {
    rest[i - passed] = i;
    passed += +(passed < count && positions[passed] === i);
  }
  return { positions: rest, count: size - count };
}

const mapLoop = new Template(
  <V, K, R>(view: View<V, K>, transform: Callback<V, K, R>, start: number): R[] => {
    const { values, size } = view;
    const keys = view.keyReader();
    const results = new Array<R>(size);
    for (let i = start; i < size; i++) {
      results[i] = transform(values[i], keys.at(i));
    }
    return results;
  },
);

/** The result for each element from `start` on, at the element's own position. */
export function mapToArray<V, K, R>(
  view: View<V, K>,
  transform: Callback<V, K, R>,
  start = 0,
): R[] {
  return view.loopFor(mapLoop, transform)(view, transform, start);
}

const findLoop = new Template(
  <V, K>(
    view: View<V, K>,
    predicate: Predicate<V, K>,
    wanted: boolean,
    from: number,
    step: number,
  ) => {
    const { values, size } = view;
    const keys = view.keyReader();
    for (let i = from | 0; i >>> 0 < size; i = (i + step) | 0) {
      if (!predicate(values[i], keys.at(i)) !== wanted) return i;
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

/** The last position for which `predicate` gives `wanted`, or -1. */
export function findLast<V, K>(
  view: View<V, K>,
  predicate: Predicate<V, K>,
  wanted: boolean,
): number {
  return view.loopFor(findLoop, predicate)(view, predicate, wanted, view.size - 1, -1);
}

const foldLoop = new Template(
  <V, K, A>(
    view: View<V, K>,
    operation: Operation<V, K, A>,
    initial: A,
    from: number,
    step: number,
  ) => {
    const { values, size } = view;
    const keys = view.keyReader();
    let result = initial;
    for (let i = from | 0; i >>> 0 < size; i = (i + step) | 0) {
      result = operation(result, values[i], keys.at(i));
    }
    return result;
  },
);

/** Folds from position `from` to the end, or with a `step` of -1 to the start. */
export function foldFrom<V, K, A>(
  view: View<V, K>,
  operation: Operation<V, K, A>,
  initial: A,
  from: number,
  step: 1 | -1,
): A {
  return view.loopFor(foldLoop, operation)(view, operation, initial, from, step);
}

const visitLoop = new Template(<V, K>(view: View<V, K>, action: Callback<V, K, unknown>) => {
  const { values, size } = view;
  const keys = view.keyReader();
  for (let i = 0; i < size; i++) action(values[i], keys.at(i));
});

export function visit<V, K>(view: View<V, K>, action: Callback<V, K, unknown>): void {
  view.loopFor(visitLoop, action)(view, action);
}

/** Takes one result per element, and may end the loop by returning true. */
export interface Sink {
  add(result: unknown, position: number): boolean | void;
}

const feedLoop = new Template(
  <V, K>(view: View<V, K>, selector: Callback<V, K, unknown>, sink: Sink, start: number) => {
    const { values, size } = view;
    const keys = view.keyReader();
    for (let i = start; i < size; i++) {
      if (sink.add(selector(values[i], keys.at(i)), i)) return i + 1;
    }
    return size;
  },
);

/** Hands `sink` the selector's results from `start` on. Gives the position after the last one. */
export function feed<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
  sink: Sink,
  start = 0,
): number {
  return view.loopFor(feedLoop, selector)(view, selector, sink, start);
}

const pairLoop = new Template(
  <A, B, R>(
    left: Values<A>,
    right: Values<B>,
    offset: number,
    count: number,
    combine: (a: A, b: B) => R,
  ) => {
    const results = new Array<R>(count);
    for (let i = 0; i < count; i++) results[i] = combine(left[i], right[i + offset]);
    return results;
  },
);

/** Combines each of the view's first `count` values with the one `offset` places on in `right`. */
export function combinePairs<A, K, B, R>(
  view: View<A, K>,
  right: Values<B>,
  offset: number,
  count: number,
  combine: (a: A, b: B) => R,
): R[] {
  checkCombinedRoom(view.method, count, combine);
  return view.loopFor(pairLoop, combine)(view.values, right, offset, count, combine);
}
