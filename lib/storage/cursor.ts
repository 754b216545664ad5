import type { Values } from './columns.js';
import type { Storage } from './storage.js';

/**
 * Iterates over a storage, and pins it until the end. One that is abandoned half way costs the
 * collection's next write a copy.
 */
export class Cursor<V, K> implements IterableIterator<V> {
  private readonly size: number;
  private readonly values: Values<V>;
  protected readonly keys: readonly K[] | undefined;
  private storage: Storage<V, K> | undefined;
  protected position = 0;

  constructor(storage: Storage<V, K>, method: string) {
    this.size = storage.open(method);
    this.values = storage.values;
    this.keys = storage.keys;
    this.storage = storage;
    storage.readers++;
  }

  next(): IteratorResult<V, undefined> {
    const done = this.position >= this.size;
    if (done) this.close();
    // One result object for both cases, which lets V8 leave it unallocated.
    return { done, value: done ? undefined : this.values[this.position++] } as IteratorResult<V>;
  }

  return(): IteratorResult<V, undefined> {
    this.close();
    return { done: true, value: undefined };
  }

  [Symbol.iterator](): this {
    return this;
  }

  private close(): void {
    if (this.storage !== undefined) this.storage.readers--;
    this.storage = undefined;
    this.position = this.size;
  }
}

/** Has the iterator helpers, on runtimes that have them. */
export const iteratorPrototype = Object.getPrototypeOf(
  Object.getPrototypeOf([].values()),
) as object;

Object.setPrototypeOf(Cursor.prototype, iteratorPrototype);

/** A cursor that gives `[key, value]` pairs, although it is typed by its values. */
class EntryCursor<V, K> extends Cursor<V, K> {
  override next(): IteratorResult<V, undefined> {
    const { keys, position } = this;
    const result = super.next();
    if (!result.done)
      result.value = [keys === undefined ? position : keys[position], result.value] as V;
    return result;
  }
}

export function entryCursorOf<V, K>(
  storage: Storage<V, K>,
  method: string,
): IterableIterator<[K, V]> {
  return new EntryCursor(storage, method) as unknown as IterableIterator<[K, V]>;
}
