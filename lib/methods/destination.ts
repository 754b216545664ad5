import type { Collection } from '../collection.js';
import { mapToArray } from '../storage/scans.js';
import type { Selector } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { CollectionBase, read } from './base.js';
import { checkDestination, deliver } from './writes.js';

/** Into a destination */
export class DestinationMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Adds what `transform` makes of each element to `destination`. A keyed destination gets each
   * result under the element's key, unless it already has that key.
   *
   * @example
   * Collection.of(1, 2).mapTo(Collection.of(0), (n) => n * 10).toArray(); // => [0, 10, 20]
   */
  mapTo<R, D extends Collection<R> | Collection<R, K>, const P = never>(
    destination: D & Iterable<R>,
    transform: Selector<V, K, NoInfer<R>, P>,
  ): D {
    checkDestination('mapTo', destination);
    const apply = selectorOf('mapTo', 'transform', transform);
    read(this, 'mapTo', (view) => {
      deliver(destination as Collection<R, K>, 'mapTo', view.keys, mapToArray(view, apply));
    });
    return destination;
  }
}
