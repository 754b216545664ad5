import type { Collection } from '../collection.js';
import { mapToArray } from '../storage/scans.js';
import type { Transform, Transformed } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { CollectionBase, listOf, read } from './base.js';

/** Transform */
export class TransformMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a list of what `transform` makes of each element.
   *
   * @example
   * Collection.of(1, 2).map((n) => n * 10).toArray(); // => [10, 20]
   * Collection.of({ address: { city: 'Oslo' } }).map('address.city').toArray(); // => ['Oslo']
   */
  map<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>> {
    const apply = selectorOf<V, K, Transformed<V, R, P>>('map', 'transform', transform);
    return listOf(read(this, 'map', (view) => mapToArray(view, apply)));
  }
}
