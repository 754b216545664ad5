import { CollectionBase } from './base.js';

/** Size */
export class SizeMethods<V, K> extends CollectionBase<V, K> {
  /**
   * The number of elements.
   *
   * @example
   * Collection.of('a', 'b').size; // => 2
   */
  get size(): number {
    return this._storage.size;
  }
}
