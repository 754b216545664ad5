import { CollectionBase } from './base.js';
import { appendValues, checkKind, setValue } from './writes.js';

/** Edit in place */
export class EditMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Stores `value` under `key`. On a list the key is an index, and `size` appends.
   *
   * @example
   * Collection.init(new Int32Array([1, 2])).set(0, 0.5).toArray(); // => [0.5, 2]
   * Collection.init({ tea: 3 }).set('milk', 1).size; // => 2
   */
  set(key: K, value: V): this {
    setValue(this, 'set', key, value);
    return this;
  }

  /**
   * Appends values to a list.
   *
   * @example
   * Collection.of(1).add(2, 3).toArray(); // => [1, 2, 3]
   */
  add(...values: V[]): this {
    checkKind('add', 'the collection', this, 'list');
    appendValues(this, 'add', values);
    return this;
  }
}
