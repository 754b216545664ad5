import { figuresOf, resultsOf, tallyAll } from '../../algorithms/aggregate.js';
import type { pairOf } from '../../algorithms/loops.js';
import type { Tally } from '../../algorithms/tallies/tally.js';
import { scan, wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { shortArrayOf } from '../../core/state.js';
import { sizes } from '../../engine/thresholds.js';
import { talliedByKey } from '../../operations/aggregate.js';
import type { Figures, Measuring, NamedMeasures } from '../../operations/measure-types.js';
import { aggregateTiny, namedMeasuresOf, talliesOf, tallyOf } from '../../operations/measures.js';
import type { WindowMeasures, WindowSpec } from '../../operations/over/over-types.js';
import { windowed } from '../../operations/over/over.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type {
  AnySelector,
  Callback,
  KeyPathTo,
  KeyTransform,
  Operation,
  Reader,
  Selector,
  Transformed,
} from '../../rules/selector-types.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Summable } from '../../rules/total.js';
import { HIDDEN } from '../../support/hidden.js';
import type { Collection } from '../collection.js';

export class AggregateMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Computes several statistics in one pass. The callback returns an object of measures, such as
   * `of.count()` and `of.sum('total')`. The result is an object with the same properties, which
   * hold the computed values.
   *
   * @example
   * const sales = Collection.of({ total: 5 }, { total: 1 });
   * sales.aggregate((of) => ({ count: of.count(), revenue: of.sum('total') })); // => { count: 2, revenue: 6 }
   */
  aggregate<T extends NamedMeasures>(measures: Measuring<V, K, T>): Figures<T> {
    const named = namedMeasuresOf(measures);
    const tiny = shortArrayOf(this, sizes.tiny);
    const results = tiny && aggregateTiny(tiny, named);
    if (results !== undefined) return results as Figures<T>;
    const tallies = talliesOf(named);
    return scan(this, 'aggregate', (rows) => {
      tallyAll(rows, [...tallies.values()]);
      return figuresOf(tallies, 1)[0] as Figures<T>;
    });
  }

  /**
   * Computes SQL-style window functions, such as ranks and running totals. `window` partitions and
   * orders the elements, and `measures` names the values to compute for each element from its
   * partition.
   *
   * Returns a new list of `[element, results]` pairs in the collection's original order. With
   * `transform`, the list holds `transform(element, results)` instead.
   *
   * @example
   * const sales = Collection.of({ shop: 'a', week: 2, sold: 4 }, { shop: 'b', week: 1, sold: 9 }, { shop: 'a', week: 1, sold: 3 });
   * const weekly = sales.over({ partitionBy: 'shop', orderBy: 'week' }, (of) => ({ lastWeek: of.lag('sold'), total: of.sum('sold') }));
   * weekly.first(); // => [{ shop: 'a', week: 2, sold: 4 }, { lastWeek: 3, total: 7 }]
   */
  over<T extends NamedMeasures, const P = never, const Q = never>(
    window: WindowSpec<V, K, P, Q>,
    measures: (of: WindowMeasures<V, K>) => T,
  ): Collection<[V, Figures<T>]>;
  over<T extends NamedMeasures, R, const P = never, const Q = never>(
    window: WindowSpec<V, K, P, Q>,
    measures: (of: WindowMeasures<V, K>) => T,
    transform: (element: V, figures: Figures<T>) => R,
  ): Collection<R>;
  over(
    window: unknown,
    measures: unknown,
    transform?: (element: never, figures: never) => unknown,
  ): unknown {
    return wrap(windowed(this, window, measures, transform as typeof pairOf | undefined));
  }

  /**
   * Returns a `Grouping`, which computes statistics for each result of `selector` without building
   * the groups. Nothing is computed until you call one of its methods, such as `eachCount` or
   * `aggregate`.
   *
   * Each such call reads the collection's current elements, and returns a new keyed collection with
   * the groups in order of first appearance.
   *
   * @example
   * const sales = Collection.of({ shop: 'a', total: 5 }, { shop: 'b', total: 1 }, { shop: 'a', total: 2 });
   * sales.groupingBy('shop').eachSum('total').toObject(); // => { a: 7, b: 1 }
   */
  groupingBy<G = never, const P = never>(
    selector: KeyTransform<V, K, G, P>,
  ): Grouping<V, K, Transformed<V, G, P>> {
    if (arguments.length > 1) checkExtra('groupingBy', arguments, 1);
    return new Grouping(this, keySelectorOf('groupingBy', 'selector', selector as string));
  }
}

/**
 * The result of `groupingBy`, which computes statistics for each group without building the groups.
 * `G` is the type of the group keys. Each method reads the collection's current elements, and
 * returns a new keyed collection with the groups in order of first appearance.
 */
