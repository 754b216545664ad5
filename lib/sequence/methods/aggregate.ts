import { figuresOf } from '../../algorithms/aggregate.js';
import type { Tally } from '../../algorithms/tallies/tally.js';
import type { Collection } from '../../collection/collection.js';
import type { Figures, Measuring, NamedMeasures } from '../../operations/measure-types.js';
import { namedMeasuresOf, talliesOf, tallyOf } from '../../operations/measures.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { Callback, KeyPathTo, KeyTransform } from '../../rules/selector-types.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Summable } from '../../rules/total.js';
import type { SignalOptions } from '../../support/abort.js';
import { HIDDEN } from '../../support/hidden.js';
import { finish, finishWith, Lazy, type Yielding } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { aggregating, tallyingByKey } from '../stages/aggregate.js';
import type {
  Eventually,
  LazyOperation,
  LazySelector,
  Mapped,
  Mode,
  Outcome,
  RunOptions,
} from '../types.js';

/**
 * The callback that a sequence's `aggregate` takes. It receives `of` and returns an object of
 * measures, of type `T`. On an AsyncSequence, the callbacks passed to the measures may be async.
 */
export type LazyMeasuring<M extends Mode, V, T> = Measuring<
  V,
  number,
  T,
  { sync: false; async: true }[M]
>;

/**
 * The result of `eachMin` and `eachMax` on a grouped sequence: a keyed collection that maps each
 * group's key to the group's smallest or largest value. An AsyncSequence returns a promise of it.
 */
export type Extreme<M extends Mode, V, R, P, G> = Outcome<
  M,
  Collection<NonNullable<Mapped<M, V, R, P>> | undefined, G>
>;

export class LazyAggregateMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Computes several statistics in one pass, and returns an object with one property for each
   * measure. Streams the elements, buffering only what a measure needs, such as every number for
   * `median`.
   *
   * @example
   * Sequence.range(1, 4).aggregate((of) => ({ count: of.count(), sum: of.sum((n) => n) })); // => { count: 3, sum: 6 }
   */
  aggregate<T extends NamedMeasures>(
    measures: LazyMeasuring<M, V, T>,
    options?: RunOptions<M>,
  ): Outcome<M, Figures<T>> {
    return finish(this, 'aggregate', options, () => aggregating(measures));
  }

  /**
   * Groups the elements by key, so that you can compute statistics for each group. Nothing is read
   * until you call a method of the result, and each such call iterates the sequence again. Streams
   * the elements, buffering only the keys and their statistics.
   *
   * @example
   * Sequence.range(0, 1e5).groupingBy((n) => n % 2).eachCount().get(1); // => 50000
   */
  groupingBy<G = never, const P = never>(
    selector: KeyTransform<V, number, G, P>,
  ): LazyGrouping<V, Mapped<M, V, G, P>, M> {
    if (arguments.length > 1) checkExtra('groupingBy', arguments, 1);
    return new LazyGrouping(this, keySelectorOf('groupingBy', 'selector', selector as Visitor));
  }
}

/**
 * A sequence grouped by keys of type `G`, as returned by `groupingBy`. Each method iterates the
 * sequence and returns a keyed collection with one entry for each group.
 */
export class LazyGrouping<V, G, M extends Mode> {
  /** @internal */
  private readonly [HIDDEN]: Visitor;

  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: Yielding<unknown>,
    keyOf: Visitor,
  ) {
    this[HIDDEN] = keyOf;
  }

  /**
   * Computes several statistics for each group in one pass. Streams the elements, buffering only
   * what each group's measures need, so memory grows with the number of groups.
   *
   * @example
   * const report = Sequence.range(1, 6).groupingBy((n) => n % 2).aggregate((of) => ({ sum: of.sum((n) => n) }));
   * report.get(1); // => { sum: 9 }
   */
  aggregate<T extends NamedMeasures>(
    measures: LazyMeasuring<M, V, T>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Figures<T>, G>> {
    return finish(this._source, 'aggregate', options, () => {
      const tallies = talliesOf(namedMeasuresOf(measures));
      const figures = (count: number): unknown[] => figuresOf(tallies, count);
      return tallyingByKey('aggregate', this[HIDDEN], [...tallies.values()], figures);
    });
  }

  /**
   * Returns the number of elements in each group. Streams the elements, buffering one count for
   * each group.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(options?: RunOptions<M>): Outcome<M, Collection<number, G>> {
    return this._each('eachCount', options, () => tallyOf.count('eachCount'));
  }

  /**
   * Returns the sum of the selector's results for each group. Streams the elements, buffering a
   * running total for each group.
   *
   * @example
   * Sequence.range(1, 4).groupingBy((n) => n % 2).eachSum((n) => n).get(1); // => 4
   */
  eachSum<const P = never>(
    selector: LazySelector<M, V, Summable<number>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<number, G>>;
  eachSum<const P = never>(
    selector: LazySelector<M, V, Summable<bigint | 0>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<bigint | 0, G>>;
  eachSum(selector: unknown, options?: SignalOptions): unknown {
    return this._each('eachSum', options, () => tallyOf.sum('eachSum', selector));
  }

  /**
   * Returns the mean of the selector's results for each group. Streams the elements, buffering a
   * running total for each group.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).eachAverage((n) => n).get(0); // => 3
   */
  eachAverage<const P = never>(
    selector: LazySelector<M, V, Summable, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<number | undefined, G>> {
    return this._each('eachAverage', options, () => tallyOf.average('eachAverage', selector));
  }

  /**
   * Returns the smallest of the selector's results for each group. Streams the elements, buffering
   * one value for each group.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).eachMin((n) => n).get(0); // => 2
   */
  eachMin<R extends Eventually<M, OrderKey> = never, const P = never>(
    selector: Callback<V, number, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Extreme<M, V, R, P, G> {
    return finishWith(this._source, 'eachMin', order, options, (rules?: OrderOptions) =>
      tallyingByKey('eachMin', this[HIDDEN], [tallyOf.min('eachMin', selector, rules)]),
    );
  }

  /**
   * Returns the largest of the selector's results for each group. Streams the elements, buffering
   * one value for each group.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).eachMax((n) => n).get(1); // => 3
   */
  eachMax<R extends Eventually<M, OrderKey> = never, const P = never>(
    selector: Callback<V, number, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Extreme<M, V, R, P, G> {
    return finishWith(this._source, 'eachMax', order, options, (rules?: OrderOptions) =>
      tallyingByKey('eachMax', this[HIDDEN], [tallyOf.max('eachMax', selector, rules)]),
    );
  }

  /**
   * Reduces each group to one value with `op`. Every group starts from the same `initial` value,
   * which is not copied. Streams the elements, buffering one accumulator for each group.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).fold(1, (product, n) => product * n).get(0); // => 8
   */
  fold<A>(
    initial: A,
    op: LazyOperation<M, V, A>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<A, G>> {
    return this._each('fold', options, () => tallyOf.fold('fold', () => initial, op));
  }

  /** @internal */
  private _each<R>(method: string, options: SignalOptions | undefined, tally: () => Tally): R {
    return finish(this._source, method, options, () =>
      tallyingByKey(method, this[HIDDEN], [tally()]),
    );
  }
}
