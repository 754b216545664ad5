import type { Collection } from '../collection.js';
import { select } from '../storage/scans.js';
import type { Storage } from '../storage/storage.js';
import { checkFunction } from '../values/checks.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, derive, read } from './base.js';

/** New storage for the elements on which `predicate` gives `wanted`. @internal */
export function filtered<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  predicate: Predicate<V, K>,
  wanted: boolean,
): Storage<V, K> {
  checkFunction(method, 'predicate', predicate);
  return read(collection, method, (view) => {
    const { positions, count } = select(view, predicate, wanted);
    return view.storage.pick(positions, count);
  });
}

/** Select */
export class FilterMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the elements that pass `predicate`. A type guard narrows the element type.
   *
   * @example
   * Collection.of(1, 2, 3, 4).filter((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  filter<S extends V>(predicate: (value: V, key: K) => value is S): Collection<S, K>;
  filter(predicate: Predicate<V, K>): this;
  filter(predicate: Predicate<V, K>): unknown {
    return derive(this, filtered(this, 'filter', predicate, true));
  }
}
