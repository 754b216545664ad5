import type { OrderKey, OrderOptions } from '../rules/order-options.js';
import type {
  Callback,
  KeyPathTo,
  PathTo,
  Predicate,
  Transform,
  Transformed,
} from '../rules/selector-types.js';
import type { VarianceOptions } from '../rules/spread.js';
import type { Summable } from '../rules/total.js';

declare const figure: unique symbol;

/** One figure of type `R` that `aggregate` is to take. */
export type Measure<out R> = { readonly [figure]: R };

/** The figures that the measures `T` give, under the same names. */
export type Figures<T> = {
  -readonly [Name in keyof T]: T[Name] extends Measure<infer R> ? R : never;
} & {};

/** The argument of `aggregate`, which gives the measures `T`. */
export type Measuring<V, K, T, A extends boolean = false> = (of: Measures<V, K, A>) => T;

/** A lone measure has no names, and would otherwise pass for an empty report. */
export type NamedMeasures = Readonly<Record<string, Measure<unknown>>> & {
  readonly [figure]?: never;
};

export type Given<A, R> = A extends true ? R | PromiseLike<R> : R;

// Stops inference from the result's context. `NoInfer` would stay in the hover text.
export type Uninferred<R> = R extends infer Same ? Same : never;

export type Settled<A, R> = A extends true ? Awaited<R> : R;

/**
 * What `aggregate` can take of the elements. `A` is true on an AsyncSequence, where callbacks may be
 * async.
 *
 * @family aggregate
 */
export interface Measures<out V, out K, A extends boolean = false> {
  /**
   * Counts the elements, or those that pass `predicate`.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ all: of.count(), short: of.count((w) => w.length < 4) })); // => { all: 3, short: 2 }
   */
  count(predicate?: Predicate<V, K>): Measure<number>;

  /**
   * Counts the different keys, other than `null` and `undefined`, as SQL does.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ lengths: of.countDistinct('length') })); // => { lengths: 2 }
   */
  countDistinct<const P = never>(
    selector: Callback<V, K, Given<A, unknown>> | KeyPathTo<V, P, unknown>,
  ): Measure<number>;

  /**
   * Takes the first element.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ word: of.first() })); // => { word: 'ant' }
   */
  first(): Measure<V | undefined>;

  /**
   * Takes the last element.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ word: of.last() })); // => { word: 'bee' }
   */
  last(): Measure<V | undefined>;

  /**
   * Adds a number from each element, to the same bits as `sumBy`.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ letters: of.sum('length') })); // => { letters: 10 }
   */
  sum<const P = never>(
    selector: Callback<V, K, Given<A, Summable<number>>> | PathTo<V, P, Summable<number>>,
  ): Measure<number>;
  sum<const P = never>(
    selector: Callback<V, K, Given<A, Summable<bigint | 0>>> | PathTo<V, P, Summable<bigint | 0>>,
  ): Measure<bigint | 0>;

  /**
   * Takes the mean of a number from each element.
   *
   * @example
   * Collection.of(1, 2).aggregate((of) => ({ mean: of.average((n) => n) })); // => { mean: 1.5 }
   */
  average<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
  ): Measure<number | undefined>;

  /**
   * Takes the median of a number from each element. It keeps all the numbers until the end.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ usual: of.median('length') })); // => { usual: 3 }
   */
  median<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
  ): Measure<number | undefined>;

  /**
   * Takes a quantile of a number from each element. It keeps all the numbers until the end.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ p75: of.quantile('length', 0.75) })); // => { p75: 3.5 }
   */
  quantile<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    q: number,
  ): Measure<number | undefined>;

  /**
   * Takes the variance of a number from each element.
   *
   * @example
   * Collection.of(1, 3).aggregate((of) => ({ spread: of.variance((n) => n, { sample: true }) })); // => { spread: 2 }
   */
  variance<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    options?: VarianceOptions,
  ): Measure<number | undefined>;

  /**
   * Takes the standard deviation of a number from each element.
   *
   * @example
   * Collection.of(1, 5).aggregate((of) => ({ spread: of.standardDeviation((n) => n) })); // => { spread: 2 }
   */
  standardDeviation<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    options?: VarianceOptions,
  ): Measure<number | undefined>;

  /**
   * Takes the least key that is not missing.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ shortest: of.min('length') })); // => { shortest: 3 }
   */
  min<R extends Given<A, OrderKey> = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<NonNullable<Settled<A, Transformed<V, Uninferred<R>, P>>> | undefined>;

  /**
   * Takes the greatest key that is not missing.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ longest: of.max('length') })); // => { longest: 4 }
   */
  max<R extends Given<A, OrderKey> = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<NonNullable<Settled<A, Transformed<V, Uninferred<R>, P>>> | undefined>;

  /**
   * Takes the first element with the least key.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ shortest: of.minBy('length') })); // => { shortest: 'ant' }
   */
  minBy<const P = never>(
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V | undefined>;

  /**
   * Takes the first element with the greatest key.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ longest: of.maxBy('length') })); // => { longest: 'wasp' }
   */
  maxBy<const P = never>(
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V | undefined>;

  /**
   * Takes the `count` elements with the greatest keys, greatest first.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ top: of.topBy(2, 'length') })); // => { top: ['wasp', 'ant'] }
   */
  topBy<const P = never>(
    count: number,
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V[]>;

  /**
   * Takes the `count` elements with the least keys, least first.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ bottom: of.bottomBy(2, 'length') })); // => { bottom: ['ant', 'bee'] }
   */
  bottomBy<const P = never>(
    count: number,
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V[]>;

  /**
   * Keeps every element, or what `selector` gives for each.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ lengths: of.toArray('length') })); // => { lengths: [3, 4, 3] }
   */
  toArray(): Measure<V[]>;
  toArray<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
  ): Measure<Settled<A, Transformed<V, R, P>>[]>;

  /**
   * Folds the elements from what `initial` gives, which is called once for each group.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ initials: of.fold(() => '', (text, w) => text + w[0]) })); // => { initials: 'awb' }
   */
  fold<R>(initial: () => R, op: (accumulator: R, value: V, key: K) => Given<A, R>): Measure<R>;
}
