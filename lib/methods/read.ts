import { checkOptionalFunction } from '../values/checks.js';
import { CollectionBase } from './base.js';

/** Read */
export class ReadMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the value for a key, which on a list is an index. For an absent key it gives the result
   * of `orElse`, or `undefined`.
   *
   * @example
   * Collection.of('a', 'b').get(1); // => 'b'
   * Collection.init({ tea: 3 }).get('milk', (key) => key.length); // => 4
   */
  get(key: K): V | undefined;
  get<R>(key: K, orElse: (key: K) => R): V | R;
  get<R>(key: K, orElse?: (key: K) => R): V | R | undefined {
    checkOptionalFunction('get', 'orElse', orElse);
    const storage = this._storage;
    const slot = storage.slotOf(key, 'get');
    return slot >= 0 ? storage.values[slot] : orElse?.(key);
  }
}
