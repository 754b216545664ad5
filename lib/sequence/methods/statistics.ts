import { commonest } from '../../algorithms/statistics.js';
import type { Collection } from '../../collection/collection.js';
import { tallyOf } from '../../operations/measures.js';
import { criterionOf } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { Predicate } from '../../rules/selector-types.js';
import { identity } from '../../rules/selectors.js';
import type { VarianceOptions } from '../../rules/spread.js';
import { meanOf, sumOf, type Summable } from '../../rules/total.js';
import type { SignalOptions } from '../../support/abort.js';
import { finish, finishWith, Lazy, type Yielding } from '../runtime/lazy.js';
import { tallyingByKey } from '../stages/aggregate.js';
import { consuming } from '../stages/basics.js';
import { optionalFiltering } from '../stages/filter.js';
import {
  findingLeader,
  findingLeaderWith,
  sampling,
  spreading,
  totalling,
} from '../stages/statistics.js';
import type {
  Eventually,
  LazyKeySelector,
  LazySelector,
  Mode,
  Outcome,
  RunOptions,
} from '../types.js';

/**
 * The comparator that a sequence's `minWith` and `maxWith` take. It returns a negative number if
 * `a` comes before `b`, a positive number if `a` comes after `b`, and 0 for a tie. On an
 * AsyncSequence it may be async.
 */
export type LazyComparator<M extends Mode, V> = (
  a: V,
  b: V,
  positionA: number,
  positionB: number,
) => Eventually<M, number>;

/**
 * The result of a sequence's statistic, such as `median`: a number, or `undefined` if there are too
 * few values to compute it. An AsyncSequence returns a promise of it.
 */
export type Statistic<M extends Mode> = Outcome<M, number | undefined>;

