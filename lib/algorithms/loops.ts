// The loops that call a callback once per element. Each is a Template, and runs over one Block.
import { scratch } from '../engine/scratch.js';
import { checkFirstResult } from '../rules/predicates.js';
import type { Callback, Operation, Predicate, Reader } from '../rules/selector-types.js';
import { elementOf } from '../storage/array-kind.js';
import { inChunks, isWorthChunking } from '../storage/chunked-list.js';
import type { Contents } from '../storage/contents.js';
import type { Block, Rows } from '../storage/rows.js';
import type { Values } from '../storage/typed-arrays.js';
import type { View } from '../storage/view.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { filled, sampleOf, STRETCH } from '../support/long-arrays.js';
import { Template } from '../support/template.js';

/** Some positions of the rows, in a driver's memory. */
export interface Selection {
  readonly positions: Uint32Array;
  readonly count: number;
}

/** Whether `test` passes the element at `position`, which is the first that it gets. */
function passesFirst<V, K>(rows: Rows<V, K>, test: Predicate<V, K>, position: number): boolean {
  const { values, keys, start, offset } = rows.block(position, position + 1, test);
  const value = elementOf(values, start);
  return !!checkFirstResult(rows.method, test, value, test(value, keys.at(offset + start)));
}

const selectLoop = new Template(
  <V, K>(block: Block<V, K>, test: Predicate<V, K>, flip: number, into: Uint32Array, n: number) => {
    const { values, keys, start, end, offset } = block;
    for (let i = start | 0; i < end; i++) {
      into[n] = offset + i;
      // Results are often too irregular to predict, and comparing booleans would take a branch.
      n += +!test(values[i], keys.at(offset + i)) ^ flip;
    }
    return n;
  },
);

/** The positions for which `test` returns `wanted`. */
export function select<V, K>(rows: Rows<V, K>, test: Predicate<V, K>, wanted: boolean): Selection {
  const loop = rows.loopFor(selectLoop, test);
  const positions = scratch.uint32(rows.size);
  positions[0] = 0;
  let count = +(rows.size > 0 && passesFirst(rows, test, 0) === wanted);
  for (let at = 1, block; at < rows.size; at = block.offset + block.end)
    count = loop((block = rows.block(at, rows.size, test)), test, +wanted, positions, count);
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
    map: Callback<V, K, R>,
    first: number,
    last: number,
    into?: R[],
  ) => {
    const { values, keys, start, end, offset } = block;
    const results = into ?? new Array<R>(last - first);
    const shift = offset - first;
    for (let i = start | 0; i < end; i++) results[shift + i] = map(values[i], keys.at(offset + i));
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
  transform = rows.readerOf(transform);
  const loop = rows.loopFor(mapLoop, transform);
  if (into !== undefined || end - start <= STRETCH)
    return mapBlocks(rows, loop, transform, into ? 0 : start, start, end, into);
  return filled(rows.method, end - start, (from, to, results) =>
    mapBlocks(rows, loop, transform, start, start + from, start + to, results),
  );
}

/** `first` is the position whose result stands first in `into`. */
function mapBlocks<V, K, R>(
  rows: Rows<V, K>,
  loop: typeof mapLoop.plain,
  transform: Callback<V, K, R>,
  first: number,
  start: number,
  end: number,
  into?: R[],
): R[] {
  for (let block; start < end; start = block.offset + block.end)
    into = loop((block = rows.block(start, end, transform)), transform, first, end, into);
  return into ?? [];
}

/** A list of the result for each element. */
export function mapToList<V, K, R>(rows: Rows<V, K>, map: Callback<V, K, R>): Contents<R, number> {
  if (!isWorthChunking(rows.size)) return mapToArray(rows, map);
  const guard = new HeapGuard(rows.method);
  return inChunks(rows.size, (start, end) => {
    const chunk = mapToArray(rows, map, start, end);
    if (end < rows.size) guard.keep(sampleOf(chunk, chunk.length), 0, chunk.length);
    return chunk;
  });
}

const findLoop = new Template(
  <V, K>(block: Block<V, K>, test: Predicate<V, K>, wanted: boolean, step: 1 | -1) => {
    const { values, keys, start, end, offset } = block;
    const stop = step > 0 ? end : start - 1;
    // One way out, since a `return` that has never run keeps V8 from hoisting checks.
    let i = (step > 0 ? start : end - 1) | 0;
    while (i !== stop && !test(values[i], keys.at(offset + i)) === wanted) i = (i + step) | 0;
    return i === stop ? -1 : offset + i;
  },
);

