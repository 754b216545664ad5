import type { Comparator } from '../values/comparators.js';
import type { OrderKey, OrderOptions } from '../values/order-options.js';
import type { Random } from '../values/random.js';
import type { Selector } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { CollectionBase, replace, type Holding } from './base.js';
import { inComparatorOrder, inKeyOrder, inRandomOrder, inReverseOrder } from './orders.js';

/** @family Order, in place */
export class SortMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Does what `sorted` does, in place.
   *
   * @example
   * Collection.of(10, 9).sort().toArray(); // => [9, 10]
   */
  sort<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return replace(this, inKeyOrder(this, 'sort', identity, order, false));
  }

  /**
   * Does what `sortedDescending` does, in place.
   *
   * @example
   * Collection.of(9, 10).sortDescending().toArray(); // => [10, 9]
   */
  sortDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return replace(this, inKeyOrder(this, 'sortDescending', identity, order, true));
  }

  /**
   * Does what `sortedBy` does, in place.
   *
   * @example
   * Collection.of('pear', 'fig').sortBy('length').toArray(); // => ['fig', 'pear']
   */
  sortBy<const P = never>(selector: Selector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return replace(this, inKeyOrder(this, 'sortBy', selector, order, false));
  }

  /**
   * Does what `sortedByDescending` does, in place.
   *
   * @example
   * Collection.of('fig', 'pear').sortByDescending('length').toArray(); // => ['pear', 'fig']
   */
  sortByDescending<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return replace(this, inKeyOrder(this, 'sortByDescending', selector, order, true));
  }

  /**
   * Does what `sortedWith` does, in place.
   *
   * @example
   * Collection.of(1, 3, 2).sortWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortWith(comparator: Comparator<V, K>): this {
    return replace(this, inComparatorOrder(this, 'sortWith', comparator));
  }

  /**
   * Reverses the order, in place.
   *
   * @example
   * Collection.of(1, 2, 3).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): this {
    return replace(this, inReverseOrder(this, 'reverse'));
  }

  /**
   * Puts the elements in random order, in place. Pass a seeded `random` for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffle(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffle(random?: Random): this {
    return replace(this, inRandomOrder(this, 'shuffle', random));
  }
}
