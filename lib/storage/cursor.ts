// A collection's iterators. One that has ended keeps nothing alive.
import { isUnboxed } from './array-kind.js';
import { LogEntry, type Snapshot } from './snapshot.js';
import type { Values } from './typed-arrays.js';

/** A write that never comes, and one that has come. */
const [NEVER, WRITTEN] = [new LogEntry(), new LogEntry()];
WRITTEN.next = WRITTEN;
const NOTHING: never[] = [];

/** Iterates over `array[start…end)`, which is pinned or belongs to `snapshot`. With no array, it yields entries. */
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
    this.#entry =
      snapshot === undefined
        ? NEVER
        : snapshot.isDirect && array !== NOTHING
          ? snapshot.entry
          : WRITTEN;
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
      if (this.#array === NOTHING) value = [snapshot.keyIn(slot), value];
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

/** Iterates over the values, the keys or the `[key, value]` pairs of a snapshot, and closes it at the end. */
export function cursorOver<V>(
  snapshot: Snapshot<unknown>,
  of: 'values' | 'keys' | 'entries' = 'values',
): Cursor<V> {
  const array = of === 'entries' ? NOTHING : (snapshot.log[of] as unknown[]);
  return new Cursor(array, snapshot.start, snapshot.end, snapshot);
}

/** Has the iterator helpers, on runtimes that have them. */
export const iteratorPrototype = Object.getPrototypeOf(
  Object.getPrototypeOf([].values()),
) as object;
Object.setPrototypeOf(Cursor.prototype, iteratorPrototype);