export class LazyStatisticsMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns the number of elements, or the number of elements that match `predicate`. Streams the
   * elements without buffering them.
   *
   * @example
   * Sequence.range(0, 9).count((n) => n > 6); // => 2
   */
  count(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, number> {
    return finishWith(this, 'count', predicate, options, (test) => {
      let count = 0;
      return {
        stages: [
          ...optionalFiltering(this, 'count', test),
          { ...consuming(undefined, () => count++), use: { selectors: [], passes: 'none' } },
        ],
        result: () => count,
      };
    });
  }

  /**
   * Returns the sum of the elements. The result is bit for bit the same as a Collection's. Streams
   * the elements without buffering them.
   *
   * @example
   * Sequence.range(1, 5).sum(); // => 10
   */
  sum(this: Yielding<Summable<number>>, options?: RunOptions<M>): Outcome<M, number>;
  sum(this: Yielding<Summable<bigint | 0>>, options?: RunOptions<M>): Outcome<M, bigint | 0>;
  sum(this: Yielding<unknown>, options?: SignalOptions): unknown {
    return finish(this, 'sum', options, () => totalling('sum', identity, sumOf));
  }

  /**
   * Returns the sum of the selector's results. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['a', 'bb']).sumBy('length'); // => 3
   */
  sumBy<const P = never>(
    selector: LazySelector<M, V, Summable<number>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, number>;
  sumBy<const P = never>(
    selector: LazySelector<M, V, Summable<bigint | 0>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, bigint | 0>;
  sumBy(selector: unknown, options?: SignalOptions): unknown {
    return finish(this, 'sumBy', options, () => totalling('sumBy', selector, sumOf));
  }

  /**
   * Returns the mean of the elements, or `undefined` if there are none. Streams the elements
   * without buffering them.
   *
   * @example
   * Sequence.range(1, 5).average(); // => 2.5
   */
  average(this: Yielding<Summable>, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'average', options, () => totalling('average', identity, meanOf));
  }

  /**
   * Returns the mean of the selector's results, or `undefined` if there are none. Streams the
   * elements without buffering them.
   *
   * @example
   * Sequence.from(['a', 'bbb']).averageBy('length'); // => 2
   */
  averageBy<const P = never>(
    selector: LazySelector<M, V, Summable, P>,
    options?: RunOptions<M>,
  ): Statistic<M> {
    return finish(this, 'averageBy', options, () => totalling('averageBy', selector, meanOf));
  }

  /**
   * Returns the smallest element, or `undefined` if there is none. Skips `null`, `undefined`, NaN
   * and invalid Dates. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from([3, 1, 2]).min(); // => 1
   */
  min(
    this: Yielding<OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, NonNullable<V> | undefined> {
    return finishWith(this, 'min', order, options, (rules?: OrderOptions) =>
      findingLeader(criterionOf('min', identity, rules, false)),
    );
  }

  /**
   * Returns the largest element, or `undefined` if there is none. Skips `null`, `undefined`, NaN
   * and invalid Dates. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from([1, 3, 2]).max(); // => 3
   */
  max(
    this: Yielding<OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, NonNullable<V> | undefined> {
    return finishWith(this, 'max', order, options, (rules?: OrderOptions) =>
      findingLeader(criterionOf('max', identity, rules, true)),
    );
  }

  /**
   * Returns the element for which `selector` returns the smallest key. In a tie, returns the first
   * such element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['pear', 'fig']).minBy('length'); // => 'fig'
   */
  minBy<const P = never>(
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined> {
    return finishWith(this, 'minBy', order, options, (rules?: OrderOptions) =>
      findingLeader(criterionOf('minBy', selector, rules, false)),
    );
  }

  /**
   * Returns the element for which `selector` returns the largest key. In a tie, returns the first
   * such element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['fig', 'pear']).maxBy('length'); // => 'pear'
   */
  maxBy<const P = never>(
    selector: LazyKeySelector<M, V, OrderKey, P>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined> {
    return finishWith(this, 'maxBy', order, options, (rules?: OrderOptions) =>
      findingLeader(criterionOf('maxBy', selector, rules, true)),
    );
  }

  /**
   * Returns the smallest element according to `comparator`. In a tie, returns the first such
   * element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from([-3, 2]).minWith((a, b) => a * a - b * b); // => 2
   */
  minWith(comparator: LazyComparator<M, V>, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'minWith', options, () => findingLeaderWith('minWith', comparator, 1));
  }

  /**
   * Returns the largest element according to `comparator`. In a tie, returns the first such
   * element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from([-3, 2]).maxWith((a, b) => a * a - b * b); // => -3
   */
  maxWith(comparator: LazyComparator<M, V>, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'maxWith', options, () => findingLeaderWith('maxWith', comparator, -1));
  }

  /**
   * Returns the median: the middle value in sorted order, or the mean of the two middle values.
   * Buffers every number, at 8 bytes each.
   *
   * @example
   * Sequence.range(1, 5).median(); // => 2.5
   */
  median(this: Yielding<Summable>, options?: RunOptions<M>): Statistic<M> {
    return finish(this, 'median', options, () => sampling('median', 0.5));
  }

  /**
   * Returns the quantile `q` of the elements, where 0 is the smallest value and 1 is the largest.
   * Interpolates linearly between two values. Buffers every number, at 8 bytes each.
   *
   * @example
   * Sequence.range(0, 101).quantile(0.99); // => 99
   */
  quantile(this: Yielding<Summable>, q: number, options?: RunOptions<M>): Statistic<M> {
    return finish(this, 'quantile', options, () => sampling('quantile', q));
  }

  /**
   * Returns the most frequent value other than `null` and `undefined`. In a tie, returns the value
   * that appears first. Streams the elements, buffering one entry for each distinct value.
   *
   * @example
   * Sequence.from('banana').mode(); // => 'a'
   */
  mode(options?: RunOptions<M>): Outcome<M, NonNullable<V> | undefined> {
    return finish(this, 'mode', options, () => {
      const counting = tallyingByKey('mode', identity, [tallyOf.count('mode')]);
      const result = (): unknown => {
        const counts = counting.result() as Collection<number, unknown>;
        return commonest(counts.keys().asArray(), counts.asArray());
      };
      return { stages: counting.stages, result };
    });
  }

  /**
   * Returns the population variance of the elements, or the sample variance with
   * `{ sample: true }`. The result is bit for bit the same as a Collection's. Streams the elements
   * without buffering them.
   *
   * @example
   * Sequence.from([1, 3]).variance({ sample: true }); // => 2
   */
  variance(
    this: Yielding<Summable>,
    kind?: VarianceOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Statistic<M> {
    return finishWith(this, 'variance', kind, options, (given?: VarianceOptions) =>
      spreading('variance', given),
    );
  }

  /**
   * Returns the standard deviation of the elements, which is the square root of `variance`. Streams
   * the elements without buffering them.
   *
   * @example
   * Sequence.from([1, 7]).standardDeviation(); // => 3
   */
  standardDeviation(
    this: Yielding<Summable>,
    kind?: VarianceOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Statistic<M> {
    return finishWith(this, 'standardDeviation', kind, options, (given?: VarianceOptions) =>
      spreading('standardDeviation', given),
    );
  }
}
