import { keysOf } from '../algorithms/keys.js';
import { positionOfLeader } from '../algorithms/search.js';
import { totalOf } from '../algorithms/statistics.js';
import { leaderTiny, totalTiny } from '../algorithms/tiny.js';
import { read, scan } from '../core/access.js';
import type { CollectionBase, Holding } from '../core/base.js';
import { shortArrayOf } from '../core/state.js';
import { sizes } from '../engine/thresholds.js';
import {
  checkComparator,
  comparatorOf,
  criteriaOf,
  signOf,
  type Comparator,
  type Criterion,
} from '../rules/comparators.js';
import type { Reader } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import { Spread, type VarianceOptions } from '../rules/spread.js';
import type { Total } from '../rules/total.js';
import { elementOf } from '../storage/array-kind.js';
import type { Rows } from '../storage/rows.js';

export function totalIn<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  numberOf: Reader<V, K>,
): Pick<Total, 'sum' | 'count'> {
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) return totalTiny(tiny, numberOf, method);
  return (numberOf === identity ? read : scan)(collection, method, (rows: Rows<V, K>) =>
    totalOf(rows, numberOf),
  );
}

export function leaderOf<V, K>(
  collection: CollectionBase<V, K>,
  criterion: Criterion<V, K>,
): V | undefined {
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) return leaderTiny(tiny, criterion, 'element') as V | undefined;
  return scan(collection, criterion.method, (rows) =>
    rows.valueAt(positionOfLeader(rows, criterion)),
  );
}

export function leaderWith<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  comparator: Comparator<V, K>,
  direction: 1 | -1,
): V | undefined {
  checkComparator(method, comparator);
  return read(collection, method, (view) => {
    const { values, size } = view;
    const criteria = criteriaOf(comparator);
    // With the library's own comparator, the positions stand in for the keys.
    const byPosition = criteria?.map((one) => {
      const reader = view.readerOf(one.selector);
      return { ...one, selector: (_: V, position: K) => view.resultOf(reader, position as number) };
    });
    const isIndexed = byPosition !== undefined && view.known !== undefined;
    if (isIndexed) comparator = comparatorOf(byPosition);
    const keyAt = (position: number): K => (isIndexed ? (position as K) : view.keyAt(position));
    let best = 0;
    let leader = elementOf(values, 0);
    for (let i = 1; i < size; i++) {
      const value = elementOf(values, i);
      const result = comparator(leader, value, keyAt(best), keyAt(i));
      if (signOf(method, result) * direction > 0) {
        best = i;
        leader = value;
      }
    }
    return size === 0 ? undefined : leader;
  });
}

export function spreadOf(
  collection: Holding<unknown>,
  method: string,
  options: VarianceOptions | undefined,
): Spread {
  const spread = new Spread(method, options);
  scan(collection, method, (rows) => keysOf(rows, identity).feed(spread));
  return spread;
}
