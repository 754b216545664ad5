import type { Values } from './columns.js';
import type { Storage } from './storage.js';

/**
 * Iterates over a storage, and pins it until the end. One that is abandoned half way costs the
 * collection's next write a copy.
 */
export class Cursor<V, K> implements IterableIterator<V> {
  readonly #size: number;
  readonly #values: Values<V>;
  #storage: Storage<V, K> | undefined;
  #position = 0;

  constructor(storage: Storage<V, K>, method: string) {
    this.#size = storage.open(method);
    this.#values = storage.values;
    this.#storage = storage;
    storage.readers++;
  }

  next(): IteratorResult<V, undefined> {
    const done = this.#position >= this.#size;
    if (done) Cursor.#close(this);
    // One result object for both cases, which lets V8 leave it unallocated.
    return { done, value: done ? undefined : this.#values[this.#position++] } as IteratorResult<V>;
  }

  return(): IteratorResult<V, undefined> {
    Cursor.#close(this);
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  static #close<V, K>(cursor: Cursor<V, K>): void {
    if (cursor.#storage !== undefined) cursor.#storage.readers--;
    cursor.#storage = undefined;
    cursor.#position = cursor.#size;
  }
}

/** Has the iterator helpers, on runtimes that have them. */
export const iteratorPrototype = Object.getPrototypeOf(
  Object.getPrototypeOf([].values()),
) as object;

Object.setPrototypeOf(Cursor.prototype, iteratorPrototype);

/** A cursor that gives `[key, value]` pairs, although it is typed by its values. */
class EntryCursor<V, K> extends Cursor<V, K> {
  readonly #keys: readonly K[] | undefined;
  #position = 0;

  constructor(storage: Storage<V, K>) {
    super(storage, 'entries');
    this.#keys = storage.keys;
  }

  override next(): IteratorResult<V, undefined> {
    const result = super.next();
    const position = this.#position++;
    if (!result.done)
      result.value = [this.#keys ? this.#keys[position] : position, result.value] as V;
    return result;
  }
}

export function entryCursorOf<V, K>(storage: Storage<V, K>): IterableIterator<[K, V]> {
  return new EntryCursor(storage) as unknown as IterableIterator<[K, V]>;
}
