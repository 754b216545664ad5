import { positionOfLeader } from '../storage/search.js';
import { totalOf } from '../storage/totals.js';
import { checkComparator, signOf, type Comparator } from '../values/comparators.js';
import type { OrderKey, OrderOptions } from '../values/order-options.js';
import { orderingOf } from '../values/order.js';
import type { AnySelector, Selector } from '../values/selector-types.js';
import { identity, selectorOf } from '../values/selectors.js';
import { meanOf, type Summable } from '../values/total.js';
import { CollectionBase, read, type Holding } from './base.js';

/** @family Fold */
export class AggregateMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Adds the values, skipping `null` and `undefined`. Bigints add exactly. An empty sum is 0.
   *
   * @example
   * Collection.of(1, null, 2).sum(); // => 3
   * Collection.of(2n ** 64n, 1n).sum(); // => 18446744073709551617n
   */
  sum(this: Holding<Summable<number>>): number;
  sum(this: Holding<Summable<bigint>>): bigint | 0;
  sum(this: Holding<unknown>): number | bigint {
    return read(this, 'sum', (view) => totalOf(view, identity).sum);
  }

  /**
   * Adds a number from each element, as `sum` does.
   *
   * @example
   * Collection.of({ price: 3 }, { price: 4 }).sumBy('price'); // => 7
   */
  sumBy<const P = never>(selector: Selector<V, K, Summable<number>, P>): number;
  sumBy<const P = never>(selector: Selector<V, K, Summable<bigint>, P>): bigint | 0;
  sumBy(selector: AnySelector<V, K>): number | bigint {
    const numberOf = selectorOf('sumBy', 'selector', selector);
    return read(this, 'sumBy', (view) => totalOf(view, numberOf).sum);
  }

  /**
   * Gives the mean of the values other than `null` and `undefined`, or `undefined` if there are none.
   *
   * @example
   * Collection.of(1, null, 2).average(); // => 1.5
   */
  average(this: Holding<Summable>): number | undefined {
    return read(this, 'average', (view) => meanOf(totalOf(view, identity)));
  }

  /**
   * Gives the least value, skipping missing ones.
   *
   * @example
   * Collection.of(3, NaN, 1).min(); // => 1
   */
  min(this: Holding<OrderKey>, order?: OrderOptions): NonNullable<V> | undefined {
    return leading(this, 'min', identity, order, false) as NonNullable<V> | undefined;
  }

  /**
   * Gives the greatest value, skipping missing ones.
   *
   * @example
   * Collection.of('v9', 'v10').max({ natural: true }); // => 'v10'
   */
  max(this: Holding<OrderKey>, order?: OrderOptions): NonNullable<V> | undefined {
    return leading(this, 'max', identity, order, true) as NonNullable<V> | undefined;
  }

  /**
   * Gives the first element with the least key, skipping missing keys.
   *
   * @example
   * Collection.of('pear', 'fig', 'nut').minBy('length'); // => 'fig'
   */
  minBy<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): V | undefined {
    return leading(this, 'minBy', selector, order, false);
  }

  /**
   * Gives the first element with the greatest key, skipping missing keys.
   *
   * @example
   * Collection.of('fig', 'pear', 'plum').maxBy('length'); // => 'pear'
   */
  maxBy<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): V | undefined {
    return leading(this, 'maxBy', selector, order, true);
  }

  /**
   * Gives the first of the elements that `comparator` puts first.
   *
   * @example
   * Collection.of(-3, 2, -2).minWith((a, b) => a * a - b * b); // => 2
   */
  minWith(comparator: Comparator<V, K>): V | undefined {
    return leadingWith(this, 'minWith', comparator, 1);
  }

  /**
   * Gives the first of the elements that `comparator` puts last.
   *
   * @example
   * Collection.of(-3, 2, 3).maxWith((a, b) => a * a - b * b); // => -3
   */
  maxWith(comparator: Comparator<V, K>): V | undefined {
    return leadingWith(this, 'maxWith', comparator, -1);
  }
}

function leading<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  order: OrderOptions | undefined,
  greatest: boolean,
): V | undefined {
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, greatest);
  return read(collection, method, (view) => view.valueAt(positionOfLeader(view, keyOf, ordering)));
}

function leadingWith<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  comparator: Comparator<V, K>,
  direction: 1 | -1,
): V | undefined {
  checkComparator(method, comparator);
  return read(collection, method, (view) => {
    const { values, size } = view;
    let best = 0;
    for (let i = 1; i < size; i++) {
      const result = comparator(values[best], values[i], view.keyAt(best), view.keyAt(i));
      if (signOf(method, result) * direction > 0) best = i;
    }
    return size === 0 ? undefined : values[best];
  });
}
