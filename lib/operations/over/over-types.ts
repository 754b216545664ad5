import type { OrderKey } from '../../rules/order-options.js';
import type {
  Callback,
  KeyPathTo,
  KeySelector,
  Selector,
  Transform,
  Transformed,
} from '../../rules/selector-types.js';
import type { Summable } from '../../rules/total.js';
import type { Measure, Uninferred } from '../measure-types.js';

/**
 * Says how `over` partitions and orders the elements. `P` and `Q` are the paths passed as
 * `partitionBy` and `orderBy`, if any.
 */
export interface WindowSpec<V, K, P = never, Q = never> {
  /**
   * Selects the key to partition by. Elements with equal keys form one partition. By default, all
   * the elements are in one partition.
   */
  readonly partitionBy?: KeySelector<V, K, unknown, P> | undefined;
  /**
   * Sets the order within each partition: a selector of the sort key, or a comparator from
   * `compareBy`. Elements that tie keep their original order.
   */
  readonly orderBy?: KeySelector<V, K, OrderKey, Q> | WindowOrder<V> | undefined;
}

/**
 * A comparator that the `orderBy` option of `over` accepts. It must come from `compareBy` or
 * `compareByFields`.
 */
export type WindowOrder<V> = ((a: V, b: V) => number) & {
  // Every comparator fits these overloads. They stop the compiler from typing the parameters of a
  // selector, which `orderBy` takes too, as those of a comparator.
  <B>(a: V, b: B): number;
  <A, B>(a: A & V, b: B): number;
  readonly thenBy: unknown;
};

/**
 * The range of rows that a measure of `over` covers, relative to the current row. The frame always
 * includes the current row, and never extends beyond its partition.
 */
export interface Frame {
  /**
   * How many rows before the current row to include. The default is 0. `Infinity` includes every
   * earlier row of the partition.
   */
  readonly preceding?: number | undefined;
  /**
   * How many rows after the current row to include. The default is 0. `Infinity` includes every
   * later row of the partition.
   */
  readonly following?: number | undefined;
}

/**
 * The `of` object that the callback of `over` receives. Each method returns a {@link Measure}, a
 * placeholder for a value to compute for every element, or row. A statistic covers the row's whole
 * partition, unless you pass a {@link Frame}.
 *
 * @family aggregate
 */
export interface WindowMeasures<out V, out K> {
  /**
   * Numbers the rows of each partition in order, from 1.
   *
   * @example
   * Collection.of(7, 3).over({ orderBy: (n) => n }, (of) => ({ row: of.rowNumber() })).toArray(); // => [[7, { row: 2 }], [3, { row: 1 }]]
   */
  rowNumber(): Measure<number>;

  /**
   * Ranks the rows of each partition in order, from 1. Rows that tie share a rank, and a gap
   * follows them: 1, 1, 3.
   *
   * @example
   * Collection.of(5, 5, 9).over({ orderBy: (n) => n }, (of) => ({ rank: of.rank() }), (_, { rank }) => rank).toArray(); // => [1, 1, 3]
   */
  rank(): Measure<number>;

  /**
   * Ranks the rows of each partition in order, from 1. Rows that tie share a rank, and no gap
   * follows them: 1, 1, 2.
   *
   * @example
   * Collection.of(5, 5, 9).over({ orderBy: (n) => n }, (of) => ({ rank: of.denseRank() }), (_, { rank }) => rank).toArray(); // => [1, 1, 2]
   */
  denseRank(): Measure<number>;

  /**
   * Selects a value from the row that is `offset` rows earlier in the partition (1 by default). The
   * value is `undefined` if there is no such row.
   *
   * @example
   * Collection.of(1, 2).over({}, (of) => ({ last: of.lag((n) => n) }), (_, { last }) => last).toArray(); // => [undefined, 1]
   */
  lag<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
    offset?: number,
  ): Measure<Uninferred<Transformed<V, R, P>> | undefined>;

  /**
   * Selects a value from the row that is `offset` rows later in the partition (1 by default). The
   * value is `undefined` if there is no such row.
   *
   * @example
   * Collection.of(1, 2).over({}, (of) => ({ next: of.lead((n) => n) }), (_, { next }) => next).toArray(); // => [2, undefined]
   */
  lead<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
    offset?: number,
  ): Measure<Uninferred<Transformed<V, R, P>> | undefined>;

  /**
   * Counts the rows in `frame`, or in the whole partition if you omit `frame`.
   *
   * @example
   * Collection.of(1, 2, 3).over({}, (of) => ({ rows: of.count({ preceding: 1 }) }), (_, { rows }) => rows).toArray(); // => [1, 2, 2]
   */
  count(frame?: Frame): Measure<number>;

  /**
   * Computes the sum of the selector's results over `frame`, or over the whole partition if you
   * omit `frame`. With a frame, the last digits may differ from those of `sumBy`.
   *
   * @example
   * Collection.of(1, 2, 3).over({}, (of) => ({ sum: of.sum((n) => n, { preceding: Infinity }) }), (_, { sum }) => sum).toArray(); // => [1, 3, 6]
   */
  sum<const P = never>(
    selector: Selector<V, K, Summable<number>, P>,
    frame?: Frame,
  ): Measure<number>;
  sum<const P = never>(
    selector: Selector<V, K, Summable<bigint | 0>, P>,
    frame?: Frame,
  ): Measure<bigint | 0>;

  /**
   * Computes the mean of the selector's results over `frame`, or over the whole partition if you
   * omit `frame`.
   *
   * @example
   * Collection.of(1, 2, 6).over({}, (of) => ({ mean: of.average((n) => n, { preceding: 1 }) }), (_, { mean }) => mean).toArray(); // => [1, 1.5, 4]
   */
  average<const P = never>(
    selector: Selector<V, K, Summable, P>,
    frame?: Frame,
  ): Measure<number | undefined>;

  /**
   * Finds the smallest of the selector's results over `frame`, or over the whole partition if you
   * omit `frame`. Skips `null`, `undefined`, NaN and invalid Dates.
   *
   * @example
   * Collection.of(3, 1, 2).over({}, (of) => ({ least: of.min((n) => n, { following: 1 }) }), (_, { least }) => least).toArray(); // => [1, 1, 2]
   */
  min<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    frame?: Frame,
  ): Measure<NonNullable<Uninferred<Transformed<V, R, P>>> | undefined>;

  /**
   * Finds the largest of the selector's results over `frame`, or over the whole partition if you
   * omit `frame`. Skips `null`, `undefined`, NaN and invalid Dates.
   *
   * @example
   * Collection.of(3, 1, 2).over({}, (of) => ({ most: of.max((n) => n) }), (_, { most }) => most).toArray(); // => [3, 3, 3]
   */
  max<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    frame?: Frame,
  ): Measure<NonNullable<Uninferred<Transformed<V, R, P>>> | undefined>;
}
