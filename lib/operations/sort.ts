// The reorderings behind both the copying and the in-place methods. Each gives new contents.
import { gatherKeys } from '../algorithms/keys.js';
import { orderAnyKeys } from '../algorithms/multi-key.js';
import { orderByComparison } from '../algorithms/ordering.js';
import { rankElements } from '../algorithms/rank.js';
import { orderByCriteria } from '../algorithms/sort.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { checkComparator, criteriaOf, signOf, type Comparator } from '../rules/comparators.js';
import type { OrderOptions } from '../rules/order-options.js';
import { orderingOf, type Direction } from '../rules/order.js';
import type { AnySelector } from '../rules/selector-types.js';
import { identity, selectorOf } from '../rules/selectors.js';
import { columnTypeOf, float64 } from '../storage/columns.js';
import type { Storage } from '../storage/storage.js';
import { View, viewing, type Contents } from '../storage/view.js';
import { checkCount } from '../support/checks.js';
import { read, readUnbuilt, type CollectionBase } from './state.js';
import { mapTiny, sortTiny, tinyStorageOf } from './tiny.js';

export function inKeyOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  order: OrderOptions | undefined,
  descending: boolean,
): Contents<V, K> {
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, descending);
  const tiny = tinyStorageOf(collection);
  if (tiny !== undefined) {
    const keys = mapTiny(tiny, keyOf);
    const { length } = keys;
    return (
      sortTiny(tiny, keys, descending) ??
      viewing(tiny, method, (view) =>
        view.pick(orderAnyKeys(keys, length, ordering, method), length),
      )
    );
  }
  return readUnbuilt(collection, method, (view) => {
    const keys = gatherKeys(view, keyOf);
    if (keyOf === identity && view instanceof View && view.numberColumn()) {
      return sortedColumn(view, keys as Float64Array, ordering);
    }
    return view.pick(orderAnyKeys(keys, view.size, ordering, method), view.size);
  });
}

/** A column's numbers are their own keys, so they are sorted with no positions in between. */
function sortedColumn<V, K>(
  { storage, values, size }: View<V, K>,
  numbers: Float64Array,
  direction: Direction,
): Contents<V, K> {
  const type = columnTypeOf(values) ?? float64;
  const column = type.create<number>(size);
  const sorted = type === float64 ? (column as Float64Array) : scratch.float64(size);
  kernels.sortNumbers(numbers, size, direction, sorted);
  if (sorted !== column) column.set(sorted.subarray(0, size));
  return storage.withValues(column) as Storage<V, K>;
}

export function inComparatorOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  comparator: Comparator<V, K>,
): Contents<V, K> {
  checkComparator(method, comparator);
  return read(collection, method, (view) => {
    const { values, size } = view;
    const criteria = criteriaOf(comparator);
    if (criteria !== undefined) return view.pick(orderByCriteria(view, criteria), size);
    const compare = (a: number, b: number): number =>
      signOf(method, comparator(values[a], values[b], view.keyAt(a), view.keyAt(b)));
    return view.pick(orderByComparison(size, compare), size);
  });
}

export function inReverseOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
): Contents<V, K> {
  return read(collection, method, (view) => {
    const { size } = view;
    if (view.keys === undefined) {
      const copy = view.storage.range(0, size);
      (copy.values as V[]).reverse();
      return copy;
    }
    const positions = scratch.uint32(size);
    for (let i = 0; i < size; i++) positions[i] = size - 1 - i;
    return view.pick(positions, size);
  });
}

export function ranked<V, K>(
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
