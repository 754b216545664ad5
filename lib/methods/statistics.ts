import type { Collection } from '../collection.js';
import { checkQuantile } from '../engine/quantiles.js';
import { feedAll, gatherNumbers } from '../storage/keys.js';
import { modeOfValues, quantileOfValues } from '../storage/statistics.js';
import { totalOf } from '../storage/totals.js';
import type { View } from '../storage/view.js';
import { checkFunction } from '../values/checks.js';
import { checkListSize } from '../values/limits.js';
import type { Operation, Selector } from '../values/selector-types.js';
import { identity, selectorOf } from '../values/selectors.js';
import { Spread, type VarianceOptions } from '../values/spread.js';
import { Template } from '../values/template.js';
import { meanOf, type Summable } from '../values/total.js';
import { CollectionBase, listOf, read, type Holding } from './base.js';

/** @family Statistics */
export class StatisticsMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the mean of a number from each element, as `average` does.
   *
   * @example
   * Collection.of({ age: 30 }, { age: null }, { age: 40 }).averageBy('age'); // => 35
   */
  averageBy<const P = never>(selector: Selector<V, K, Summable, P>): number | undefined {
    const numberOf = selectorOf('averageBy', 'selector', selector);
    return read(this, 'averageBy', (view) => meanOf(totalOf(view, numberOf)));
  }

  /**
   * Gives the middle value, or the mean of the middle two. It selects, and does not sort.
   *
   * @example
   * Collection.of(9, 1, null, 2, 4).median(); // => 3
   */
  median(this: Holding<Summable>): number | undefined {
    return read(this, 'median', (view) => quantileOfValues(view, 0.5));
  }

  /**
   * Gives the value a share `q` of the way from the least to the greatest in sorted order. Between
   * two values it interpolates linearly.
   *
   * @example
   * Collection.of(10, 20, 30).quantile(0.75); // => 25
   */
  quantile(this: Holding<Summable>, q: number): number | undefined {
    checkQuantile('quantile', q);
    return read(this, 'quantile', (view) => quantileOfValues(view, q));
  }

  /**
   * Gives the commonest value, of any type, other than `null` and `undefined`. Of several, it gives
   * the one that appears first.
   *
   * @example
   * Collection.of('b', 'a', 'a', 'b', 'c').mode(); // => 'b'
   */
  mode(): NonNullable<V> | undefined {
    return read(this, 'mode', modeOfValues) as NonNullable<V> | undefined;
  }

  /**
   * Gives the population variance, or with `{ sample: true }` the sample variance, which needs two
   * values. It stays accurate far from zero.
   *
   * @example
   * Collection.of(1e15 + 1, 1e15 + 3).variance(); // => 1
   * Collection.of(1, 3).variance({ sample: true }); // => 2
   */
  variance(this: Holding<Summable>, options?: VarianceOptions): number | undefined {
    return spreadOf(this, 'variance', options).variance;
  }

  /**
   * Gives the square root of `variance`.
   *
   * @example
   * Collection.of(1, 7).standardDeviation(); // => 3
   */
  standardDeviation(this: Holding<Summable>, options?: VarianceOptions): number | undefined {
    return spreadOf(this, 'standardDeviation', options).standardDeviation;
  }

  /**
   * Gives a list of `initial` and of the accumulator after each element.
   *
   * @example
   * Collection.of(1, 2, 3).runningFold(0, (total, n) => total + n).toArray(); // => [0, 1, 3, 6]
   */
  runningFold<A>(initial: A, op: Operation<V, K, A>): Collection<A> {
    checkFunction('runningFold', 'op', op);
    return read(this, 'runningFold', (view) => {
      checkListSize('runningFold', view.size + 1);
      return listOf(view.loopFor(runningLoop, op)(view, op, initial));
    });
  }
}

const runningLoop = new Template(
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

function spreadOf(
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