/** The first position, from `from` on, for which `test` returns `wanted`, or -1. */
export function findFirst<V, K>(
  view: View<V, K>,
  test: Predicate<V, K>,
  wanted: boolean,
  from = 0,
): number {
  if (from >= view.size) return -1;
  if (passesFirst(view, test, from) === wanted) return from;
  return view.loopFor(findLoop, test)(view.block(from + 1), test, wanted, 1);
}

/** The last position for which `test` returns `wanted`, or -1. */
export function findLast<V, K>(view: View<V, K>, test: Predicate<V, K>, wanted: boolean): number {
  const last = view.size - 1;
  if (last < 0 || passesFirst(view, test, last) === wanted) return last;
  return view.loopFor(findLoop, test)(view.block(0, last), test, wanted, -1);
}

/** A `step` of -1 folds from the last position to the first. */
export const foldLoop = new Template(
  <V, K, A>(block: Block<V, K>, operation: Operation<V, K, A>, result: A, step: 1 | -1) => {
    const { values, keys, start, end, offset } = block;
    const stop = step > 0 ? end : start - 1;
    for (let i = (step > 0 ? start : end - 1) | 0; i !== stop; i = (i + step) | 0)
      result = operation(result, values[i], keys.at(offset + i));
    return result;
  },
);

/** Puts `result` at the block's start in `into`, and after it the accumulator after each element. */
const runningFoldLoop = new Template(
  <V, K, A>(block: Block<V, K>, operation: Operation<V, K, A>, result: A, into?: A[]): A[] => {
    const { values, keys, start, end, offset } = block;
    const results = into ?? new Array<A>(end + 1);
    results[start] = result;
    for (let i = start | 0; i < end; i++)
      results[i + 1] = result = operation(result, values[i], keys.at(offset + i));
    return results;
  },
);

/** Returns `initial`, and the accumulator after each element. */
export function runningFoldOf<V, K, A>(view: View<V, K>, op: Operation<V, K, A>, initial: A): A[] {
  const loop = view.loopFor(runningFoldLoop, op);
  return filled<A>(view.method, view.size + 1, (start, end, into) =>
    into
      ? loop(view.block(start - 1, end - 1), op, into[start - 1], into)
      : loop(view.block(0, end - 1), op, initial),
  );
}

export const visitLoop = new Template(<V, K>(block: Block<V, K>, action: Reader<V, K>) => {
  const { values, keys, start, end, offset } = block;
  for (let i = start | 0; i < end; i++) action(values[i], keys.at(offset + i));
});

/** Takes one result per element, and may end the loop by returning true. */
export interface Sink {
  add(result: unknown, position: number): boolean | void;
}

const feedLoop = new Template(<V, K>(block: Block<V, K>, selector: Reader<V, K>, sink: Sink) => {
  const { values, keys, start, end, offset } = block;
  for (let i = start | 0; i < end; i++)
    if (sink.add(selector(values[i], keys.at(offset + i)), offset + i)) return true;
  return false;
});

/** Hands `sink` the selector's results for the positions `start…end`. Returns true if the sink stopped early. */
export function feed<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
  sink: Sink,
  start = 0,
  end = rows.size,
): boolean {
  selector = rows.readerOf(selector);
  const loop = rows.loopFor(feedLoop, selector);
  for (let block; start < end; start = block.offset + block.end)
    if (loop((block = rows.block(start, end, selector)), selector, sink)) return true;
  return false;
}

export const pairOf = <A, B>(a: A, b: B): [A, B] => [a, b];

/** Checks for `count` results of `combine`, whose size is known only if it is `pairOf`. */
export function checkPairsFit(method: string, count: number, combine: unknown): void {
  if (combine === pairOf) checkFits(method, count, 'pairs');
}

const pairLoop = new Template(
  <A, B, R>(
    left: Values<A>,
    right: Values<B>,
    shift: number,
    combine: (a: A, b: B) => R,
    start: number,
    end: number,
    into?: R[],
  ) => {
    const results = into ?? new Array<R>(end);
    for (let i = start | 0; i < end; i++) results[i] = combine(left[i], right[i + shift]);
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
  checkPairsFit(view.method, count, combine);
  const loop = view.loopBeside(right, pairLoop, combine);
  return filled<R>(view.method, count, (start, end, into) =>
    loop(view.values, right, shift, combine, start, end, into),
  );
}
