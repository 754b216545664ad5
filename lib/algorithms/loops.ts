// The loops that call a callback once per element. Each is a Template, and runs over the positions
// `start…end` of one block.
import { scratch } from '../engine/scratch.js';
import type { Callback, Operation, Predicate } from '../rules/selector-types.js';
import type { Values } from '../storage/columns.js';
import { Deferred, isWorthDeferring } from '../storage/deferred.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Block, Contents, Rows } from '../storage/rows.js';
import type { View } from '../storage/view.js';
import { checkCombinedRoom } from '../support/heap.js';
import { Template } from '../support/template.js';

/** Some positions of the rows, in scratch memory. */
export interface Selection {
  readonly positions: Uint32Array;
  readonly count: number;
}

const selectLoop = new Template(
  <V, K>(
    block: Block<V, K>,
    start: number,
    end: number,
    predicate: Predicate<V, K>,
    wanted: boolean,
    into: Uint32Array,
    count: number,
  ) => {
    const { values, offset } = block;
    const keys = block.keyReader();
    const flip = +wanted;
    for (let i = start; i < end; i++) {
      into[count] = i;
      // Answers are often too irregular to predict, and comparing booleans would take a branch.
      count += +!predicate(values[i - offset], keys.at(i)) ^ flip;
    }
    return count;
  },
);

/** The positions for which `predicate` gives `wanted`. */
export function select<V, K>(
  rows: Rows<V, K>,
  predicate: Predicate<V, K>,
  wanted: boolean,
): Selection {
  const loop = rows.loopFor(selectLoop, predicate);
  const positions = scratch.uint32(rows.size);
  let count = 0;
  rows.each(0, rows.size, (block, start, end) => {
    count = loop(block, start, end, predicate, wanted, positions, count);
  });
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

/** Fills `into`, or a new array for the positions `first…last`. */
const mapLoop = new Template(
  <V, K, R>(
    block: Block<V, K>,
    start: number,
    end: number,
    transform: Callback<V, K, R>,
    first: number,
    last: number,
    into?: R[],
  ): R[] => {
    const { values, offset } = block;
    const keys = block.keyReader();
    const results = into ?? new Array<R>(last - first);
    for (let i = start; i < end; i++)
      results[i - first] = transform(values[i - offset], keys.at(i));
    return results;
  },
);

/** A new array of the results for the positions `start…end`, or those places of `into` filled. */
export function mapToArray<V, K, R>(
  rows: Rows<V, K>,
  transform: Callback<V, K, R>,
  start = 0,
  end = rows.size,
  into?: R[],
): R[] {
  const loop = rows.loopFor(mapLoop, transform);
  const first = into ? 0 : start;
  rows.each(start, end, (block, from, to) => {
    into = loop(block, from, to, transform, first, end, into);
  });
  return into ?? [];
}

/** A list of the result for each element. */
export function mapToList<V, K, R>(
  rows: Rows<V, K>,
  transform: Callback<V, K, R>,
): Contents<R, number> {
  return isWorthDeferring(rows.size)
    ? Deferred.list(rows.size, (start, end) => mapToArray(rows, transform, start, end))
    : new ListStorage(mapToArray(rows, transform));
}

const findLoop = new Template(
  <V, K>(
    block: Block<V, K>,
    start: number,
    end: number,
    predicate: Predicate<V, K>,
    wanted: boolean,
    step: 1 | -1,
  ) => {
    const { values, offset } = block;
    const keys = block.keyReader();
    for (let i = step > 0 ? start : end - 1; i >= start && i < end; i += step) {
      if (!predicate(values[i - offset], keys.at(i)) !== wanted) return i;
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
  return view.loopFor(findLoop, predicate)(view, from, view.size, predicate, wanted, 1);
}

/** The last position for which `predicate` gives `wanted`, or -1. */
export function findLast<V, K>(
  view: View<V, K>,
  predicate: Predicate<V, K>,
  wanted: boolean,
): number {
  return view.loopFor(findLoop, predicate)(view, 0, view.size, predicate, wanted, -1);
}

/** A `step` of -1 folds from the last position to the first. */
export const foldLoop = new Template(
  <V, K, A>(
    block: Block<V, K>,
    start: number,
    end: number,
    operation: Operation<V, K, A>,
    result: A,
    step: 1 | -1,
  ) => {
    const { values, offset } = block;
    const keys = block.keyReader();
    for (let i = step > 0 ? start : end - 1; i >= start && i < end; i += step) {
      result = operation(result, values[i - offset], keys.at(i));
    }
    return result;
  },
);

/** Writes the accumulator after each element to the next place of `results`. */
export const runningFoldLoop = new Template(
  <V, K, A>(
    block: Block<V, K>,
    start: number,
    end: number,
    operation: Operation<V, K, A>,
    result: A,
  ): A[] => {
    const { values, offset } = block;
    const keys = block.keyReader();
    const results = new Array<A>(end - start + 1);
    results[0] = result;
    for (let i = start; i < end; i++)
      results[i - start + 1] = result = operation(result, values[i - offset], keys.at(i));
    return results;
  },
);

/** Folds each element into the result for its group. */
export const groupFoldLoop = new Template(
  <V, K, A>(
    block: Block<V, K>,
    start: number,
    end: number,
    operation: Operation<V, K, A>,
    ids: Uint32Array,
    results: A[],
  ) => {
    const { values, offset } = block;
    const keys = block.keyReader();
    for (let i = start; i < end; i++)
      results[ids[i]] = operation(results[ids[i]], values[i - offset], keys.at(i));
  },
);

/** Takes one result per element, and may end the loop by returning true. */
export interface Sink {
  add(result: unknown, position: number): boolean | void;
}

/** For a callback that runs for its effects alone. */
export const discard: Sink = { add: () => undefined };

const feedLoop = new Template(
  <V, K>(
    block: Block<V, K>,
    start: number,
    end: number,
    selector: Callback<V, K, unknown>,
    sink: Sink,
  ) => {
    const { values, offset } = block;
    const keys = block.keyReader();
    for (let i = start; i < end; i++) {
      if (sink.add(selector(values[i - offset], keys.at(i)), i)) return true;
    }
    return false;
  },
);

/** Hands `sink` the selector's results for the positions `start…end`. Gives true if it ended that. */
export function feed<V, K>(
  rows: Rows<V, K>,
  selector: Callback<V, K, unknown>,
  sink: Sink,
  start = 0,
  end = rows.size,
): boolean {
  const loop = rows.loopFor(feedLoop, selector);
  return rows.each(start, end, (block, from, to) => loop(block, from, to, selector, sink));
}

const pairLoop = new Template(
  <A, B, R>(
    left: Values<A>,
    right: Values<B>,
    shift: number,
    count: number,
    combine: (a: A, b: B) => R,
  ) => {
    const results = new Array<R>(count);
    for (let i = 0; i < count; i++) results[i] = combine(left[i], right[i + shift]);
    return results;
  },
);

/** Combines each of the view's first `count` values with the one `shift` places on in `right`. */
export function combinePairs<A, K, B, R>(
  view: View<A, K>,
  right: Values<B>,
  shift: number,
  count: number,
  combine: (a: A, b: B) => R,
): R[] {
  checkCombinedRoom(view.method, count, combine);
  return view.loopFor(pairLoop, combine)(view.values, right, shift, count, combine);
}
