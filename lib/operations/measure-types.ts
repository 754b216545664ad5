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

/**
 * A placeholder for a result of type `R` that `aggregate` or `over` will compute. For example,
 * `of.sum('total')` returns a `Measure<number>`, not a number.
 */
export type Measure<out R> = { readonly [figure]: R };

/**
 * The results of the measures `T`: an object with the same property names, where each measure is
 * replaced by its computed value.
 */
export type Figures<T> = {
  -readonly [Name in keyof T]: T[Name] extends Measure<infer R> ? R : never;
} & {};

/**
 * The callback that `aggregate` takes. It receives `of`, whose methods create measures, and returns
 * an object of measures, of type `T`.
 */
export type Measuring<V, K, T, A extends boolean = false> = (of: Measures<V, K, A>) => T;

/**
 * An object whose property values are measures, as the callback of `aggregate` must return. A
 * single measure that is not wrapped in an object is a compile error.
 */
export type NamedMeasures = Readonly<Record<string, Measure<unknown>>> & {
  readonly [figure]?: never;
};

/**
 * The type that a measure's callback may return: `R`, or also a promise of `R` if `A` is true, as
 * it is on an AsyncSequence.
 */
export type Given<A, R> = A extends true ? R | PromiseLike<R> : R;

/**
 * The same type as `R`, except that TypeScript does not infer `R` from the place where the result
 * is used. Unlike `NoInfer`, it does not appear in tooltips.
 */
export type Uninferred<R> = R extends infer Same ? Same : never;

/**
 * The result type of a measure's callback: `R`, or the awaited `R` if `A` is true, as it is on an
 * AsyncSequence.
 */
export type Settled<A, R> = A extends true ? Awaited<R> : R;

/**
 * The `of` object that the callback of `aggregate` receives. Each method returns a {@link Measure},
 * a placeholder for a value to compute. `A` is true on an AsyncSequence, where the callbacks may be
 * async.
 *
 * @family aggregate
 */
export interface Measures<out V, out K, A extends boolean = false> {
  /**
   * Counts the elements, or the elements that match `predicate`.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ all: of.count(), short: of.count((w) => w.length < 4) })); // => { all: 3, short: 2 }
   */
  count(predicate?: Predicate<V, K>): Measure<number>;

  /**
   * Counts the distinct results of `selector`. Like SQL's `COUNT(DISTINCT …)`, it does not count
   * `null` or `undefined`.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ lengths: of.countDistinct('length') })); // => { lengths: 2 }
   */
  countDistinct<const P = never>(
    selector: Callback<V, K, Given<A, unknown>> | KeyPathTo<V, P, unknown>,
  ): Measure<number>;

  /**
   * Selects the first element, or `undefined` if there are no elements.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ word: of.first() })); // => { word: 'ant' }
   */
  first(): Measure<V | undefined>;

  /**
   * Selects the last element, or `undefined` if there are no elements.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ word: of.last() })); // => { word: 'bee' }
   */
  last(): Measure<V | undefined>;

  /**
   * Computes the sum of the selector's results. The sum is bit for bit the same as that of `sumBy`.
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
   * Computes the mean of the selector's results.
   *
   * @example
   * Collection.of(1, 2).aggregate((of) => ({ mean: of.average((n) => n) })); // => { mean: 1.5 }
   */
  average<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
  ): Measure<number | undefined>;

  /**
   * Computes the median of the selector's results. It keeps every number in memory until all the
   * elements have been read.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ usual: of.median('length') })); // => { usual: 3 }
   */
  median<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
  ): Measure<number | undefined>;

  /**
   * Computes the quantile `q`, from 0 to 1, of the selector's results. It keeps every number in
   * memory until all the elements have been read.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ p75: of.quantile('length', 0.75) })); // => { p75: 3.5 }
   */
  quantile<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    q: number,
  ): Measure<number | undefined>;

  /**
   * Computes the population variance of the selector's results, or the sample variance with
   * `{ sample: true }`.
   *
   * @example
   * Collection.of(1, 3).aggregate((of) => ({ spread: of.variance((n) => n, { sample: true }) })); // => { spread: 2 }
   */
  variance<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    options?: VarianceOptions,
  ): Measure<number | undefined>;

  /**
   * Computes the population standard deviation of the selector's results, or the sample standard
   * deviation with `{ sample: true }`.
   *
   * @example
   * Collection.of(1, 5).aggregate((of) => ({ spread: of.standardDeviation((n) => n) })); // => { spread: 2 }
   */
  standardDeviation<const P = never>(
    selector: Callback<V, K, Given<A, Summable>> | PathTo<V, P, Summable>,
    options?: VarianceOptions,
  ): Measure<number | undefined>;

  /**
   * Finds the smallest of the selector's results. Skips `null`, `undefined`, NaN and invalid Dates.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ shortest: of.min('length') })); // => { shortest: 3 }
   */
  min<R extends Given<A, OrderKey> = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<NonNullable<Settled<A, Transformed<V, Uninferred<R>, P>>> | undefined>;

  /**
   * Finds the largest of the selector's results. Skips `null`, `undefined`, NaN and invalid Dates.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ longest: of.max('length') })); // => { longest: 4 }
   */
  max<R extends Given<A, OrderKey> = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<NonNullable<Settled<A, Transformed<V, Uninferred<R>, P>>> | undefined>;

  /**
   * Finds the element for which `selector` returns the smallest key. In a tie, the first such
   * element is used.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ shortest: of.minBy('length') })); // => { shortest: 'ant' }
   */
  minBy<const P = never>(
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V | undefined>;

  /**
   * Finds the element for which `selector` returns the largest key. In a tie, the first such
   * element is used.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ longest: of.maxBy('length') })); // => { longest: 'wasp' }
   */
  maxBy<const P = never>(
    selector: Callback<V, K, Given<A, OrderKey>> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Measure<V | undefined>;

  /**
   * Collects the `count` elements with the largest keys into an array, largest first.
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
   * Collects the `count` elements with the smallest keys into an array, smallest first.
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
   * Collects every element into an array. With `selector`, collects its result for each element
   * instead.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ lengths: of.toArray('length') })); // => { lengths: [3, 4, 3] }
   */
  toArray(): Measure<V[]>;
  toArray<R = never, const P = never>(
    selector: Transform<V, K, R, P>,
  ): Measure<Settled<A, Transformed<V, R, P>>[]>;

  /**
   * Reduces the elements to one value with `op`. `initial` is a function that returns the starting
   * accumulator, and is called once for each group.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').aggregate((of) => ({ initials: of.fold(() => '', (text, w) => text + w[0]) })); // => { initials: 'awb' }
   */
  fold<R>(initial: () => R, op: (accumulator: R, value: V, key: K) => Given<A, R>): Measure<R>;
}
