import type { OrderKey, OrderOptions } from '../values/order-options.js';
import type { Selector } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { CollectionBase, derive, type Holding } from './base.js';
import { inKeyOrder } from './orders.js';

/** Order, as a new collection */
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
}
