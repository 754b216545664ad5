import { checkQuantile, Sample } from '../../algorithms/quantiles.js';
import { checkComparator, signOf } from '../../rules/comparators.js';
import { Leader } from '../../rules/leader.js';
import type { OrderOptions } from '../../rules/order-options.js';
import { orderingOf } from '../../rules/order.js';
import { Spread, type VarianceOptions } from '../../rules/spread.js';
import { Total } from '../../rules/total.js';
import type { Ending } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { consuming } from './basics.js';

export function totalling(
  method: string,
  numberOf: Visitor | undefined,
  result: (total: Total) => unknown,
): Ending {
  const total = new Total(method);
  return {
    stages: [consuming(numberOf, (number, position) => total.add(number, position))],
    result: () => result(total),
  };
}

export function findingLeader(
  method: string,
  keyOf: Visitor | undefined,
  order: OrderOptions | undefined,
  greatest: boolean,
): Ending {
  const leader = new Leader(orderingOf(method, order, greatest), method);
  let best: unknown;
  const stage = consuming(keyOf, (key, position, value) => {
    leader.add(key, position);
    if (leader.position === position) best = value;
  });
  return { stages: [stage], result: () => best };
}

export function findingLeaderWith<V>(
  method: string,
  comparator: (a: V, b: V, positionA: number, positionB: number) => unknown,
  direction: 1 | -1,
): Ending {
  checkComparator(method, comparator);
  let best: V;
  let bestPosition = 0;
  const stage = consuming(
    (value, position) =>
      position === 0 ? direction : comparator(best, value as V, bestPosition, position),
    (result, position, value) => {
      if (signOf(method, result) * direction > 0) [best, bestPosition] = [value as V, position];
    },
  );
  return { stages: [stage], result: () => best };
}

export function sampling(method: string, q: number): Ending {
  checkQuantile(method, q);
  const sample = new Sample(method);
  return {
    stages: [consuming(undefined, (value, position) => sample.add(value, position))],
    result: () => sample.quantile(q),
  };
}

export function spreading(
  method: 'variance' | 'standardDeviation',
  options: VarianceOptions | undefined,
): Ending {
  const spread = new Spread(method, options);
  return {
    stages: [consuming(undefined, (value, position) => spread.add(value, position))],
    result: () => spread[method],
  };
}
