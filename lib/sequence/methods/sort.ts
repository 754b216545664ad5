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
   * Returns a sequence of the elements in ascending order. Buffers every element.
   *
   * @example
   * Sequence.from([10, 9]).sorted().toArray(); // => [9, 10]
   */
  sorted<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    return chain(this, sorting(criterionOf('sorted', identity, order, false)));
  }

  /**
   * Returns a sequence of the elements in descending order. Buffers every element.
   *
   * @example
   * Sequence.from([9, 10]).sortedDescending().toArray(); // => [10, 9]
   */
  sortedDescending<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    return chain(this, sorting(criterionOf('sortedDescending', identity, order, true)));
  }

  /**
   * Returns a sequence of the elements in ascending order of the key that `selector` returns.
   * Buffers every element.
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
   * Returns a sequence of the elements in descending order of the key that `selector` returns.
   * Buffers every element.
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
   * Returns this sequence unchanged, because its keys are its positions and are already in order.
   * Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['b', 'a']).sortedByKey().toArray(); // => ['b', 'a']
   */
  sortedByKey(order?: OrderOptions): this {
    orderingOf('sortedByKey', order, false);
    return this;
  }

  /**
   * Returns a sequence of the elements sorted by `comparator`. The comparator must be synchronous,
   * even on an AsyncSequence. Buffers every element.
   *
   * @example
   * Sequence.from([1, 3, 2]).sortedWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortedWith(comparator: Comparator<V, number>): this {
    checkComparator('sortedWith', comparator);
    return chain(this, () => buffering('sortedWith', [], (list) => list.sortedWith(comparator)));
  }

  /**
   * Returns a sequence of the elements in reverse order. Buffers every element.
   *
   * @example
   * Sequence.range(1, 4).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): this {
    return chain(this, () => buffering('reversed', [], (list) => list.reversed()));
  }

  /**
   * Returns a sequence of the `count` elements with the largest keys, largest first. Buffers about
   * twice `count` elements.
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
   * Returns a sequence of the `count` elements with the smallest keys, smallest first. Buffers
   * about twice `count` elements.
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
