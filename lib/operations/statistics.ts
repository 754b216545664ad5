import { feedAll, gatherNumbers } from '../algorithms/keys.js';
import { positionOfLeader } from '../algorithms/search.js';
import { checkComparator, signOf, type Comparator } from '../rules/comparators.js';
import type { OrderOptions } from '../rules/order-options.js';
import { orderingOf } from '../rules/order.js';
import type { AnySelector, Operation } from '../rules/selector-types.js';
import { identity, selectorOf } from '../rules/selectors.js';
import { Spread, type VarianceOptions } from '../rules/spread.js';
import type { View } from '../storage/view.js';
import { Template } from '../support/template.js';
import { read, type CollectionBase, type Holding } from './state.js';

export function leaderOf<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  order: OrderOptions | undefined,
  greatest: boolean,
): V | undefined {
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, greatest);
  return read(collection, method, (view) => view.valueAt(positionOfLeader(view, keyOf, ordering)));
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

export const runningLoop = new Template(
  <V, K, A>(view: View<V, K>, operation: Operation<V, K, A>, initial: A): A[] => {
    const { values, size } = view;
    const keys = view.keyReader();
    const results = new Array<A>(size + 1);
    let result = (results[0] = initial);
    for (let i = 0; i < size; i++) {
      result = operation(result, values[i], keys.at(i));
      results[i + 1] = result;
    }
    return results;
  },
);

export function spreadOf(
  collection: Holding<unknown>,
  method: string,
  options: VarianceOptions | undefined,
): Spread {
  const spread = new Spread(method, options);
  read(collection, method, (view) =>
    feedAll(view, identity, gatherNumbers(view, identity), spread),
  );
  return spread;
}
