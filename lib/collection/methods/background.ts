import { runJob, type Work } from '../../background/job.js';
import { derive, wrap } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { distinctRows } from '../../operations/filter.js';
import { groupedRows } from '../../operations/group.js';
import { sortedRows } from '../../operations/sort.js';
import {
  criteriaOf,
  criterionOf,
  type Comparator,
  type Criterion,
} from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import type {
  AnyKeySelector,
  AnySelector,
  KeySelector,
  KeyTransform,
  Transform,
  Transformed,
} from '../../rules/selector-types.js';
import { identity, keySelectorOf, optionalSelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Contents } from '../../storage/contents.js';
import { signalOf, type SignalOptions } from '../../support/abort.js';
import { wrongType } from '../../support/errors.js';
import { HIDDEN } from '../../support/hidden.js';
import type { Collection } from '../collection.js';

/**
 * Marks a comparator that was built with `compareBy` or a related function. `Background.sortedWith`
 * requires it, so that passing a plain function is a compile error.
 */
export type Built = { readonly thenBy: unknown };

export class BackgroundMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns an object with asynchronous forms of the sorting, grouping and `distinct` methods,
   * which keep the event loop free while they work. Each returns a promise of the ordinary method's
   * result.
   *
   * Each method uses the elements that the collection holds when that method is called, so later
   * writes do not affect the result. Pass a `signal` to be able to abort the work.
   *
   * @example
   * const numbers = Collection.of(3, 1, 2);
   * const sorted = numbers.inBackground({ signal: AbortSignal.timeout(60_000) }).sorted();
   * numbers.clear();
   * (await sorted).toArray(); // => [1, 2, 3]
   */
  inBackground(options?: SignalOptions): Background<V, K, this> {
    return new Background(this, signalOf('inBackground', options));
  }
}

/**
 * The result of `inBackground()`: the methods of a collection `C` that can run without blocking the
 * event loop. Every method returns a promise. An invalid argument rejects the promise instead of
 * throwing.
 */
