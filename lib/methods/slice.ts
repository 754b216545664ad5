import { checkCount } from '../values/checks.js';
import { CollectionBase, derive, read } from './base.js';

/** Select */
export class SliceMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Copies the collection, or its first `count` elements. A whole copy shares owned storage, so
   * it takes constant time until one side writes.
   *
   * @example
   * const original = Collection.of(1, 2, 3);
   * original.copyOf().set(0, 9).toArray(); // => [9, 2, 3]
   * original.copyOf(2).toArray(); // => [1, 2]
   */
  copyOf(count?: number): this {
    if (count !== undefined) checkCount('copyOf', 'count', count);
    if (count === undefined || count >= this._storage.size) {
      return derive(this, this._storage.share('copyOf'));
    }
    return derive(
      this,
      read(this, 'copyOf', (view) => view.storage.range(0, count)),
    );
  }
}
