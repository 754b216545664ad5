import { keysOf } from '../algorithms/keys.js';
import { positionOfLeader } from '../algorithms/search.js';
import { checkComparator, signOf, type Comparator, type Criterion } from '../rules/comparators.js';
import { identity } from '../rules/selectors.js';
import { Spread, type VarianceOptions } from '../rules/spread.js';
import { read, scan } from './access.js';
import type { CollectionBase, Holding } from './base.js';

export function leaderOf<V, K>(
  collection: CollectionBase<V, K>,
  criterion: Criterion<V, K>,
): V | undefined {
  return read(collection, criterion.method, (view) =>
    view.valueAt(positionOfLeader(view, criterion)),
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
    let best = 0;
    for (let i = 1; i < size; i++) {
      const result = comparator(values[best], values[i], view.keyAt(best), view.keyAt(i));
      if (signOf(method, result) * direction > 0) best = i;
    }
    return size === 0 ? undefined : values[best];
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
