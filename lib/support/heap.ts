// A full heap ends the process, so whatever takes much of it asks here first. A size that is known is
// checked once. Work that keeps what callbacks and sources make asks again every so many elements.
import { failure } from './errors.js';
import { hasHeapRoom, hasRoomOnceCollected } from './heap-room.js';

/** The least that V8 takes for each, with its place in the result. */
export const BYTES = { elements: 8, entries: 16, pairs: 72, collections: 128 } as const;
/** Asking takes a microsecond, so less than this is taken to fit. */
const ALWAYS_FITS = 2 ** 20;
/** What grows one element at a time asks after this many. A power of two, as a table's capacity is. */
export const GROWTH_STEP = 1024;
/** V8 moves a full array to one that is half as long again. */
const REGROWTH_BYTES = 1.5 * BYTES.elements;
/** For each key that a table has the capacity for. */
const TABLE_BYTES = { Map: 28, Set: 20, object: 24 } as const;

/** Throws unless a garbage collection makes room for `bytes`. */
function collectOrRefuse(method: string, what: string, bytes: number, isGrowing: boolean): void {
  const message = `${what} cannot fit in the heap. Use a Sequence, or raise --max-old-space-size`;
  const error = failure('ERR_KOLLECT_TOO_LARGE', method, message);
  // Until its stack is read, an error holds each frame's `this`, and so all that has filled the heap.
  // Made after the collection, it would show that to the next one, which starts at once, as alive.
  void error.stack;
  if (!hasRoomOnceCollected(bytes, isGrowing)) throw error;
}

/** Refuses `what`, which takes about `bytes` more of the heap, unless it fits. */
export function checkRoom(method: string, bytes: number, what: string): void {
  if (bytes > ALWAYS_FITS && !hasHeapRoom(bytes)) collectOrRefuse(method, what, bytes, false);
}

/** `extra` is the bytes that they hold besides. */
export function checkHeapRoom(
  method: string,
  count: number,
  kind: keyof typeof BYTES,
  extra = 0,
): void {
  const bytes = count * BYTES[kind] + extra;
  if (bytes > ALWAYS_FITS) checkRoom(method, bytes, `${count} ${kind}`);
}

/** Checks for an array of `length`. */
export function checkArrayRoom(method: string, length: number): void {
  if (length > ALWAYS_FITS / 8) checkHeapRoom(method, length, 'elements');
}

export const pairOf = <A, B>(a: A, b: B): [A, B] => [a, b];

/** Checks for `count` results of `combine`, whose size is known only if it is `pairOf`. */
export function checkCombinedRoom(method: string, count: number, combine: unknown): void {
  if (combine === pairOf) checkHeapRoom(method, count, 'pairs');
}

/** Asks now whether work that holds `count` elements may go on, and take `bytes` more in one piece. */
export function checkProgress(method: string, count: number, bytes = 0): void {
  if (!hasHeapRoom(bytes)) collectOrRefuse(method, `more than ${count} elements`, bytes, true);
}

const isDue = (count: number): boolean => (count & (GROWTH_STEP - 1)) === 0 && count > 0;

/** For each element of such work, with the number before it. It seldom asks. */
export function checkStep(method: string, count: number): void {
  if (isDue(count)) checkProgress(method, count);
}

/** As `checkStep`, before a push onto an array of `length` that V8 may have to move at any time. */
export function checkPush(method: string, length: number): void {
  if (isDue(length)) checkProgress(method, length, REGROWTH_BYTES * length);
}

/**
 * As `checkStep`, before `key` goes into a table, which V8 doubles when its size is a power of two.
 * `listed` is the length of the arrays of keys and values that grow beside it.
 */
export function checkNewKey(
  method: string,
  table: ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>,
  key: unknown,
  listed = 0,
): void {
  const { size } = table;
  if (!isDue(size) || table.has(key)) return;
  const doubled =
    (size & (size - 1)) === 0 ? 2 * size * TABLE_BYTES['get' in table ? 'Map' : 'Set'] : 0;
  checkProgress(method, Math.max(size, listed), Math.max(doubled, BYTES.entries * listed));
}

/** An object's table is at most two thirds full. */
function tableBytes(kind: keyof typeof TABLE_BYTES, size: number): number {
  return TABLE_BYTES[kind] * 2 ** Math.ceil(Math.log2(kind === 'object' ? 1.5 * size : size));
}

/** Checks for a new table of `size` keys, and for those that it outgrows, which V8 may not free in time. */
export function checkTableRoom(method: string, kind: keyof typeof TABLE_BYTES, size: number): void {
  if (size > GROWTH_STEP) checkRoom(method, 2 * tableBytes(kind, size), `${size} entries`);
}

/** As `checkStep`, before an object with `count` names gets another. */
export function checkNewName(method: string, count: number): void {
  if (!isDue(count)) return;
  const next = tableBytes('object', count + GROWTH_STEP);
  checkProgress(method, count, next > tableBytes('object', count) ? next : 0);
}
