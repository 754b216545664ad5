import { bisect } from '../algorithms/search.js';
import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import type { OrderOptions } from '../rules/order-options.js';
import { ORDER_OPTIONS, orderingOf } from '../rules/order.js';
import type { AnyKeySelector } from '../rules/selector-types.js';
import { keySelectorOf } from '../rules/selectors.js';
import { spanOf } from '../support/checks.js';

/**
 * The options of `binarySearch` and `binarySearchBy`: the range of positions to search, and the
 * order options with which the elements were sorted.
 */
export interface BinarySearchOptions extends OrderOptions {
  /** The first position to search. The default is 0. */
  readonly from?: number | undefined;
  /** The position at which the search ends (exclusive). The default is the collection's size. */
  readonly to?: number | undefined;
}

const BINARY_SEARCH_OPTIONS = ['from', 'to', ...ORDER_OPTIONS];

export function bisected<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  sought: unknown,
  selector: AnyKeySelector<V, K>,
  options: BinarySearchOptions | undefined,
): number {
  const keyOf = keySelectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, options, false, 'options', BINARY_SEARCH_OPTIONS);
  return read(collection, method, (view) =>
    bisect(view, spanOf(method, view.size, options?.from, options?.to), sought, keyOf, ordering),
  );
}
