import type { Collection } from '../collection.js';
import { CollectionBase } from './base.js';
import { indexableOver } from './index-traps.js';

/** A collection as properties. With number keys it is taken for a list. */
export type Indexable<V, K> = unknown extends K
  ? { [key: PropertyKey]: V }
  : [K, number] extends [number, K]
    ? { [index: number]: V; readonly length: number } & Iterable<V>
    : string extends K
      ? { [key: string]: V }
      : { [Key in K & PropertyKey]?: V };

/** @family Array-style access */
export class IndexableMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a live Proxy whose properties are the elements. Assignment is `set` and `delete` is
   * `remove`, so a list closes the gap. A list's view is an array, with a `length`. A keyed
   * collection's is an object with no prototype, which shows its string, number and symbol keys.
   *
   * @example
   * const stock = Collection.init({ tea: 3 });
   * const view = stock.asIndexable();
   * view.milk = view.tea + 1;
   * stock.get('milk'); // => 4
   * Object.keys(view); // => ['tea', 'milk']
   * Collection.of('a', 'b').asIndexable()[1]; // => 'b'
   */
  asIndexable<Key>(this: Collection<unknown, Key>): Indexable<V, Key>;
  asIndexable(this: Collection<unknown, unknown>): unknown {
    return indexableOver(this);
  }
}
