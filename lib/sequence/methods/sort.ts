import { checkComparator, criterionOf, type Comparator } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import { orderingOf } from '../../rules/order.js';
import { identity } from '../../rules/selectors.js';
import { chain, Lazy, type Yielding } from '../runtime/lazy.js';
import { buffering } from '../stages/basics.js';
import { ranking, sorting } from '../stages/sort.js';
import type { LazyKeySelector, Mode } from '../types.js';

export class LazySortMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Orders by value, ascending. Buffers everything.
   *
   * @example
   * Sequence.from([10, 9]).sorted().toArray(); // => [9, 10]
   */
  sorted<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    return chain(this, sorting(criterionOf('sorted', identity, order, false)));
  }

  /**
   * Orders by value, descending. Buffers everything.
   *
   * @example
   * Sequence.from([9, 10]).sortedDescending().toArray(); // => [10, 9]
   */
  sortedDescending<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    return chain(this, sorting(criterionOf('sortedDescending', identity, order, true)));
  }

  /**
   * Orders by a key, ascending. Buffers everything.
   *
   * @example
   * Sequence.from(['pear', 'fig']).sortedBy('length').first(); // => 'fig'
   */
  sortedBy<const P = never>(
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, sorting(criterionOf('sortedBy', selector, order, false)));
  }

  /**
   * Orders by a key, descending. Buffers everything.
   *
   * @example
   * Sequence.from(['fig', 'pear']).sortedByDescending('length').first(); // => 'pear'
   */
  sortedByDescending<const P = never>(
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, sorting(criterionOf('sortedByDescending', selector, order, true)));
  }

  /**
   * Changes nothing, since a sequence's keys are its positions. Streams.
   *
   * @example
   * Sequence.from(['b', 'a']).sortedByKey().toArray(); // => ['b', 'a']
   */
  sortedByKey(order?: OrderOptions): this {
    orderingOf('sortedByKey', order, false);
    return this;
  }

  /**
   * Orders by a comparator, which has to answer at once, on an AsyncSequence too. Buffers
   * everything.
   *
   * @example
   * Sequence.from([1, 3, 2]).sortedWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortedWith(comparator: Comparator<V, number>): this {
    checkComparator('sortedWith', comparator);
    return chain(this, () => buffering('sortedWith', [], (list) => list.sortedWith(comparator)));
  }

  /**
   * Gives the elements in reverse order. Buffers everything.
   *
   * @example
   * Sequence.range(1, 4).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): this {
    return chain(this, () => buffering('reversed', [], (list) => list.reversed()));
  }

  /**
   * Keeps the `count` elements with the greatest keys, greatest first. Buffers about twice `count`.
   *
   * @example
   * Sequence.range(0, 1e5).topBy(2, (n) => n % 1000).toArray(); // => [999, 1999]
   */
  topBy<const P = never>(
    count: number,
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, ranking(count, criterionOf('topBy', selector, order, true)));
  }

  /**
   * Keeps the `count` elements with the least keys, least first. Buffers about twice `count`.
   *
   * @example
   * Sequence.from(['melon', 'pear', 'fig']).bottomBy(2, 'length').toArray(); // => ['fig', 'pear']
   */
  bottomBy<const P = never>(
    count: number,
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, ranking(count, criterionOf('bottomBy', selector, order, false)));
  }
}
