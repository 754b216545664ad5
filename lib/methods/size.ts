import { select } from '../storage/scans.js';
import { checkFunction } from '../values/checks.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, isKeyed, read, sizeOf } from './base.js';

/** @family Size */
export class SizeMethods<V, K> extends CollectionBase<V, K> {
  /**
   * The number of elements.
   *
   * @example
   * Collection.of('a', 'b').size; // => 2
   */
  get size(): number {
    return sizeOf(this);
  }

  /**
   * Counts the elements, or those that pass `predicate`.
   *
   * @example
   * Collection.of(1, 2, 3).count((n) => n > 1); // => 2
   */
  count(predicate?: Predicate<V, K>): number {
    if (predicate === undefined) return sizeOf(this);
    checkFunction('count', 'predicate', predicate);
    return read(this, 'count', (view) => select(view, predicate, true).count);
  }

  /**
   * Tells whether there are no elements.
   *
   * @example
   * Collection.init([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    return sizeOf(this) === 0;
  }

  /**
   * Tells whether there is at least one element.
   *
   * @example
   * Collection.of(0).isNotEmpty(); // => true
   */
  isNotEmpty(): boolean {
    return sizeOf(this) > 0;
  }

  /**
   * Tells whether this is a list, and not a keyed collection.
   *
   * @example
   * Collection.init({ 0: 'a' }).isPacked(); // => false
   */
  isPacked(): boolean {
    return !isKeyed(this);
  }
}