export class Grouping<out V, out K, out G> {
  /** @internal */
  private readonly [HIDDEN]: Reader<unknown, unknown>;

  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: CollectionBase<unknown, unknown>,
    keyOf: Reader<unknown, unknown>,
  ) {
    this[HIDDEN] = keyOf;
  }

  /**
   * Computes several statistics for each group in one pass. The callback returns an object of
   * measures, such as `of.count()`. The result is a keyed collection from each group's key to an
   * object of the computed values.
   *
   * @example
   * const sales = Collection.of({ shop: 'a', total: 5 }, { shop: 'b', total: 1 }, { shop: 'a', total: 2 });
   * const report = sales.groupingBy('shop').aggregate((of) => ({ count: of.count(), revenue: of.sum('total') }));
   * report.get('a'); // => { count: 2, revenue: 7 }
   */
  aggregate<T extends NamedMeasures>(measures: Measuring<V, K, T>): Collection<Figures<T>, G> {
    const tallies = talliesOf(namedMeasuresOf(measures));
    const figures = (count: number): unknown[] => figuresOf(tallies, count);
    return talliedByKey(this._source, 'aggregate', this[HIDDEN], [...tallies.values()], figures);
  }

  /**
   * Returns a keyed collection with the number of elements in each group.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').groupingBy('length').eachCount().toObject(); // => { 3: 2, 4: 1 }
   */
  eachCount(): Collection<number, G> {
    if (arguments.length > 0) checkExtra('eachCount', arguments, 0);
    return this._each('eachCount', tallyOf.count('eachCount'));
  }

  /**
   * Returns a keyed collection with the sum of the results of `selector` for each group, skipping
   * `null` and `undefined`. Each sum is exactly what `sumBy` returns for that group, including its
   * floating-point rounding.
   *
   * @example
   * Collection.of(1, 2, 3).groupingBy((n) => n % 2).eachSum((n) => n).get(1); // => 4
   */
  eachSum<const P = never>(selector: Selector<V, K, Summable<number>, P>): Collection<number, G>;
  eachSum<const P = never>(
    selector: Selector<V, K, Summable<bigint | 0>, P>,
  ): Collection<bigint | 0, G>;
  eachSum(selector: AnySelector<V, K>): unknown {
    if (arguments.length > 1) checkExtra('eachSum', arguments, 1);
    return this._each('eachSum', tallyOf.sum('eachSum', selector));
  }

  /**
   * Returns a keyed collection with the mean of the results of `selector` for each group, skipping
   * `null` and `undefined`. The mean is `undefined` for a group that has no other results.
   *
   * @example
   * Collection.of(1, 2, 4).groupingBy((n) => n % 2).eachAverage((n) => n).get(0); // => 3
   */
  eachAverage<const P = never>(
    selector: Selector<V, K, Summable, P>,
  ): Collection<number | undefined, G> {
    if (arguments.length > 1) checkExtra('eachAverage', arguments, 1);
    return this._each('eachAverage', tallyOf.average('eachAverage', selector));
  }

  /**
   * Returns a keyed collection with the smallest result of `selector` for each group. It skips
   * missing results (`null`, `undefined`, NaN and invalid Dates). The value is `undefined` for a
   * group that has no other results.
   *
   * @example
   * Collection.of('bee', 'ant', 'wasp').groupingBy('length').eachMin((word) => word).get(3); // => 'ant'
   */
  eachMin<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Collection<NonNullable<Transformed<V, R, P>> | undefined, G> {
    return this._each('eachMin', tallyOf.min('eachMin', selector, order));
  }

  /**
   * Returns a keyed collection with the greatest result of `selector` for each group. It skips
   * missing results (`null`, `undefined`, NaN and invalid Dates). The value is `undefined` for a
   * group that has no other results.
   *
   * @example
   * Collection.of('ant', 'asp', 'bee').groupingBy((word) => word[0]).eachMax((word) => word).get('a'); // => 'asp'
   */
  eachMax<R extends OrderKey = never, const P = never>(
    selector: Callback<V, K, R> | KeyPathTo<V, P, OrderKey>,
    order?: OrderOptions,
  ): Collection<NonNullable<Transformed<V, R, P>> | undefined, G> {
    return this._each('eachMax', tallyOf.max('eachMax', selector, order));
  }

  /**
   * Folds the elements of each group with `op`, and returns a keyed collection of the final
   * accumulators. Every group starts from the same `initial` value, so `op` must return a new
   * accumulator and must not mutate `initial`.
   *
   * @example
   * Collection.of('ant', 'bee').groupingBy('length').fold('>', (text, word) => text + word).get(3); // => '>antbee'
   */
  fold<A>(initial: A, op: Operation<V, K, A>): Collection<A, G> {
    const tally = tallyOf.fold('fold', () => initial, op);
    return this._each('fold', tally);
  }

  /** @internal */
  private _each<R>(method: string, tally: Tally): R {
    return talliedByKey(this._source, method, this[HIDDEN], [tally], (count) =>
      resultsOf(method, tally, count),
    );
  }
}
