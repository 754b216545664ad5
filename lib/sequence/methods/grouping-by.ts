import type { Collection } from '../../collection.js';
import { wrap } from '../../methods/base.js';
import { KeyedStorage } from '../../storage/keyed-storage.js';
import { checkFunction } from '../../values/checks.js';
import { KeyIndex } from '../../values/key-index.js';
import { Leader } from '../../values/leader.js';
import { checkKeyedSize } from '../../values/limits.js';
import type { OrderKey, OrderOptions } from '../../values/order-options.js';
import { orderingOf } from '../../values/order.js';
import type { Callback, PathTo, Transform } from '../../values/selector-types.js';
import { selectorOf } from '../../values/selectors.js';
import { meanOf, sumOf, Total, type Summable } from '../../values/total.js';
import { finish, finishWith, Lazy, type Ending, type Yielding } from '../lazy.js';
import type { Behaviour, Visitor } from '../run.js';
import { consuming } from '../stages.js';
import type {
  Eventually,
  LazyOperation,
  LazySelector,
  Mapped,
  Mode,
  Outcome,
  RunOptions,
  SignalOptions,
} from '../types.js';

/** @family Sequence aggregates */
export class LazyGroupingByMethods<V, M extends Mode> extends Lazy<V, M> {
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

type Extreme<M extends Mode, V, R, P, G> = Outcome<
  M,
  Collection<NonNullable<Mapped<M, V, R, P>> | undefined, G>
>;

/**
 * The elements of a sequence, by keys of type `G`.
 *
 * @family Sequence aggregates
 */
export class LazyGrouping<V, G, M extends Mode> {
  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: Yielding<unknown>,
    /** @internal */
    private readonly _keyOf: Visitor,
  ) {}

  /**
   * Counts the elements with each key. Streams.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(options?: RunOptions<M>): Outcome<M, Collection<number, G>> {
    return finish(this._source, 'eachCount', options, () =>
      foldingByKey('eachCount', this._keyOf, 0, (count) => count + 1),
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
      tallying('eachSum', this._keyOf, selector, () => new Total('eachSum'), sumOf),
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
      tallying('eachAverage', this._keyOf, selector, () => new Total('eachAverage'), meanOf),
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
      leadingByKey('eachMin', this._keyOf, selector, rules, false),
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
      leadingByKey('eachMax', this._keyOf, selector, rules, true),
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
      return foldingByKey('fold', this._keyOf, initial, op);
    });
  }
}

/** The keys that one run has met, and a state for each. */
class KeyedStates<S> {
  readonly keys: unknown[] = [];
  readonly states: S[] = [];
  /** Which of them the element now in the stages has. */
  current = 0;
  private readonly index = new KeyIndex();

  constructor(
    private readonly method: string,
    private readonly create: () => S,
  ) {}

  stage(keyOf: Visitor | undefined): Behaviour {
    return { callback: keyOf, accept: (value, key) => (this.enter(key), value) };
  }

  toCollection<R>(figures: R[]): Collection<R, unknown> {
    return wrap(new KeyedStorage(this.keys, figures, this.index));
  }

  private enter(key: unknown): void {
    this.current = this.index.claim(key, this.keys.length, this.method);
    if (this.current < this.keys.length) return;
    checkKeyedSize(this.method, this.keys.push(key));
    this.states.push(this.create());
  }
}

/** @internal */
export function foldingByKey<A>(
  method: string,
  keyOf: Visitor | undefined,
  initial: A,
  op: (accumulator: A, value: never, position: number) => unknown,
): { stages: Behaviour[]; result: () => Collection<A, unknown> } {
  const groups = new KeyedStates(method, () => initial);
  const { states } = groups;
  const folding = consuming(
    (value, position) => op(states[groups.current], value as never, position),
    (result) => (states[groups.current] = result as A),
  );
  return { stages: [groups.stage(keyOf), folding], result: () => groups.toCollection(states) };
}

function tallying<T extends Total | Leader>(
  method: string,
  keyOf: Visitor,
  selector: unknown,
  create: () => T,
  figureOf: (tally: T) => unknown,
): Ending {
  const groups = new KeyedStates(method, create);
  const adding = consuming(selectorOf(method, 'selector', selector as Visitor), (value, position) =>
    groups.states[groups.current].add(value, position),
  );
  return {
    stages: [groups.stage(keyOf), adding],
    result: () => groups.toCollection(groups.states.map(figureOf)),
  };
}

function leadingByKey(
  method: string,
  keyOf: Visitor,
  selector: unknown,
  order: OrderOptions | undefined,
  greatest: boolean,
): Ending {
  const ordering = orderingOf(method, order, greatest);
  const create = (): Leader => new Leader(ordering, method);
  return tallying(method, keyOf, selector, create, (leader) => leader.value);
}
