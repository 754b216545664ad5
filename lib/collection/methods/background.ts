import { groupInSlices } from '../../background/grouping.js';
import { runJob, type Work } from '../../background/job.js';
import { keysInSlices, mapInSlices } from '../../background/keys.js';
import { orderInSlices } from '../../background/ordering.js';
import { groupsInSlices, pickInSlices, storageOf } from '../../background/results.js';
import { CollectionBase, derive, wrap, type Holding } from '../../operations/state.js';
import { criteriaOf, type Comparator, type Criterion } from '../../rules/comparators.js';
import type { OrderKey, OrderOptions } from '../../rules/order-options.js';
import { orderingOf } from '../../rules/order.js';
import type { AnySelector, Selector, Transform, Transformed } from '../../rules/selector-types.js';
import { identity, optionalSelectorOf, selectorOf } from '../../rules/selectors.js';
import type { Storage } from '../../storage/storage.js';
import { signalOf, type SignalOptions } from '../../support/abort.js';
import { wrongType } from '../../support/errors.js';
import type { Collection } from '../collection.js';

/** What `compareBy` gives, and a plain function lacks. */
type Built = { readonly thenBy: unknown };

export class BackgroundMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Offers the heavy methods in a form that leaves the event loop free. Each gives a promise of the
   * ordinary method's result, over the elements that the collection holds when that method is called.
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
 * The methods of a collection `C` that can run in the background. Bad arguments reject too.
 */
export class Background<out V, out K, out C> {
  /** @internal */
  constructor(
    /** @internal */
    private readonly _source: CollectionBase<unknown, unknown>,
    /** @internal */
    private readonly _signal: AbortSignal | undefined,
  ) {}

  /**
   * Orders by value, ascending.
   *
   * @example
   * (await Collection.of(10, 9).inBackground().sorted()).toArray(); // => [9, 10]
   */
  sorted(this: Background<unknown, unknown, Holding<OrderKey>>, order?: OrderOptions): Promise<C> {
    return this._sortedBy('sorted', identity, order, false) as Promise<C>;
  }

  /**
   * Orders by value, descending.
   *
   * @example
   * (await Collection.of(9, 10).inBackground().sortedDescending()).toArray(); // => [10, 9]
   */
  sortedDescending(
    this: Background<unknown, unknown, Holding<OrderKey>>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._sortedBy('sortedDescending', identity, order, true) as Promise<C>;
  }

  /**
   * Orders by a key, ascending.
   *
   * @example
   * (await Collection.of('pear', 'fig').inBackground().sortedBy('length')).toArray(); // => ['fig', 'pear']
   */
  sortedBy<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._sortedBy('sortedBy', selector, order, false);
  }

  /**
   * Orders by a key, descending.
   *
   * @example
   * (await Collection.of('fig', 'pear').inBackground().sortedByDescending('length')).first(); // => 'pear'
   */
  sortedByDescending<const P = never>(
    selector: Selector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): Promise<C> {
    return this._sortedBy('sortedByDescending', selector, order, true);
  }

  /**
   * Orders by a comparator from `compareBy`. A plain function cannot leave the main thread, and is
   * refused.
   *
   * @example
   * const shortFirst = compareBy((word: string) => word.length).thenBy((word) => word);
   * (await Collection.of('to', 'a', 'be').inBackground().sortedWith(shortFirst)).toArray(); // => ['a', 'be', 'to']
   */
  async sortedWith(comparator: Comparator<V, K> & Built): Promise<C> {
    const criteria = criteriaOf(comparator);
    if (criteria !== undefined) return this._ordered('sortedWith', criteria);
    const expected = 'built by compareBy or compareByDescending to run in the background';
    throw wrongType('sortedWith', 'comparator', expected, comparator);
  }

  /**
   * Keeps the first of each set of equal values.
   *
   * @example
   * (await Collection.of(3, 1, 3).inBackground().distinct()).toArray(); // => [3, 1]
   */
  distinct(): Promise<C> {
    return this._distinctBy('distinct', identity);
  }

  /**
   * Keeps the first element with each key.
   *
   * @example
   * (await Collection.of('ant', 'bee').inBackground().distinctBy('length')).toArray(); // => ['ant']
   */
  distinctBy<const P = never>(selector: Selector<V, K, unknown, P>): Promise<C> {
    return this._distinctBy('distinctBy', selector);
  }

  /**
   * Gives a keyed collection of groups, in order of first appearance.
   *
   * @example
   * (await Collection.of('ant', 'wasp', 'bee').inBackground().groupBy('length')).get(3)?.size; // => 2
   */
  groupBy<G = never, const P = never>(
    selector: Transform<V, K, G, P>,
  ): Promise<Collection<Collection<V, K>, Transformed<V, G, P>>>;
  groupBy<G = never, const P = never, R = never, const Q = never>(
    selector: Transform<V, K, G, P>,
    valueTransform: Transform<V, K, R, Q>,
  ): Promise<Collection<Collection<Transformed<V, R, Q>, K>, Transformed<V, G, P>>>;
  async groupBy(selector: AnySelector<V, K>, valueTransform?: AnySelector<V, K>): Promise<unknown> {
    const keyOf = selectorOf('groupBy', 'selector', selector);
    const valueOf = optionalSelectorOf('groupBy', 'valueTransform', valueTransform);
    return this._run('groupBy', async (slicer, view) => {
      const keys = await keysInSlices(slicer, view, keyOf);
      const groups = await groupInSlices(slicer, keys);
      const source = valueOf
        ? storageOf(await mapInSlices(slicer, view, valueOf), view.keys as K[] | undefined)
        : view.storage;
      return wrap(await groupsInSlices(slicer, source, keys, groups));
    });
  }

  /** @internal */
  private async _sortedBy(
    method: string,
    keyOf: AnySelector<V, K>,
    order: OrderOptions | undefined,
    descending: boolean,
  ): Promise<C> {
    const selector = selectorOf(method, 'selector', keyOf);
    return this._ordered(method, [{ selector, ordering: orderingOf(method, order, descending) }]);
  }

  /** @internal */
  private _ordered(method: string, criteria: readonly Criterion<V, K>[]): Promise<C> {
    return this._selected(method, (slicer, view) => orderInSlices(slicer, view, criteria));
  }

  /** @internal */
  private async _distinctBy(method: string, selector: AnySelector<V, K>): Promise<C> {
    const keyOf = selectorOf(method, 'selector', selector);
    return this._selected(method, async (slicer, view) => {
      const groups = await groupInSlices(slicer, await keysInSlices(slicer, view, keyOf));
      return groups.firsts;
    });
  }

  /** @internal */
  private _selected(method: string, positionsOf: Work<V, K, Uint32Array>): Promise<C> {
    return this._run(method, async (slicer, view) => {
      const picked = await pickInSlices(slicer, view, await positionsOf(slicer, view));
      return derive(this._source as CollectionBase<V, K>, picked) as C;
    });
  }

  /** @internal */
  private _run<R>(method: string, work: Work<V, K, R>): Promise<R> {
    return runJob(this._source._storage as Storage<V, K>, method, this._signal, work);
  }
}
