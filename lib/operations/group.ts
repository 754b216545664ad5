// The keyed results behind the Group family and its `…To` forms. Each gives new storage.
import { groupElements, keyedFrom } from '../algorithms/group.js';
import { membersOf } from '../algorithms/grouper.js';
import { feed, mapToArray } from '../algorithms/loops.js';
import type { Collection } from '../collection/collection.js';
import type { AnySelector, Callback } from '../rules/selector-types.js';
import { optionalSelectorOf, selectorOf } from '../rules/selectors.js';
import type { Values } from '../storage/columns.js';
import { DeferredLists } from '../storage/deferred.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import type { Storage } from '../storage/storage.js';
import type { View } from '../storage/view.js';
import { checkPair } from '../support/checks.js';
import { read, wrap, type CollectionBase } from './state.js';

export function grouped<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<Collection<R, K>, G> {
  const keyOf = selectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return read(collection, method, (view) =>
    groupElements(view, keyOf).toKeyed((groups) => {
      const values = (valueOf ? mapToArray(view, valueOf) : view.values) as Values<R>;
      const lists = new Array<Collection<R, K>>(groups.count);
      if (view.canDefer(view.size)) {
        const deferred = DeferredLists.dealt(values, groups, view.size);
        for (let id = 0; id < groups.count; id++) lists[id] = wrap(deferred, id);
        return lists;
      }
      const { positions, starts } = membersOf(groups, view.size);
      const source = (valueOf ? view.storage.withValues(values) : view.storage) as Storage<R, K>;
      for (let id = 0; id < groups.count; id++) {
        lists[id] = wrap(source.pick(positions, starts[id + 1], starts[id]));
      }
      return lists;
    }),
  );
}

export function associatedBy<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<R, G> {
  const keyOf = selectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return read(collection, method, (view) =>
    groupElements(view, keyOf).toLastValues<unknown, G>(
      valueOf ? mapToArray(view, valueOf) : view.values,
      view.size,
    ),
  ) as KeyedStorage<R, G>;
}

class PairSplitter {
  readonly keys: unknown[];
  readonly values: unknown[];

  constructor(
    size: number,
    private readonly method: string,
    private readonly argument: string,
  ) {
    this.keys = new Array(size);
    this.values = new Array(size);
  }

  add(pair: unknown, position: number): void {
    checkPair(this.method, this.argument, pair);
    this.keys[position] = (pair as unknown[])[0];
    this.values[position] = (pair as unknown[])[1];
  }
}

/** The first and the second halves of the pair that `pairOf` gives for each element. */
export function splitPairs<V, K>(
  view: View<V, K>,
  argument: string,
  pairOf: Callback<V, K, unknown>,
): { keys: unknown[]; values: unknown[] } {
  const splitter = new PairSplitter(view.size, view.method, argument);
  feed(view, pairOf, splitter);
  return splitter;
}

export function associated<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  transform: AnySelector<V, K>,
): KeyedStorage<R, G> {
  const pairOf = selectorOf(method, 'transform', transform);
  const { keys, values } = read(collection, method, (view) =>
    splitPairs(view, 'the result of transform', pairOf),
  );
  return keyedFrom(method, keys as G[], values as R[]);
}
