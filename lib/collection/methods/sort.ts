import { pageOf, type Page, type PageOptions } from '../../operations/page.js';
import { derive, replace } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { inComparatorOrder, inKeyOrder, inReverseOrder, ranked } from '../../operations/sort.js';
import { criterionOf, type Comparator } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { KeySelector } from '../../rules/selector-types.js';
import { identity, keyOfElement } from '../../rules/selectors.js';

export type KeyedBy<K> = CollectionBase<unknown, unknown> & { entries(): Iterable<[K, unknown]> };

export class SortMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Orders by value, ascending. Every sort is stable.
   *
   * @example
   * Collection.of(10, null, 9).sorted().toArray(); // => [9, 10, null]
   * Collection.of('a10', 'a9').sorted({ natural: true }).toArray(); // => ['a9', 'a10']
   */
  sorted<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sorted', identity, order, false)));
  }

  /**
   * Orders by value, descending. Missing values still come last.
   *
   * @example
   * Collection.of(9, null, 10).sortedDescending().toArray(); // => [10, 9, null]
   */
  sortedDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sortedDescending', identity, order, true)));
  }

  /**
   * Orders by a key, ascending. The selector runs once per element.
   *
   * @example
   * Collection.of('pear', 'fig').sortedBy('length').toArray(); // => ['fig', 'pear']
   */
  sortedBy<const P = never>(selector: KeySelector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return derive(this, inKeyOrder(this, criterionOf('sortedBy', selector, order, false)));
  }

  /**
   * Orders by a key, descending. Equal keys keep their order, and missing keys still come last.
   *
   * @example
   * Collection.of('fig', 'pear', 'nut').sortedByDescending('length').toArray(); // => ['pear', 'fig', 'nut']
   */
  sortedByDescending<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, inKeyOrder(this, criterionOf('sortedByDescending', selector, order, true)));
  }

  /**
   * Orders by the collection's own keys, ascending. A list is in that order already.
   *
   * @example
   * Collection.init({ b: 1, a: 2 }).sortedByKey().toPairs().toArray(); // => [['a', 2], ['b', 1]]
   */
  sortedByKey<C extends KeyedBy<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sortedByKey', keyOfElement, order, false)));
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
   * Returns the first `size` elements after a cursor, in the order of a comparator from `compareBy` or
   * `compareByFields`, and the cursor of the next page. It does not sort the rest. If the collection may
   * change between pages, end the comparator in a unique field. See [the guide](../indexes.md#pages).
   *
   * @example
   * const words = Collection.of('pear', 'fig', 'melon');
   * const { items, next } = words.page(compareBy('length'), { size: 2 });
   * items.toArray(); // => ['fig', 'pear']
   * words.page(compareBy('length'), { size: 2, after: next }).items.toArray(); // => ['melon']
   */
  page(comparator: Comparator<V, K>, options: PageOptions): Page<this> {
    return pageOf(this, comparator, options);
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
   * Gives the `count` elements with the greatest keys, greatest first. It equals
   * `sortedByDescending` and then `take`, without the full sort.
   *
   * @example
   * Collection.of('fig', 'melon', 'pear', 'plum').topBy(2, 'length').toArray(); // => ['melon', 'pear']
   */
  topBy<const P = never>(
    count: number,
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, ranked(this, count, criterionOf('topBy', selector, order, true)));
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
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return derive(this, ranked(this, count, criterionOf('bottomBy', selector, order, false)));
  }

  /**
   * Does what `sorted` does, in place.
   *
   * @example
   * Collection.of(10, 9).sort().toArray(); // => [9, 10]
   */
  sort<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return replace(this, 'sort', inKeyOrder(this, criterionOf('sort', identity, order, false)));
  }

  /**
   * Does what `sortedDescending` does, in place.
   *
   * @example
   * Collection.of(9, 10).sortDescending().toArray(); // => [10, 9]
   */
  sortDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    const criterion = criterionOf('sortDescending', identity, order, true);
    return replace(this, 'sortDescending', inKeyOrder(this, criterion));
  }

  /**
   * Does what `sortedBy` does, in place.
   *
   * @example
   * Collection.of('pear', 'fig').sortBy('length').toArray(); // => ['fig', 'pear']
   */
  sortBy<const P = never>(selector: KeySelector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return replace(this, 'sortBy', inKeyOrder(this, criterionOf('sortBy', selector, order, false)));
  }

  /**
   * Does what `sortedByDescending` does, in place.
   *
   * @example
   * Collection.of('fig', 'pear').sortByDescending('length').toArray(); // => ['pear', 'fig']
   */
  sortByDescending<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    const criterion = criterionOf('sortByDescending', selector, order, true);
    return replace(this, 'sortByDescending', inKeyOrder(this, criterion));
  }

  /**
   * Does what `sortedWith` does, in place.
   *
   * @example
   * Collection.of(1, 3, 2).sortWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortWith(comparator: Comparator<V, K>): this {
    return replace(this, 'sortWith', inComparatorOrder(this, 'sortWith', comparator));
  }

  /**
   * Reverses the order, in place.
   *
   * @example
   * Collection.of(1, 2, 3).reverse().toArray(); // => [3, 2, 1]
   */
  reverse(): this {
    return replace(this, 'reverse', inReverseOrder(this, 'reverse'));
  }
}
