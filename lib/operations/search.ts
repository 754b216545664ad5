import { bisect } from '../algorithms/search.js';
import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import type { OrderOptions } from '../rules/order-options.js';
import { ORDER_OPTIONS, orderingOf } from '../rules/order.js';
import type { AnyKeySelector } from '../rules/selector-types.js';
import { keySelectorOf } from '../rules/selectors.js';
import { spanOf } from '../support/checks.js';

/** The order that the elements are in, and the positions to search. */
export interface BinarySearchOptions extends OrderOptions {
  readonly from?: number | undefined;
  /** The position after the last one searched. */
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
