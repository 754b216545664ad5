// The reorderings behind both the copying and the in-place methods. Each gives new storage.
import { kernels } from '../engine/index.js';
import { orderLevels } from '../engine/multi-key.js';
import { orderByComparison, orderKeys } from '../engine/ordering.js';
import { scratch } from '../engine/scratch.js';
import { columnTypeOf, float64 } from '../storage/columns.js';
import { gatherKeys } from '../storage/keys.js';
import type { Storage } from '../storage/storage.js';
import type { View } from '../storage/view.js';
import { checkComparator, criteriaOf, signOf, type Comparator } from '../values/comparators.js';
import type { OrderOptions } from '../values/order-options.js';
import { orderingOf, type Direction } from '../values/order.js';
import { randomOf, type Random } from '../values/random.js';
import type { AnySelector } from '../values/selector-types.js';
import { identity, selectorOf } from '../values/selectors.js';
import { read, type CollectionBase } from './base.js';

export function inKeyOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  order: OrderOptions | undefined,
  descending: boolean,
): Storage<V, K> {
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, descending);
  return read(collection, method, (view) => {
    const keys = gatherKeys(view, keyOf);
    if (keyOf === identity && view.numberColumn())
      return sortedColumn(view, keys as Float64Array, ordering);
    return view.storage.pick(orderKeys(keys, view.size, ordering, method), view.size);
  });
}

/** A column's numbers are their own keys, so they are sorted with no positions in between. */
function sortedColumn<V, K>(
  { storage, values, size }: View<V, K>,
  numbers: Float64Array,
  direction: Direction,
): Storage<V, K> {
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
): Storage<V, K> {
  checkComparator(method, comparator);
  return read(collection, method, (view) => {
    const { values, size, storage } = view;
    const levels = criteriaOf(comparator)?.map(({ selector, ordering }) => ({
      keys: gatherKeys(view, selector),
      ordering,
    }));
    if (levels !== undefined) return storage.pick(orderLevels(levels, size, method), size);
    const compare = (a: number, b: number): number =>
      signOf(method, comparator(values[a], values[b], view.keyAt(a), view.keyAt(b)));
    return storage.pick(orderByComparison(size, compare), size);
  });
}

export function inReverseOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
): Storage<V, K> {
  return read(collection, method, ({ storage, size }) => {
    const positions = scratch.uint32(size);
    for (let i = 0; i < size; i++) positions[i] = size - 1 - i;
    return storage.pick(positions, size);
  });
}

export function inRandomOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  random: Random | undefined,
): Storage<V, K> {
  const draw = randomOf(method, random);
  return read(collection, method, ({ storage, size }) => {
    const positions = scratch.positions(size);
    for (let last = size - 1; last > 0; last--) {
      const chosen = Math.floor(draw() * (last + 1));
      const position = positions[chosen];
      positions[chosen] = positions[last];
      positions[last] = position;
    }
    return storage.pick(positions, size);
  });
}
