import type { Collection } from '../../collection/collection.js';
import { criterionOf } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type { Callback, PathTo, Transform } from '../../rules/selector-types.js';
import { selectorOf } from '../../rules/selectors.js';
import { meanOf, sumOf, Total, type Summable } from '../../rules/total.js';
import type { SignalOptions } from '../../support/abort.js';
import { checkFunction } from '../../support/checks.js';
import { HIDDEN } from '../../support/hidden.js';
import { finish, finishWith, Lazy, type Yielding } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { foldingByKey, leadingByKey, tallying } from '../stages/aggregate.js';
import type {
  Eventually,
  LazyOperation,
  LazySelector,
  Mapped,
  Mode,
  Outcome,
  RunOptions,
} from '../types.js';

type Extreme<M extends Mode, V, R, P, G> = Outcome<
  M,
  Collection<NonNullable<Mapped<M, V, R, P>> | undefined, G>
>;

export class LazyAggregateMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Prepares one figure for each key. Each method of the result runs the sequence, and remembers
   * only the keys and their figures.
   *
   * @example
   * Sequence.range(0, 1e5).groupingBy((n) => n % 2).eachCount().get(1); // => 50000
   */
  groupingBy<G = never, const P = never>(
    selector: Transform<V, number, G, P>,
  ): LazyGrouping<V, Mapped<M, V, G, P>, M> {
    return new LazyGrouping(this, selectorOf('groupingBy', 'selector', selector as Visitor));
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
   * Counts the elements with each key. Streams.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(options?: RunOptions<M>): Outcome<M, Collection<number, G>> {
    return finish(this._source, 'eachCount', options, () =>
      foldingByKey('eachCount', this[HIDDEN], 0, (count) => count + 1),
    );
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
    selector: LazySelector<M, V, Summable<bigint>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<bigint | 0, G>>;
  eachSum(selector: unknown, options?: SignalOptions): unknown {
    return finish(this._source, 'eachSum', options, () =>
      tallying('eachSum', this[HIDDEN], selector, () => new Total('eachSum'), sumOf),
    );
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
    return finish(this._source, 'eachAverage', options, () =>
      tallying('eachAverage', this[HIDDEN], selector, () => new Total('eachAverage'), meanOf),
    );
  }

  /**
   * Gives the selector's least result for each key. Streams.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).eachMin((n) => n).get(0); // => 2
   */
  eachMin<R extends Eventually<M, OrderKey> = never, const P = never>(
    selector: Callback<V, number, R> | PathTo<V, P, OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Extreme<M, V, R, P, G> {
    return finishWith(this._source, 'eachMin', order, options, (rules?: OrderOptions) =>
      leadingByKey(this[HIDDEN], criterionOf('eachMin', selector, rules, false)),
    );
  }

  /**
   * Gives the selector's greatest result for each key. Streams.
   *
   * @example
   * Sequence.range(1, 5).groupingBy((n) => n % 2).eachMax((n) => n).get(1); // => 3
   */
  eachMax<R extends Eventually<M, OrderKey> = never, const P = never>(
    selector: Callback<V, number, R> | PathTo<V, P, OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Extreme<M, V, R, P, G> {
    return finishWith(this._source, 'eachMax', order, options, (rules?: OrderOptions) =>
      leadingByKey(this[HIDDEN], criterionOf('eachMax', selector, rules, true)),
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
    return finish(this._source, 'fold', options, () => {
      checkFunction('fold', 'op', op);
      return foldingByKey('fold', this[HIDDEN], initial, op);
    });
  }
}
