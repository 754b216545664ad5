import { findFirst, findLast } from '../../algorithms/loops.js';
import { positionOfValue } from '../../algorithms/search.js';
import { read } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { bisected, type BinarySearchOptions } from '../../operations/search.js';
import type { OrderKey } from '../../rules/order-options.js';
import type { KeySelector, Predicate } from '../../rules/selector-types.js';
import { identity } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkFunction } from '../../support/checks.js';

export class SearchMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns the position of the first value that equals `value`, or -1 if there is none. Unlike
   * Array's `indexOf`, it finds NaN and compares Dates and arrays by content.
   *
   * @example
   * Collection.of(1, NaN, NaN).indexOf(NaN); // => 1
   */
  indexOf(value: V): number {
    if (arguments.length > 1) checkExtra('indexOf', arguments, 1);
    return read(this, 'indexOf', (view) => positionOfValue(view, value));
  }

  /**
   * Returns the position of the last value that equals `value`, or -1 if there is none.
   *
   * @example
   * Collection.of('a', 'b', 'a').lastIndexOf('a'); // => 2
   */
  lastIndexOf(value: V): number {
    if (arguments.length > 1) checkExtra('lastIndexOf', arguments, 1);
    return read(this, 'lastIndexOf', (view) => positionOfValue(view, value, true));
  }

  /**
   * Returns the position of the first element that passes `predicate`, or -1 if there is none.
   *
   * @example
   * Collection.of(1, 5, 7).indexOfFirst((n) => n > 2); // => 1
   */
  indexOfFirst(predicate: Predicate<V, K>): number {
    if (arguments.length > 1) checkExtra('indexOfFirst', arguments, 1);
    checkFunction('indexOfFirst', 'predicate', predicate);
    return read(this, 'indexOfFirst', (view) => findFirst(view, predicate, true));
  }

  /**
   * Returns the position of the last element that passes `predicate`, or -1 if there is none. It
   * searches from the end.
   *
   * @example
   * Collection.of(1, 5, 7).indexOfLast((n) => n > 2); // => 2
   */
  indexOfLast(predicate: Predicate<V, K>): number {
    if (arguments.length > 1) checkExtra('indexOfLast', arguments, 1);
    checkFunction('indexOfLast', 'predicate', predicate);
    return read(this, 'indexOfLast', (view) => findLast(view, predicate, true));
  }

  /**
   * Returns the key of the first value that equals `value`, or `undefined` if there is none.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).keyOf(2); // => 'b'
   */
  keyOf(value: V): K | undefined {
    return read(this, 'keyOf', (view) => {
      const position = positionOfValue(view, value);
      return position < 0 ? undefined : view.keyAt(position);
    });
  }

  /**
   * Returns the position of the first value that equals `value`, using a binary search. The values
   * must already be in ascending order. If there is no match, it returns `-insertionPoint - 1`,
   * where `insertionPoint` is the position at which `value` would be inserted.
   *
   * @example
   * Collection.of(10, 20, 20).binarySearch(20); // => 1
   * Collection.of(10, 20, 20).binarySearch(15); // => -2
   */
  binarySearch(this: Holding<OrderKey>, value: V, options?: BinarySearchOptions): number {
    return bisected(this, 'binarySearch', value, identity, options);
  }

  /**
   * Returns the position of the first element for which `selector` returns `key`, using a binary
   * search. The elements must already be in ascending order of `selector`. If there is no match, it
   * returns `-insertionPoint - 1`, where `insertionPoint` is the position at which such an element
   * would be inserted.
   *
   * @example
   * Collection.of('a', 'bb', 'ccc').binarySearchBy(2, 'length'); // => 1
   */
  binarySearchBy<const P = never>(
    key: OrderKey,
    selector: KeySelector<V, K, OrderKey, P>,
    options?: BinarySearchOptions,
  ): number {
    return bisected(this, 'binarySearchBy', key, selector, options);
  }
}
