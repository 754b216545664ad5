import { select } from '../../algorithms/loops.js';
import { checkQuantile } from '../../algorithms/quantiles.js';
import { modeOfValues, quantileOfValues } from '../../algorithms/statistics.js';
import { read } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { sizeOf } from '../../core/state.js';
import { leaderOf, leaderWith, spreadOf, totalIn } from '../../operations/statistics.js';
import { criterionOf, type Comparator } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { AnySelector, KeySelector, Predicate, Selector } from '../../rules/selector-types.js';
import { identity, selectorOf } from '../../rules/selectors.js';
import type { VarianceOptions } from '../../rules/spread.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { meanOf, type Summable } from '../../rules/total.js';
import { checkFunction } from '../../support/checks.js';

export class StatisticsMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns the number of elements, or the number that pass `predicate`.
   *
   * @example
   * Collection.of(1, 2, 3).count((n) => n > 1); // => 2
   */
  count(predicate?: Predicate<V, K>): number {
    if (predicate === undefined) return sizeOf(this);
    checkFunction('count', 'predicate', predicate);
    return read(this, 'count', (view) => select(view, predicate, true).count);
  }

  /**
   * Returns the sum of the values, skipping `null` and `undefined`, or 0 if there is nothing to
   * add. Bigints are added exactly. Any other non-number, or a mix of numbers and bigints, throws
   * `ERR_KOLLECT_NOT_A_NUMBER`.
   *
   * @example
   * Collection.of(1, null, 2).sum(); // => 3
   * Collection.of(2n ** 64n, 1n).sum(); // => 18446744073709551617n
   */
  sum(this: Holding<Summable<number>>): number;
  sum(this: Holding<Summable<bigint | 0>>): bigint | 0;
  sum(this: Holding<unknown>): number | bigint {
    if (arguments.length > 0) checkExtra('sum', arguments, 0);
    return totalIn(this, 'sum', identity).sum;
  }

  /**
   * Returns the sum of the results of `selector`, skipping `null` and `undefined`, or 0 if there is
   * nothing to add. Bigints are added exactly. Any other non-number, or a mix of numbers and
   * bigints, throws `ERR_KOLLECT_NOT_A_NUMBER`.
   *
   * @example
   * Collection.of({ price: 3 }, { price: 4 }).sumBy('price'); // => 7
   */
  sumBy<const P = never>(selector: Selector<V, K, Summable<number>, P>): number;
  sumBy<const P = never>(selector: Selector<V, K, Summable<bigint | 0>, P>): bigint | 0;
  sumBy(selector: AnySelector<V, K>): number | bigint {
    const numberOf = selectorOf('sumBy', 'selector', selector);
    return totalIn(this, 'sumBy', numberOf).sum;
  }

  /**
   * Returns the mean of the values, skipping `null` and `undefined`. Returns `undefined` if there
   * are no numbers.
   *
   * @example
   * Collection.of(1, null, 2).average(); // => 1.5
   */
  average(this: Holding<Summable>): number | undefined {
    if (arguments.length > 0) checkExtra('average', arguments, 0);
    return meanOf(totalIn(this, 'average', identity));
  }

  /**
   * Returns the mean of the results of `selector`, skipping `null` and `undefined`. Returns
   * `undefined` if there are no numbers.
   *
   * @example
   * Collection.of({ age: 30 }, { age: null }, { age: 40 }).averageBy('age'); // => 35
   */
  averageBy<const P = never>(selector: Selector<V, K, Summable, P>): number | undefined {
    const numberOf = selectorOf('averageBy', 'selector', selector);
    return meanOf(totalIn(this, 'averageBy', numberOf));
  }

  /**
   * Returns the smallest value, skipping missing values (`null`, `undefined`, NaN and invalid
   * Dates). Returns `undefined` if there are no other values.
   *
   * @example
   * Collection.of(3, NaN, 1).min(); // => 1
   */
  min(this: Holding<OrderKey>, order?: OrderOptions): NonNullable<V> | undefined {
    return leaderOf(this, criterionOf('min', identity, order, false)) as NonNullable<V>;
  }

  /**
   * Returns the greatest value, skipping missing values (`null`, `undefined`, NaN and invalid
   * Dates). Returns `undefined` if there are no other values.
   *
   * @example
   * Collection.of('v9', 'v10').max({ natural: true }); // => 'v10'
   */
  max(this: Holding<OrderKey>, order?: OrderOptions): NonNullable<V> | undefined {
    return leaderOf(this, criterionOf('max', identity, order, true)) as NonNullable<V>;
  }

  /**
   * Returns the element for which `selector` returns the smallest result, or the first such element
   * if there is a tie. It skips missing results (`null`, `undefined`, NaN and invalid Dates), and
   * returns `undefined` if there are no others.
   *
   * @example
   * Collection.of('pear', 'fig', 'nut').minBy('length'); // => 'fig'
   */
  minBy<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): V | undefined {
    return leaderOf(this, criterionOf('minBy', selector, order, false));
  }

  /**
   * Returns the element for which `selector` returns the greatest result, or the first such element
   * if there is a tie. It skips missing results (`null`, `undefined`, NaN and invalid Dates), and
   * returns `undefined` if there are no others.
   *
   * @example
   * Collection.of('fig', 'pear', 'plum').maxBy('length'); // => 'pear'
   */
  maxBy<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): V | undefined {
    return leaderOf(this, criterionOf('maxBy', selector, order, true));
  }

  /**
   * Returns the smallest element according to `comparator`, or the first such element if there is a
   * tie. Returns `undefined` if the collection is empty.
   *
   * @example
   * Collection.of(-3, 2, -2).minWith((a, b) => a * a - b * b); // => 2
   */
  minWith(comparator: Comparator<V, K>): V | undefined {
    return leaderWith(this, 'minWith', comparator, 1);
  }

  /**
   * Returns the greatest element according to `comparator`, or the first such element if there is a
   * tie. Returns `undefined` if the collection is empty.
   *
   * @example
   * Collection.of(-3, 2, 3).maxWith((a, b) => a * a - b * b); // => -3
   */
  maxWith(comparator: Comparator<V, K>): V | undefined {
    return leaderWith(this, 'maxWith', comparator, -1);
  }

  /**
   * Returns the middle value in sorted order, or the mean of the two middle values. It skips `null`
   * and `undefined`, and returns `undefined` if there are no numbers. It finds the middle without a
   * full sort.
   *
   * @example
   * Collection.of(9, 1, null, 2, 4).median(); // => 3
   */
  median(this: Holding<Summable>): number | undefined {
    if (arguments.length > 0) checkExtra('median', arguments, 0);
    return read(this, 'median', (view) => quantileOfValues(view, 0.5));
  }

  /**
   * Returns the `q` quantile of the values, where `q` is from 0 (the smallest value) to 1 (the
   * greatest). A quantile that falls between two values is interpolated linearly. It skips `null`
   * and `undefined`, and returns `undefined` if there are no numbers.
   *
   * @example
   * Collection.of(10, 20, 30).quantile(0.75); // => 25
   */
  quantile(this: Holding<Summable>, q: number): number | undefined {
    checkQuantile('quantile', q);
    return read(this, 'quantile', (view) => quantileOfValues(view, q));
  }

  /**
   * Returns the most frequent value, or the one that appears first if there is a tie. The values
   * can be of any type. It skips `null` and `undefined`, and returns `undefined` if there are no
   * other values.
   *
   * @example
   * Collection.of('b', 'a', 'a', 'b', 'c').mode(); // => 'b'
   */
  mode(): NonNullable<V> | undefined {
    if (arguments.length > 0) checkExtra('mode', arguments, 0);
    return read(this, 'mode', modeOfValues) as NonNullable<V> | undefined;
  }

  /**
   * Returns the population variance of the values, or the sample variance with `{ sample: true }`.
   * It skips `null` and `undefined`. Returns `undefined` if there are no numbers, or fewer than two
   * for a sample. The result stays accurate when the values are large and close together.
   *
   * @example
   * Collection.of(1e15 + 1, 1e15 + 3).variance(); // => 1
   * Collection.of(1, 3).variance({ sample: true }); // => 2
   */
  variance(this: Holding<Summable>, options?: VarianceOptions): number | undefined {
    return spreadOf(this, 'variance', options).variance;
  }

  /**
   * Returns the population standard deviation of the values, or the sample standard deviation with
   * `{ sample: true }`. This is the square root of `variance`. It skips `null` and `undefined`.
   * Returns `undefined` if there are no numbers, or fewer than two for a sample.
   *
   * @example
   * Collection.of(1, 7).standardDeviation(); // => 3
   */
  standardDeviation(this: Holding<Summable>, options?: VarianceOptions): number | undefined {
    return spreadOf(this, 'standardDeviation', options).standardDeviation;
  }
}
