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

/** How `over` divides and orders the elements. `P` and `Q` are the paths, if those are given. */
export interface WindowSpec<V, K, P = never, Q = never> {
  /** Elements with equal keys form a partition. Without it, all of them do. */
  readonly partitionBy?: KeySelector<V, K, unknown, P> | undefined;
  /** A key, or a comparator from `compareBy`. Ties keep their order. */
  readonly orderBy?: KeySelector<V, K, OrderKey, Q> | WindowOrder<V> | undefined;
}

/** A comparator from `compareBy` or `compareByFields`. */
export type WindowOrder<V> = ((a: V, b: V) => number) & {
  // Every comparator fits these overloads. They stop the compiler from typing the parameters of a
  // selector, which `orderBy` takes too, as those of a comparator.
  <B>(a: V, b: B): number;
  <A, B>(a: A & V, b: B): number;
  readonly thenBy: unknown;
};

/** The rows around a row, beside the row itself. Both default to 0, and may be `Infinity`. */
export interface Frame {
  readonly preceding?: number | undefined;
  readonly following?: number | undefined;
}

/**
 * What `over` can compute for each element. A statistic with no frame covers the whole partition.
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
   * As `rowNumber`, except that ties share the first of their numbers.
   *
   * @example
   * Collection.of(5, 5, 9).over({ orderBy: (n) => n }, (of) => ({ rank: of.rank() }), (_, { rank }) => rank).toArray(); // => [1, 1, 3]
   */
  rank(): Measure<number>;

  /**
   * As `rank`, with no gap after a tie.
   *
   * @example
   * Collection.of(5, 5, 9).over({ orderBy: (n) => n }, (of) => ({ rank: of.denseRank() }), (_, { rank }) => rank).toArray(); // => [1, 1, 2]
   */
  denseRank(): Measure<number>;

  /**
   * Takes a value from the row `offset` places earlier in the partition, or `undefined` if there is none.
   *
   * @example
   * Collection.of(1, 2).over({}, (of) => ({ last: of.lag((n) => n) }), (_, { last }) => last).toArray(); // => [undefined, 1]
   */
  lag<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
    offset?: number,
  ): Measure<Uninferred<Transformed<V, R, P>> | undefined>;

  /**
   * Takes a value from the row `offset` places later in the partition, or `undefined` if there is none.
   *
   * @example
   * Collection.of(1, 2).over({}, (of) => ({ next: of.lead((n) => n) }), (_, { next }) => next).toArray(); // => [2, undefined]
   */
  lead<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
    offset?: number,
  ): Measure<Uninferred<Transformed<V, R, P>> | undefined>;

  /**
   * Counts the rows of the frame.
   *
   * @example
   * Collection.of(1, 2, 3).over({}, (of) => ({ rows: of.count({ preceding: 1 }) }), (_, { rows }) => rows).toArray(); // => [1, 2, 2]
   */
  count(frame?: Frame): Measure<number>;

  /**
   * Adds a number from each row of the frame. With a frame, the last digits may differ from those of `sumBy`.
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
   * Takes the mean of a number from each row of the frame.
   *
   * @example
   * Collection.of(1, 2, 6).over({}, (of) => ({ mean: of.average((n) => n, { preceding: 1 }) }), (_, { mean }) => mean).toArray(); // => [1, 1.5, 4]
   */
  average<const P = never>(
    selector: Selector<V, K, Summable, P>,
    frame?: Frame,
  ): Measure<number | undefined>;

  /**
   * Takes the least key of the frame, skipping missing ones.
   *
   * @example
   * Collection.of(3, 1, 2).over({}, (of) => ({ least: of.min((n) => n, { following: 1 }) }), (_, { least }) => least).toArray(); // => [1, 1, 2]
   */
  min<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    frame?: Frame,
  ): Measure<NonNullable<Uninferred<Transformed<V, R, P>>> | undefined>;

  /**
   * Takes the greatest key of the frame, skipping missing ones.
   *
   * @example
   * Collection.of(3, 1, 2).over({}, (of) => ({ most: of.max((n) => n) }), (_, { most }) => most).toArray(); // => [3, 3, 3]
   */
  max<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    frame?: Frame,
  ): Measure<NonNullable<Uninferred<Transformed<V, R, P>>> | undefined>;
}
