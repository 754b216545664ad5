// The reorderings behind the copying, the in-place and the background methods. Each returns new contents.
import { andThen, blocking, run, type Driver, type Plan } from '../algorithms/driver.js';
import { keysOf } from '../algorithms/keys.js';
import { narrowable, shortlisted } from '../algorithms/known-keys.js';
import { comparisonOf, mergeSort } from '../algorithms/merge-sort.js';
import { PendingSort } from '../algorithms/pending-sort.js';
import { rankRows } from '../algorithms/rank.js';
import { levelsOf, orderRows } from '../algorithms/sort.js';
import { sortedLater, sortedLaterIfText, SorterOfIndex } from '../algorithms/sorters.js';
import { sortTiny, sortTinyBy } from '../algorithms/tiny.js';
import { lazyListOf, read, scan, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { shortArrayOf } from '../core/state.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import {
  checkComparator,
  criteriaOf,
  type Comparator,
  type Criterion,
} from '../rules/comparators.js';
import type { Direction } from '../rules/order.js';
import { identity } from '../rules/selectors.js';
import type { Contents } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import type { Storage } from '../storage/storage.js';
import { float64, typedArrayTypeOf } from '../storage/typed-arrays.js';
import { View } from '../storage/view.js';
import { checkCount } from '../support/checks.js';

export function sortedRows<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  criteria: readonly Criterion<V, K>[],
): Plan<Contents<V, K>> {
  return andThen(orderRows(driver, rows, criteria), (order) =>
    driver.pick(rows, order, 0, rows.size),
  );
}

export function inKeyOrder<V, K>(
  collection: CollectionBase<V, K>,
  criterion: Criterion<V, K>,
): Contents<V, K> {
  const { method } = criterion;
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) return sortTinyBy(tiny, criterion);
  return sortedBy(collection, method, [criterion]);
}

/** Sorting costs many times what reading the keys does, so the sort waits until it is needed. */
function sortedBy<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  given: readonly Criterion<V, K>[],
): Contents<V, K> {
  const criteria = levelsOf(given);
  const list = lazyListOf(collection);
  if (list && narrowable(list)?.canSortLater(criteria))
    return new PendingSort(
      new SorterOfIndex(
        list,
        criteria as readonly Criterion<V, never>[] as Criterion<V, number>[],
        method,
      ),
    );
  return scan(collection, method, (rows) => {
    const isByValue = criteria.length === 1 && criteria[0].selector === identity;
    if (isByValue && rows instanceof View && rows.numberArray())
      return sortedTypedArray(rows as View<V, K>, criteria[0].ordering);
    const canWait = rows.isPlainList || rows.isKeyed || rows.known !== undefined;
    if (canWait && criteria.length > 0 && rows.size >= sizes.minPending)
      return sortedLater(rows, narrowable(list) && list, criteria);
    if (!rows.isPlainList || criteria.length !== 1)
      return run(sortedRows(blocking, rows, criteria));
    return sortedLaterIfText(rows, criteria[0]);
  });
}

/** A typed array's numbers are their own keys, so they are sorted with no positions in between. */
function sortedTypedArray<V, K>(view: View<V, K>, direction: Direction): Contents<V, K> {
  const { storage, values, size } = view;
  const type = typedArrayTypeOf(values) ?? float64;
  const typed = type.create<number>(size);
  const sorted = type === float64 ? (typed as Float64Array) : scratch.float64(size);
  kernels.sortNumbers(keysOf(view, identity).numbers, size, direction, sorted);
  if (sorted !== typed) typed.set(sorted.subarray(0, size));
  return storage.withValues(typed) as Storage<V, K>;
}

export function inComparatorOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  comparator: Comparator<V, K>,
): Contents<V, K> {
  checkComparator(method, comparator);
  const criteria = criteriaOf(comparator);
  const tiny = criteria && shortArrayOf(collection, sizes.tiny);
  if (criteria && tiny) return sortTiny(tiny, criteria, method);
  if (criteria !== undefined) return sortedBy(collection, method, criteria);
  return read(collection, method, (view) =>
    view.pick(mergeSort(view.size, comparisonOf(view, comparator)), 0, view.size),
  );
}

export function inReverseOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
): Contents<V, K> {
  return read(collection, method, (view) => {
    const { size } = view;
    if (view.keys === undefined && (view.isPlainList || !Array.isArray(view.values))) {
      const copy = view.storage.copy(method);
      (copy.values as V[]).reverse();
      return copy;
    }
    const positions = scratch.uint32(size);
    for (let i = 0; i < size; i++) positions[i] = size - 1 - i;
    return view.pick(positions, 0, size);
  });
}

export function ranked<V, K>(
  collection: CollectionBase<V, K>,
  count: number,
  criterion: Criterion<V, K>,
): Contents<V, K> {
  checkCount(criterion.method, 'count', count);
  const shortlist = shortlisted(lazyListOf(collection), [criterion], count);
  return scan(shortlist ? wrap<V, K>(shortlist) : collection, criterion.method, (rows) => {
    const wanted = Math.min(count, rows.size);
    return rows.pick(rankRows(rows, criterion, wanted), 0, wanted);
  });
}
