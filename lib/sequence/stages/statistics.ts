import type { Sink } from '../../algorithms/loops.js';
import { checkQuantile, Sample } from '../../algorithms/quantiles.js';
import { checkComparator, signOf, type Criterion } from '../../rules/comparators.js';
import { Leader } from '../../rules/leader.js';
import { selectorOf } from '../../rules/selectors.js';
import { Spread, type VarianceOptions } from '../../rules/spread.js';
import { Total } from '../../rules/total.js';
import type { Ending } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { consuming } from './basics.js';

export function totalling(
  method: string,
  selector: unknown,
  result: (total: Total) => unknown,
): Ending {
  const numberOf = selectorOf(method, 'selector', selector as Visitor);
  const total = new Total(method);
  const stage = consuming(numberOf, (number, position) => total.add(number, position));
  return {
    stages: [{ ...stage, use: { selectors: [numberOf], passes: 'none' } }],
    result: () => result(total),
  };
}

export function findingLeader({ method, selector, ordering }: Criterion<never, number>): Ending {
  const leader = new Leader(ordering, method);
  let best: unknown;
  const stage = consuming(selector as Visitor, (key, position, value) => {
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

function feeding(sink: Sink, result: () => unknown): Ending {
  return { stages: [consuming(undefined, (value, position) => sink.add(value, position))], result };
}

export function sampling(method: string, q: number): Ending {
  checkQuantile(method, q);
  const sample = new Sample(method);
  return feeding(sample, () => sample.quantile(q));
}

export function spreading(
  method: 'variance' | 'standardDeviation',
  kind?: VarianceOptions,
): Ending {
  const spread = new Spread(method, kind);
  return feeding(spread, () => spread[method]);
}
