import { checkQuantile, Sample } from '../../engine/quantiles.js';
import { commonest } from '../../storage/statistics.js';
import { selectorOf } from '../../values/selectors.js';
import { Spread, type VarianceOptions } from '../../values/spread.js';
import { meanOf, type Summable } from '../../values/total.js';
import { finish, finishWith, Lazy, type Ending, type Yielding } from '../lazy.js';
import type { Visitor } from '../run.js';
import { consuming } from '../stages.js';
import type { LazySelector, Mode, Outcome, RunOptions } from '../types.js';
import { totalling } from './fold.js';
import { foldingByKey } from './grouping-by.js';

type Statistic<M extends Mode> = Outcome<M, number | undefined>;

/** @family Sequence results */
export class LazyStatisticsMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives the mean of a number from each element. Streams.
   *
   * @example
   * Sequence.from(['a', 'bbb']).averageBy('length'); // => 2
   */
  averageBy<const P = never>(
    selector: LazySelector<M, V, Summable, P>,
    options?: RunOptions<M>,
  ): Statistic<M> {
    return finish(this, 'averageBy', options, () =>
      totalling('averageBy', selectorOf('averageBy', 'selector', selector as Visitor), meanOf),
    );
  }

  /**
   * Gives the middle value. Buffers every number, in 8 bytes each.
   *
   * @example
   * Sequence.range(1, 5).median(); // => 2.5
   */
  median(this: Yielding<Summable>, options?: RunOptions<M>): Statistic<M> {
    return finish(this, 'median', options, () => sampling('median', 0.5));
  }

  /**
   * Gives the value a share `q` of the way through the sorted values. Buffers every number, in 8
   * bytes each.
   *
   * @example
   * Sequence.range(0, 101).quantile(0.99); // => 99
   */
  quantile(this: Yielding<Summable>, q: number, options?: RunOptions<M>): Statistic<M> {
    return finish(this, 'quantile', options, () => sampling('quantile', q));
  }

  /**
   * Gives the commonest value. Streams, and remembers each distinct value.
   *
   * @example
   * Sequence.from('banana').mode(); // => 'a'
   */
  mode(options?: RunOptions<M>): Outcome<M, NonNullable<V> | undefined> {
    return finish(this, 'mode', options, () => {
      const counting = foldingByKey('mode', undefined, 0, (count) => count + 1);
      const result = (): unknown => {
        const counts = counting.result();
        return commonest(counts.keys().asArray(), counts.asArray());
      };
      return { stages: counting.stages, result };
    });
  }

  /**
   * Gives the variance, to the same bits as a Collection does. Streams.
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
   * Gives the square root of `variance`. Streams.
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

function sampling(method: string, q: number): Ending {
  checkQuantile(method, q);
  const sample = new Sample(method);
  return {
    stages: [consuming(undefined, (value, position) => sample.add(value, position))],
    result: () => sample.quantile(q),
  };
}

function spreading(
  method: 'variance' | 'standardDeviation',
  options: VarianceOptions | undefined,
): Ending {
  const spread = new Spread(method, options);
  return {
    stages: [consuming(undefined, (value, position) => spread.add(value, position))],
    result: () => spread[method],
  };
}
