import { pageOf, type Page, type PageOptions } from '../../operations/page.js';
import { derive, replace } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { inComparatorOrder, inKeyOrder, inReverseOrder, ranked } from '../../operations/sort.js';
import { criterionOf, type Comparator } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { KeySelector } from '../../rules/selector-types.js';
import { identity, keyOfElement } from '../../rules/selectors.js';

/**
 * Any collection whose keys have the type `K`. `sortedByKey` uses it to require keys that can be
 * ordered.
 */
export type KeyedBy<K> = CollectionBase<unknown, unknown> & { entries(): Iterable<[K, unknown]> };

export class SortMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a new collection sorted by value in ascending order. The sort is stable, and a keyed
   * collection keeps its keys. Missing values (`null`, `undefined`, NaN and invalid Dates) come
   * last by default.
   *
   * @example
   * Collection.of(10, null, 9).sorted().toArray(); // => [9, 10, null]
   * Collection.of('a10', 'a9').sorted({ natural: true }).toArray(); // => ['a9', 'a10']
   */
  sorted<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sorted', identity, order, false)));
  }

  /**
   * Returns a new collection sorted by value in descending order. The sort is stable, and a keyed
   * collection keeps its keys. Missing values (`null`, `undefined`, NaN and invalid Dates) come
   * last by default, as they do in ascending order.
   *
   * @example
   * Collection.of(9, null, 10).sortedDescending().toArray(); // => [10, 9, null]
   */
  sortedDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sortedDescending', identity, order, true)));
  }

  /**
   * Returns a new collection sorted by the result of `selector` in ascending order. The selector is
   * called once per element. The sort is stable, and a keyed collection keeps its keys. Missing
   * results (`null`, `undefined`, NaN and invalid Dates) come last by default.
   *
   * @example
   * Collection.of('pear', 'fig').sortedBy('length').toArray(); // => ['fig', 'pear']
   */
  sortedBy<const P = never>(selector: KeySelector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return derive(this, inKeyOrder(this, criterionOf('sortedBy', selector, order, false)));
  }

  /**
   * Returns a new collection sorted by the result of `selector` in descending order. The sort is
   * stable, and a keyed collection keeps its keys. Missing results (`null`, `undefined`, NaN and
   * invalid Dates) come last by default, as they do in ascending order.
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
   * Returns a new collection sorted by the collection's own keys in ascending order. A list is
   * already in that order, because its keys are its positions.
   *
   * @example
   * Collection.init({ b: 1, a: 2 }).sortedByKey().toPairs().toArray(); // => [['a', 2], ['b', 1]]
   */
  sortedByKey<C extends KeyedBy<OrderKey>>(this: C, order?: OrderOptions): C {
    return derive(this, inKeyOrder(this, criterionOf('sortedByKey', keyOfElement, order, false)));
  }

  /**
   * Returns a new collection sorted by `comparator`. The sort is stable, and a keyed collection
   * keeps its keys. A comparator built with `compareBy` is much faster than a plain function,
   * because kollect can sort by its selectors without calling it for each comparison.
   *
   * @example
   * Collection.of('to', 'a', 'be').sortedWith(compareBy('length').thenBy('0')).toArray(); // => ['a', 'be', 'to']
   * Collection.of(1, 3, 2).sortedWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortedWith(comparator: Comparator<V, K>): this {
    return derive(this, inComparatorOrder(this, 'sortedWith', comparator));
  }

  /**
   * Returns one page of the elements as `{ items, next }`, without sorting the whole collection.
   * `comparator` sets the order, and must be built with `compareBy` or `compareByFields`.
   *
   * `items` holds up to `options.size` elements. `next` is a cursor: pass it as `options.after` to
   * get the following page. On the last page, `next` is `undefined`. If the collection can change
   * between pages, make the comparator's last field a unique one, such as an id. See
   * [the guide](../indexes.md#pages).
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
   * Returns a new collection with the elements in reverse order. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 3).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): this {
    return derive(this, inReverseOrder(this, 'reversed'));
  }

  /**
   * Returns a new collection of the `count` elements for which `selector` returns the greatest
   * results, greatest first. The result is the same as `sortedByDescending(selector).take(count)`,
   * but the other elements are not sorted.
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
   * Returns a new collection of the `count` elements for which `selector` returns the smallest
   * results, smallest first. The result is the same as `sortedBy(selector).take(count)`, but the
   * other elements are not sorted.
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
   * Sorts the collection **in place** by value in ascending order, and returns the same collection.
   * Use `sorted` to get a sorted copy and leave the collection unchanged. Both methods use the same
   * order: unlike Array's `sort`, they compare numbers numerically.
   *
   * @example
   * const numbers = Collection.of(10, 9);
   * numbers.sorted(); // Returns a copy.
   * numbers.toArray(); // => [10, 9]
   * numbers.sort();
   * numbers.toArray(); // => [9, 10]
   */
  sort<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    return replace(this, 'sort', inKeyOrder(this, criterionOf('sort', identity, order, false)));
  }

  /**
   * Sorts the collection **in place** by value in descending order, and returns the same
   * collection. Use `sortedDescending` to get a copy in that order and leave the collection
   * unchanged.
   *
   * @example
   * const numbers = Collection.of(9, 10);
   * numbers.sortedDescending(); // Returns a copy.
   * numbers.toArray(); // => [9, 10]
   * numbers.sortDescending();
   * numbers.toArray(); // => [10, 9]
   */
  sortDescending<C extends Holding<OrderKey>>(this: C, order?: OrderOptions): C {
    const criterion = criterionOf('sortDescending', identity, order, true);
    return replace(this, 'sortDescending', inKeyOrder(this, criterion));
  }

  /**
   * Sorts the collection **in place** by the result of `selector` in ascending order, and returns
   * the same collection.
   *
   * This differs from lodash's `sortBy`, which returns a copy. Use `sortedBy` to get a copy in the
   * same order and leave the collection unchanged.
   *
   * @example
   * const words = Collection.of('pear', 'fig');
   * words.sortedBy('length'); // Returns a copy, like lodash's sortBy.
   * words.toArray(); // => ['pear', 'fig']
   * words.sortBy('length');
   * words.toArray(); // => ['fig', 'pear']
   */
  sortBy<const P = never>(selector: KeySelector<V, K, OrderKey, P>, order?: OrderOptions): this {
    return replace(this, 'sortBy', inKeyOrder(this, criterionOf('sortBy', selector, order, false)));
  }

  /**
   * Sorts the collection **in place** by the result of `selector` in descending order, and returns
   * the same collection.
   *
   * This differs from lodash's `orderBy`, which returns a copy. Use `sortedByDescending` to get a
   * copy in the same order and leave the collection unchanged.
   *
   * @example
   * const words = Collection.of('fig', 'pear');
   * words.sortedByDescending('length'); // Returns a copy.
   * words.toArray(); // => ['fig', 'pear']
   * words.sortByDescending('length');
   * words.toArray(); // => ['pear', 'fig']
   */
  sortByDescending<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    const criterion = criterionOf('sortByDescending', selector, order, true);
    return replace(this, 'sortByDescending', inKeyOrder(this, criterion));
  }

  /**
   * Sorts the collection **in place** by `comparator`, and returns the same collection. Use
   * `sortedWith` to get a copy in that order and leave the collection unchanged.
   *
   * @example
   * const numbers = Collection.of(1, 3, 2);
   * numbers.sortedWith((a, b) => b - a); // Returns a copy.
   * numbers.toArray(); // => [1, 3, 2]
   * numbers.sortWith((a, b) => b - a);
   * numbers.toArray(); // => [3, 2, 1]
   */
  sortWith(comparator: Comparator<V, K>): this {
    return replace(this, 'sortWith', inComparatorOrder(this, 'sortWith', comparator));
  }

  /**
   * Reverses the collection **in place**, and returns the same collection. Use `reversed` to get a
   * reversed copy and leave the collection unchanged.
   *
   * @example
   * const numbers = Collection.of(1, 2, 3);
   * numbers.reversed(); // Returns a copy.
   * numbers.toArray(); // => [1, 2, 3]
   * numbers.reverse();
   * numbers.toArray(); // => [3, 2, 1]
   */
  reverse(): this {
    return replace(this, 'reverse', inReverseOrder(this, 'reverse'));
  }
}
