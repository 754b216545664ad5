import type { Values } from './columns.js';
import { Edit, type Reading } from './reading.js';
import type { Storage } from './storage.js';

/** Stands for a write that has been made. */
const MADE = new Edit();
MADE.next = MADE;
/** Stands for one that never will be. */
const NEVER = new Edit();

/**
 * Iterates over the values of a reading, or over its keys, and closes it at the end. A small storage
 * is pinned instead, since a copy of it costs its next write less than a reading would cost each loop.
 */
export class Cursor<V> implements IterableIterator<V> {
  #pinned: Storage<V, unknown> | undefined;
  #reading: Reading<unknown> | undefined;
  readonly #givesKeys: boolean;
  readonly #array: Readonly<Values<unknown>>;
  /** Until this is made, `#array` can be read as it is. */
  readonly #edit: Edit;
  readonly #isGuarded: boolean;
  readonly #end: number;
  #slot: number;

  constructor(pinned: Storage<V, unknown>);
  constructor(pinned: undefined, reading: Reading<unknown>, givesKeys?: boolean);
  constructor(pinned?: Storage<V, unknown>, reading?: Reading<unknown>, givesKeys = false) {
    this.#pinned = pinned;
    this.#reading = reading;
    this.#givesKeys = givesKeys;
    if (reading === undefined) {
      const storage = pinned as Storage<V, unknown>;
      this.#slot = 0;
      this.#end = storage.open('iterator');
      this.#array = storage.values;
      this.#edit = NEVER;
      this.#isGuarded = false;
      storage.readers++;
    } else {
      this.#slot = reading.start;
      this.#end = reading.end;
      this.#array = givesKeys ? (reading.journal.keys as unknown[]) : reading.journal.values;
      this.#edit = reading.isDirect ? reading.edit : MADE;
      this.#isGuarded = reading.isGuarded;
    }
  }

  next(): IteratorResult<V, undefined> {
    const slot = this.#slot;
    const done = slot >= this.#end;
    let value: unknown;
    if (done) {
      Cursor.#close(this);
    } else if (this.#edit.next === undefined) {
      // To V8 these are two reads, and the first meets no boxed array.
      value = this.#isGuarded ? this.#array[slot] : this.#array[slot];
      this.#slot = slot + 1;
    } else {
      const reading = this.#reading as Reading<unknown>;
      value = this.#givesKeys ? reading.keyIn(slot) : reading.valueIn(slot);
      this.#slot = reading.after(slot);
    }
    // One result object for all cases, which lets V8 leave it unallocated.
    return { done, value } as IteratorResult<V>;
  }

  return(): IteratorResult<V, undefined> {
    Cursor.#close(this);
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  static #close<V>(cursor: Cursor<V>): void {
    if (cursor.#pinned !== undefined) cursor.#pinned.readers--;
    cursor.#reading?.close();
    cursor.#pinned = cursor.#reading = undefined;
    cursor.#slot = cursor.#end;
  }
}

/** Iterates over the `[key, value]` pairs of a reading, and closes it at the end. */
export class EntryCursor<V, K> implements IterableIterator<[K, V]> {
  readonly #reading: Reading<V>;
  #slot: number;
  #isOpen = true;

  constructor(reading: Reading<V>) {
    this.#reading = reading;
    this.#slot = reading.start;
  }

  next(): IteratorResult<[K, V], undefined> {
    const reading = this.#reading;
    const slot = this.#slot;
    const done = slot >= reading.end;
    let value: [K, V] | undefined;
    if (done) {
      this.return();
    } else {
      const key = (reading.journal.keys ? reading.keyIn(slot) : slot - reading.start) as K;
      value = [key, reading.valueIn(slot)];
      this.#slot = reading.after(slot);
    }
    return { done, value } as IteratorResult<[K, V]>;
  }

  return(): IteratorResult<[K, V], undefined> {
    if (this.#isOpen) this.#reading.close();
    this.#isOpen = false;
    this.#slot = this.#reading.end;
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
