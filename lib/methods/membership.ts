import { positionOfValue } from '../storage/search.js';
import { CollectionBase, read } from './base.js';

/** Test */
export class MembershipMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Tells whether any value equals `value`.
   *
   * @example
   * Collection.of([1, 2], [3]).containsValue([1, 2]); // => true
   */
  containsValue(value: V): boolean {
    return read(this, 'containsValue', (view) => positionOfValue(view, value) >= 0);
  }
}
