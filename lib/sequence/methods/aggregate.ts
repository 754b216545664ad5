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

export type LazyMeasuring<M extends Mode, V, T> = Measuring<
  V,
  number,
  T,
  { sync: false; async: true }[M]
>;

export type Extreme<M extends Mode, V, R, P, G> = Outcome<
  M,
  Collection<NonNullable<Mapped<M, V, R, P>> | undefined, G>
>;

export class LazyAggregateMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Takes several figures in one pass. Streams, and only a measure that must keep its values does so.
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
   * Prepares one figure for each key. Each method of the result runs the sequence. Streams, and
   * remembers only the keys and their figures.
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
 * The elements of a sequence, by keys of type `G`.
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
   * Takes several figures for each key in one pass. Streams, in memory that goes by the number of keys.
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
   * Counts the elements with each key. Streams.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(options?: RunOptions<M>): Outcome<M, Collection<number, G>> {
    return this._each('eachCount', options, () => tallyOf.count('eachCount'));
  }

  /**
   * Adds a number from each element with the key. Streams.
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
   * Gives the mean of a number for each key. Streams.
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
   * Gives the selector's least result for each key. Streams.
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
   * Gives the selector's greatest result for each key. Streams.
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
   * Accumulates the elements with each key, all from the same `initial`. Streams.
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
