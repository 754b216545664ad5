import { Edit, type Reading } from './snapshot.js';
import type { Storage } from './storage.js';
import type { Values } from './typed-arrays.js';

/** Stands for a write that has been made. */
const MADE = new Edit();
MADE.next = MADE;
/** Stands for one that never will be. */
const NEVER = new Edit();

/** Iterates over `array[start…end)`, and lets go of what holds that steady when it ends. */
export class Cursor<V> implements IterableIterator<V> {
  #source: Storage<V, unknown> | Reading<unknown> | undefined;
  readonly #array: Readonly<Values<unknown>>;
  /** Until this is made, `#array` can be read as it is. */
  readonly #edit: Edit;
  readonly #isGuarded: boolean;
  readonly #end: number;
  #slot: number;

  constructor(
    source: Storage<V, unknown> | Reading<unknown>,
    array: Readonly<Values<unknown>>,
    start: number,
    end: number,
    edit: Edit,
    isGuarded: boolean,
  ) {
    this.#source = source;
    this.#array = array;
    this.#slot = start;
    this.#end = end;
    this.#edit = edit;
    this.#isGuarded = isGuarded;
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
      const reading = this.#source as Reading<unknown>;
      value = this.#array === reading.journal.keys ? reading.keyIn(slot) : reading.valueIn(slot);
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
    if (cursor.#edit !== NEVER) (cursor.#source as Reading<unknown> | undefined)?.close();
    else if (cursor.#source !== undefined) (cursor.#source as Storage<V, unknown>).readers--;
    cursor.#source = undefined;
    cursor.#slot = cursor.#end;
  }
}

/** For small storage, where a copy costs the next write less than a reading would cost each loop. */
export function pinningCursor<V>(storage: Storage<V, unknown>): Cursor<V> {
  const size = storage.open('iterator');
  storage.readers++;
  return new Cursor(storage, storage.values, 0, size, NEVER, false);
}

/** Iterates over the values of a reading, or over its keys, and closes it at the end. */
export function readingCursor<V>(reading: Reading<unknown>, givesKeys = false): Cursor<V> {
  const { journal, start, end, isGuarded } = reading;
  const array = givesKeys ? (journal.keys as unknown[]) : journal.values;
  return new Cursor<V>(
    reading,
    array,
    start,
    end,
    reading.isDirect ? reading.edit : MADE,
    isGuarded,
  );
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
