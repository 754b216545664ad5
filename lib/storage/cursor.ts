// A collection's iterators. One that has ended keeps nothing alive.
import { isUnboxed } from './array-kind.js';
import { LogEntry, type Snapshot } from './snapshot.js';
import type { Values } from './typed-arrays.js';

/** A write that never comes, and one that has come. */
const [NEVER, WRITTEN] = [new LogEntry(), new LogEntry()];
WRITTEN.next = WRITTEN;
const NOTHING: never[] = [];

/** Iterates over `array[start…end)`, which is pinned or belongs to `snapshot`. */
export class Cursor<V> implements IterableIterator<V> {
  #array: Readonly<Values<unknown>>;
  #slot: number;
  readonly #end: number;
  /** The end, if there is no snapshot to consult, and otherwise 0. */
  readonly #pinnedEnd: number;
  readonly #isUnboxed: boolean;
  #snapshot: Snapshot<unknown> | undefined;
  /** Until this write comes, `#array` can be read directly. */
  #entry: LogEntry;

  constructor(
    array: Readonly<Values<unknown>>,
    start: number,
    end: number,
    snapshot?: Snapshot<unknown>,
  ) {
    this.#array = array;
    this.#slot = start;
    this.#end = end;
    this.#pinnedEnd = snapshot === undefined ? end : 0;
    this.#isUnboxed = snapshot !== undefined && isUnboxed(array);
    this.#snapshot = snapshot;
    this.#entry = snapshot === undefined ? NEVER : snapshot.isDirect ? snapshot.entry : WRITTEN;
  }

  next(): IteratorResult<V, undefined> {
    const slot = this.#slot;
    let done = false;
    let value: unknown;
    if (slot < this.#pinnedEnd) {
      value = this.#array[slot];
      this.#slot = slot + 1;
    } else if ((done = slot >= this.#end)) {
      this.return();
    } else if (this.#entry.next === undefined) {
      // To V8 these are two reads, and the first meets no boxed array.
      value = this.#isUnboxed ? this.#array[slot] : this.#array[slot];
      this.#slot = slot + 1;
    } else {
      const snapshot = this.#snapshot as Snapshot<unknown>;
      value = this.#array === snapshot.log.keys ? snapshot.keyIn(slot) : snapshot.valueIn(slot);
      this.#slot = snapshot.after(slot);
    }
    // One result object for all cases, which lets V8 leave it unallocated.
    return { done, value } as IteratorResult<V>;
  }

  return(): IteratorResult<V, undefined> {
    this.#snapshot?.close();
    this.#snapshot = undefined;
    this.#array = NOTHING;
    this.#entry = NEVER;
    this.#slot = this.#end;
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Iterates over the values or the keys of a snapshot, and closes it at the end. */
export function cursorOver<V>(
  snapshot: Snapshot<unknown>,
  of: 'values' | 'keys' = 'values',
): Cursor<V> {
  return new Cursor(snapshot.log[of] as unknown[], snapshot.start, snapshot.end, snapshot);
}

/** Iterates over the `[key, value]` pairs of a snapshot, and closes it at the end. */
export class EntryCursor<V, K> implements IterableIterator<[K, V]> {
  #snapshot: Snapshot<V> | undefined;
  #slot: number;

  constructor(snapshot: Snapshot<V>) {
    this.#snapshot = snapshot;
    this.#slot = snapshot.start;
  }

  next(): IteratorResult<[K, V], undefined> {
    const snapshot = this.#snapshot;
    const slot = this.#slot;
    const done = snapshot === undefined || slot >= snapshot.end;
    let value: [K, V] | undefined;
    if (done) {
      this.return();
    } else {
      value = [snapshot.keyIn(slot) as K, snapshot.valueIn(slot)];
      this.#slot = snapshot.after(slot);
    }
    return { done, value } as IteratorResult<[K, V]>;
  }

  return(): IteratorResult<[K, V], undefined> {
    this.#snapshot?.close();
    this.#snapshot = undefined;
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }
}

/** Has the iterator helpers, on runtimes that have them. */
export const iteratorPrototype = Object.getPrototypeOf(
  Object.getPrototypeOf([].values()),
) as object;
Object.setPrototypeOf(Cursor.prototype, iteratorPrototype);
Object.setPrototypeOf(EntryCursor.prototype, iteratorPrototype);
