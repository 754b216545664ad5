import { andThen, blocking, run, type Driver, type Plan } from '../algorithms/driver.js';
import { selectFirsts } from '../algorithms/group.js';
import { selectWhere, selectWhereAny } from '../algorithms/keys.js';
import { narrowable } from '../algorithms/known-keys.js';
import { select, type Selection } from '../algorithms/loops.js';
import { distinctTiny, filterTiny } from '../algorithms/tiny.js';
import type { KeyCondition } from '../algorithms/where.js';
import { lazyListOf, scan, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { shortArrayOf } from '../core/state.js';
import { sizes } from '../engine/thresholds.js';
import type { Predicate, Reader } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import type { Contents } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import { checkFunction } from '../support/checks.js';

export function picked<V, K>(rows: Rows<V, K>, { positions, count }: Selection): Contents<V, K> {
  return rows.pick(positions, 0, count);
}

/** The elements on which `predicate` returns `wanted`. */
export function filtered<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  predicate: Predicate<V, K>,
  wanted: boolean,
): Contents<V, K> {
  checkFunction(method, 'predicate', predicate);
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) return filterTiny(tiny, predicate, wanted, method);
  return scan(collection, method, (rows) => picked(rows, select(rows, predicate, wanted)));
}

/** The first element with each key. */
export function distinctRows<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  keyOf: Reader<V, K>,
): Plan<Contents<V, K>> {
  const firsts = selectFirsts(driver, rows, keyOf);
  return andThen(firsts, ({ positions, count }) => driver.pick(rows, positions, 0, count));
}

export function withoutRepeats<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  keyOf: Reader<V, K> = identity,
): Contents<V, K> {
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) return distinctTiny(tiny, keyOf, method);
  return scan(collection, method, (rows) => run(distinctRows(blocking, rows, keyOf)));
}

/** The elements that meet every condition of `where`. */
export function filterByConditions<V, K>(
  collection: CollectionBase<V, K>,
  conditions: readonly KeyCondition[],
): Contents<V, K> {
  const [list, others = conditions] =
    narrowable(lazyListOf(collection))?.narrowedBy(conditions) ?? [];
  if (list && others.length === 0) return list;
  const source = list ? wrap<V, K>(list) : collection;
  const contents = scan(source, 'where', (rows) => picked(rows, selectWhere(rows, others)));
  for (const { watch } of others) watch.warnIfMismatched();
  return contents;
}

/** The elements that meet all the conditions of some alternative. */
export function filterByAlternatives<V, K>(
  collection: CollectionBase<V, K>,
  alternatives: readonly (readonly KeyCondition[])[],
): Contents<V, K> {
  const list = narrowable(lazyListOf(collection))?.narrowedByAny(alternatives);
  if (list !== undefined) return list;
  const contents = scan(collection, 'whereAny', (rows) =>
    picked(rows, selectWhereAny(rows, alternatives)),
  );
  for (const { watch } of alternatives.flat()) watch.warnIfMismatched();
  return contents;
}
