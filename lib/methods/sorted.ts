import type { Comparator } from '../values/comparators.js';
import type { OrderKey, OrderOptions } from '../values/order-options.js';
import type { Random } from '../values/random.js';
import type { Selector } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { CollectionBase, derive, type Holding } from './base.js';
import { inComparatorOrder, inKeyOrder, inRandomOrder, inReverseOrder } from './orders.js';

/** @family Order, as a new collection */
export class SortedMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Orders by value, ascending. Every sort is stable.
   *
   * @example
   * Collection.of(10, null, 9).sorted().toArray(); // => [9, 10, null]
   * Collection.of('a10', 'a9').sorted({ natural: true }).toArray(); // => ['a9', 'a10']
   */
  sorted<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, 'sorted', identity, order, false));
  }

  /**
   * Orders by a key, ascending. The selector runs once per element.
   *
   * @example
   * Collection.of('pear', 'fig').sortedBy('length').toArray(); // => ['fig', 'pear']
   */
  sortedBy<const P = never>(selector: Selector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return derive(this, inKeyOrder(this, 'sortedBy', selector, order, false));
  }

  /**
   * Orders by a key, descending. Equal keys keep their order, and missing keys still come last.
   *
   * @example
   * Collection.of('fig', 'pear', 'nut').sortedByDescending('length').toArray(); // => ['pear', 'fig', 'nut']
   */
  sortedByDescending<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, inKeyOrder(this, 'sortedByDescending', selector, order, true));
  }

  /**
   * Orders by value, descending. Missing values still come last.
   *
   * @example
   * Collection.of(9, null, 10).sortedDescending().toArray(); // => [10, 9, null]
   */
  sortedDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, 'sortedDescending', identity, order, true));
  }

  /**
   * Orders by a comparator. One from `compareBy` runs on the kernels, and is many times faster.
   *
   * @example
   * Collection.of('to', 'a', 'be').sortedWith(compareBy('length').thenBy('0')).toArray(); // => ['a', 'be', 'to']
   * Collection.of(1, 3, 2).sortedWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortedWith(comparator: Comparator<V, K>): this {
    return derive(this, inComparatorOrder(this, 'sortedWith', comparator));
  }

  /**
   * Gives the elements in reverse order.
   *
   * @example
   * Collection.of(1, 2, 3).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): this {
    return derive(this, inReverseOrder(this, 'reversed'));
  }

  /**
   * Gives the elements in random order. Pass a seeded `random` for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: Random): this {
    return derive(this, inRandomOrder(this, 'shuffled', random));
  }
}
