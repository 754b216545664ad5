import { copyToArray } from '../storage/arrays.js';
import { Cursor } from '../storage/cursor.js';
import { CollectionBase } from './base.js';

/** Export */
export class ExportMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the values as a new, plain array that is yours to change.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).toArray(); // => [1, 2]
   */
  toArray(): V[] {
    const size = this._storage.open('toArray');
    return copyToArray(this._storage.values, 0, size);
  }

  /**
   * Gives the values as a read-only array, with no copy unless they are in a typed array. Later
   * writes to the collection never show in it.
   *
   * @example
   * const list = Collection.of(1, 2);
   * const view = list.asArray();
   * list.add(3);
   * view; // => [1, 2]
   */
  asArray(): readonly V[] {
    const storage = this._storage;
    const size = storage.open('asArray');
    if (!Array.isArray(storage.values)) return copyToArray(storage.values, 0, size);
    if (storage.ownership === 'owned') storage.ownership = 'exposed';
    return storage.values as V[];
  }

  /**
   * Iterates over the values. A loop does not see writes made through the collection after it began.
   *
   * @example
   * [...Collection.init({ a: 1, b: 2 })]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return new Cursor(this._storage, 'iterator');
  }
}