export class Background<out V, out K, out C> {
  /** In a closure, since a signal leads to its listeners and its reason. @internal */
  private readonly [HIDDEN]: () => AbortSignal | undefined;

  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: CollectionBase<unknown, unknown>,
    signal: AbortSignal | undefined,
  ) {
    this[HIDDEN] = () => signal;
  }

  /**
   * Sorts by value in ascending order in the background, and returns a promise of a new collection.
   * The result is the same as that of the collection's `sorted`.
   *
   * @example
   * (await Collection.of(10, 9).inBackground().sorted()).toArray(); // => [9, 10]
   */
  async sorted(
    this: Background<unknown, unknown, Holding<OrderKey>>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._ordered(criterionOf('sorted', identity, order, false)) as Promise<C>;
  }

  /**
   * Sorts by value in descending order in the background, and returns a promise of a new
   * collection. The result is the same as that of the collection's `sortedDescending`.
   *
   * @example
   * (await Collection.of(9, 10).inBackground().sortedDescending()).toArray(); // => [10, 9]
   */
  async sortedDescending(
    this: Background<unknown, unknown, Holding<OrderKey>>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._ordered(criterionOf('sortedDescending', identity, order, true)) as Promise<C>;
  }

  /**
   * Sorts by the result of `selector` in ascending order in the background, and returns a promise
   * of a new collection. The selector runs on the calling thread.
   *
   * @example
   * (await Collection.of('pear', 'fig').inBackground().sortedBy('length')).toArray(); // => ['fig', 'pear']
   */
  async sortedBy<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._ordered(criterionOf('sortedBy', selector, order, false));
  }

  /**
   * Sorts by the result of `selector` in descending order in the background, and returns a promise
   * of a new collection. The selector runs on the calling thread.
   *
   * @example
   * (await Collection.of('fig', 'pear').inBackground().sortedByDescending('length')).first(); // => 'pear'
   */
  async sortedByDescending<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._ordered(criterionOf('sortedByDescending', selector, order, true));
  }

  /**
   * Sorts by `comparator` in the background, and returns a promise of a new collection. The
   * comparator must be built with `compareBy` or a related function. A plain function cannot run on
   * another thread, so the promise rejects with `ERR_KOLLECT_INVALID_TYPE`.
   *
   * @example
   * const shortFirst = compareBy((word: string) => word.length).thenBy((word) => word);
   * (await Collection.of('to', 'a', 'be').inBackground().sortedWith(shortFirst)).toArray(); // => ['a', 'be', 'to']
   */
  async sortedWith(comparator: Comparator<V, K> & Built): Promise<C> {
    const criteria = criteriaOf(comparator);
    if (criteria !== undefined)
      return this._selected('sortedWith', (driver, rows) => sortedRows(driver, rows, criteria));
    const expected = 'built by compareBy or compareByDescending to run in the background';
    throw wrongType('sortedWith', 'comparator', expected, comparator);
  }

  /**
   * Returns a promise of a new collection with only the first occurrence of each value. The work is
   * done in the background.
   *
   * @example
   * (await Collection.of(3, 1, 3).inBackground().distinct()).toArray(); // => [3, 1]
   */
  async distinct(): Promise<C> {
    if (arguments.length > 0) checkExtra('distinct', arguments, 0);
    return this._distinctBy('distinct', identity);
  }

  /**
   * Returns a promise of a new collection with only the first element for each distinct result of
   * `selector`. The work is done in the background, but the selector runs on the calling thread.
   *
   * @example
   * (await Collection.of('ant', 'bee').inBackground().distinctBy('length')).toArray(); // => ['ant']
   */
  async distinctBy<const P = never>(selector: KeySelector<V, K, unknown, P>): Promise<C> {
    if (arguments.length > 1) checkExtra('distinctBy', arguments, 1);
    return this._distinctBy('distinctBy', selector);
  }

  /**
   * Groups the elements by the result of `selector` in the background, and returns a promise of a
   * new keyed collection of the groups, in order of first appearance. With `valueTransform`, the
   * groups hold its results instead of the original values. Both callbacks run on the calling
   * thread.
   *
   * @example
   * (await Collection.of('ant', 'wasp', 'bee').inBackground().groupBy('length')).get(3)?.size; // => 2
   */
  groupBy<G = never, const P = never>(
    selector: KeyTransform<V, K, G, P>,
  ): Promise<Collection<Collection<V, K>, Transformed<V, G, P>>>;
  groupBy<G = never, const P = never, R = never, const Q = never>(
    selector: KeyTransform<V, K, G, P>,
    valueTransform: Transform<V, K, R, Q>,
  ): Promise<Collection<Collection<Transformed<V, R, Q>, K>, Transformed<V, G, P>>>;
  async groupBy(
    selector: AnyKeySelector<V, K>,
    valueTransform?: AnySelector<V, K>,
  ): Promise<unknown> {
    const keyOf = keySelectorOf('groupBy', 'selector', selector);
    const valueOf = optionalSelectorOf('groupBy', 'valueTransform', valueTransform);
    return wrap(
      await this._run('groupBy', (driver, rows) => groupedRows(driver, rows, keyOf, valueOf)),
    );
  }

  /** @internal */
  private _ordered(criterion: Criterion<V, K>): Promise<C> {
    return this._selected(criterion.method, (driver, rows) =>
      sortedRows(driver, rows, [criterion]),
    );
  }

  /** @internal */
  private async _distinctBy(method: string, selector: AnyKeySelector<V, K>): Promise<C> {
    const keyOf = keySelectorOf(method, 'selector', selector);
    return this._selected(method, (driver, rows) => distinctRows(driver, rows, keyOf));
  }

  /** @internal */
  private _selected(method: string, work: Work<V, K, Contents<V, K>>): Promise<C> {
    const source = this._source as CollectionBase<V, K>;
    return this._run(method, function* (driver, rows) {
      return derive(source, yield* work(driver, rows)) as C;
    });
  }

  /** @internal */
  private _run<R>(method: string, work: Work<V, K, R>): Promise<R> {
    return runJob(this._source as CollectionBase<V, K>, method, this[HIDDEN](), work);
  }
}
