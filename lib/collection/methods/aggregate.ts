import { groupLeaders, groupTotals, sizesOf } from '../../algorithms/aggregate.js';
import { groupRows, keyedByGroup } from '../../algorithms/group.js';
import { keyListOf } from '../../algorithms/keys.js';
import { groupFoldLoop } from '../../algorithms/loops.js';
import type { Groups } from '../../engine/kernels.js';
import { read, wrap } from '../../operations/access.js';
import { CollectionBase } from '../../operations/base.js';
import { criterionOf, type Criterion } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type {
  AnySelector,
  Callback,
  Operation,
  PathTo,
  Reader,
  Selector,
  Transform,
  Transformed,
} from '../../rules/selector-types.js';
import { selectorOf } from '../../rules/selectors.js';
import { meanOf, sumOf, type Summable, type Total } from '../../rules/total.js';
import { copyToArray } from '../../storage/arrays.js';
import type { View } from '../../storage/view.js';
import { checkFunction } from '../../support/checks.js';
import { HIDDEN } from '../../support/hidden.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Collection } from '../collection.js';

export class AggregateMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Prepares one figure for each key, with no groups built. Each method of the result reads the
   * collection as it is then, and gives a keyed collection in order of first appearance.
   *
   * @example
   * const sales = Collection.of({ shop: 'a', total: 5 }, { shop: 'b', total: 1 }, { shop: 'a', total: 2 });
   * sales.groupingBy('shop').eachSum('total').toObject(); // => { a: 7, b: 1 }
   */
  groupingBy<G = never, const P = never>(
    selector: Transform<V, K, G, P>,
  ): Grouping<V, K, Transformed<V, G, P>> {
    return new Grouping(this, selectorOf('groupingBy', 'selector', selector));
  }
}

/**
 * The elements of a collection, by keys of type `G`.
 */
export class Grouping<out V, out K, out G> {
  /** @internal */
  private readonly [HIDDEN]: Callback<never, never, unknown>;

  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: CollectionBase<unknown, unknown>,
    keyOf: Callback<never, never, unknown>,
  ) {
    this[HIDDEN] = keyOf;
  }

  /**
   * Counts the elements with each key.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(): Collection<number, G> {
    return this._each('eachCount', (view, groups) =>
      copyToArray(sizesOf(groups, view.size), 0, groups.count),
    );
  }

  /**
   * Adds a number from each element with the key, to the same bits as `sumBy` on the group.
   *
   * @example
   * Collection.of(1, 2, 3).groupingBy((n) => n % 2).eachSum((n) => n).get(1); // => 4
   */
  eachSum<const P = never>(selector: Selector<V, K, Summable<number>, P>): Collection<number, G>;
  eachSum<const P = never>(
    selector: Selector<V, K, Summable<bigint>, P>,
  ): Collection<bigint | 0, G>;
  eachSum(selector: AnySelector<V, K>): unknown {
    return this._totals('eachSum', selector, sumOf);
  }

  /**
   * Gives the mean of a number for each key, or `undefined` where every one is `null` or `undefined`.
   *
   * @example
   * Collection.of(1, 2, 4).groupingBy((n) => n % 2).eachAverage((n) => n).get(0); // => 3
   */
  eachAverage<const P = never>(
    selector: Selector<V, K, Summable, P>,
  ): Collection<number | undefined, G> {
    return this._totals('eachAverage', selector, meanOf);
  }

  /**
   * Gives the selector's least result for each key, or `undefined` where every one is missing.
   *
   * @example
   * Collection.of('bee', 'ant', 'wasp').groupingBy('length').eachMin((word) => word).get(3); // => 'ant'
   */
  eachMin<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | PathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Collection<NonNullable<Transformed<V, R, P>> | undefined, G> {
    return this._leaders(criterionOf('eachMin', selector, order, false));
  }

  /**
   * Gives the selector's greatest result for each key, or `undefined` where every one is missing.
   *
   * @example
   * Collection.of('ant', 'asp', 'bee').groupingBy((word) => word[0]).eachMax((word) => word).get('a'); // => 'asp'
   */
  eachMax<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | PathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Collection<NonNullable<Transformed<V, R, P>> | undefined, G> {
    return this._leaders(criterionOf('eachMax', selector, order, true));
  }

  /**
   * Accumulates the elements with each key. Every key starts from the same `initial`, so `op` must
   * give a new value and leave that one as it is.
   *
   * @example
   * Collection.of('ant', 'bee').groupingBy('length').fold('>', (text, word) => text + word).get(3); // => '>antbee'
   */
  fold<A>(initial: A, op: Operation<V, K, A>): Collection<A, G> {
    checkFunction('fold', 'op', op);
    return this._each('fold', (view, { ids, count }) =>
      view.loopFor(groupFoldLoop, op)(view.range(), op, ids, new Array<A>(count).fill(initial)),
    );
  }

  /** @internal */
  private _each<R>(
    method: string,
    figuresOf: (view: View<V, K>, groups: Groups) => R[],
  ): Collection<R, G> {
    return read(this._source as CollectionBase<V, K>, method, (view) => {
      const groups = groupRows(view, this[HIDDEN] as Reader<V, K>);
      checkKeyedSize(method, groups.count);
      return wrap(keyedByGroup<R, G>(groups, figuresOf(view, groups)));
    });
  }

  /** @internal */
  private _totals<R>(
    method: string,
    selector: AnySelector<V, K>,
    result: (total: Pick<Total, 'sum' | 'count'>) => R,
  ): Collection<R, G> {
    const numberOf = selectorOf(method, 'selector', selector);
    return this._each(method, (view, groups) =>
      groupTotals(groups, keyListOf(view, numberOf), view.size, method, result),
    );
  }

  /** @internal */
  private _leaders<R>({ method, selector, ordering }: Criterion<V, K>): Collection<R, G> {
    return this._each(
      method,
      (view, groups) =>
        groupLeaders(groups, keyListOf(view, selector), view.size, ordering, method) as R[],
    );
  }
}
