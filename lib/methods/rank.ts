import { rankElements } from '../storage/ranks.js';
import type { Contents } from '../storage/view.js';
import { checkCount } from '../values/checks.js';
import type { OrderKey, OrderOptions } from '../values/order-options.js';
import { orderingOf } from '../values/order.js';
import type { AnySelector, Selector } from '../values/selector-types.js';
import { keyOfElement, selectorOf } from '../values/selectors.js';
import { CollectionBase, derive, read } from './base.js';
import { inKeyOrder } from './orders.js';

type KeyedBy<K> = CollectionBase<unknown, unknown> & { entries(): Iterable<[K, unknown]> };

/** @family Rank */
export class RankMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the `count` elements with the greatest keys, greatest first. It equals
   * `sortedByDescending` and then `take`, without the full sort.
   *
   * @example
   * Collection.of('fig', 'melon', 'pear', 'plum').topBy(2, 'length').toArray(); // => ['melon', 'pear']
   */
  topBy<const P = never>(
    count: number,
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, ranked(this, 'topBy', count, selector, order, true));
  }

  /**
   * Gives the `count` elements with the least keys, least first. It equals `sortedBy` and then
   * `take`, without the full sort.
   *
   * @example
   * Collection.of('melon', 'pear', 'fig').bottomBy(2, 'length').toArray(); // => ['fig', 'pear']
   */
  bottomBy<const P = never>(
    count: number,
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, ranked(this, 'bottomBy', count, selector, order, false));
  }

  /**
   * Orders by the collection's own keys, ascending. A list is in that order already.
   *
   * @example
   * Collection.init({ b: 1, a: 2 }).sortedByKey().toPairs().toArray(); // => [['a', 2], ['b', 1]]
   */
  sortedByKey<C extends KeyedBy<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, 'sortedByKey', keyOfElement, order, false));
  }
}

function ranked<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  count: number,
  selector: AnySelector<V, K>,
  order: OrderOptions | undefined,
  descending: boolean,
): Contents<V, K> {
  checkCount(method, 'count', count);
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, descending);
  return read(collection, method, (view) => {
    const wanted = Math.min(count, view.size);
    return view.pick(rankElements(view, keyOf, wanted, ordering), wanted);
  });
}
