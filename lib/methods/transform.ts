import type { Collection } from '../collection.js';
import { mapToList } from '../storage/deferred-view.js';
import { feed, mapToArray } from '../storage/scans.js';
import { checkCount } from '../values/checks.js';
import type { AnySelector, Transform, Transformed } from '../values/selector-types.js';
import { identity, selectorOf } from '../values/selectors.js';
import { CollectionBase, listOf, read, readUnbuilt, wrap } from './base.js';
import type { Flattened, FlatMapped } from './flattened-types.js';
import { Flattener, ResultFlattener } from './flattening.js';
import { mapTiny, tinyStorageOf } from './tiny.js';

/** @family Transform */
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
    const tiny = tinyStorageOf(this);
    if (tiny !== undefined) return listOf(mapTiny(tiny, apply));
    return wrap(readUnbuilt(this, 'map', (view) => mapToList(view, apply)));
  }

  /**
   * Does what `map` does, but keeps the keys.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).mapValues((n) => n * 10).toObject(); // => { a: 10, b: 20 }
   */
  mapValues<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>, K> {
    const apply = selectorOf<V, K, Transformed<V, R, P>>('mapValues', 'transform', transform);
    return wrap(
      read(this, 'mapValues', (view) => view.storage.withValues(mapToArray(view, apply))),
    );
  }

  /**
   * Gives a list of the values of each iterable that `transform` makes. A string, a Map or a
   * result that is not iterable stays one element.
   *
   * @example
   * Collection.of({ tags: ['a', 'b'] }, { tags: ['c'] }).flatMap('tags').toArray(); // => ['a', 'b', 'c']
   */
  flatMap<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<FlatMapped<Transformed<V, R, P>>>;
  flatMap(transform: AnySelector<V, K>): unknown {
    const apply = selectorOf('flatMap', 'transform', transform);
    const flattener = new ResultFlattener('flatMap');
    read(this, 'flatMap', (view) => feed(view, apply, flattener));
    return listOf(flattener.values);
  }

  /**
   * Gives a list with arrays, typed arrays, Sets and Collections opened, `depth` levels down.
   * Strings stay whole. `Infinity` opens every level.
   *
   * @example
   * Collection.init([[1, [2]], [3]]).flatten().toArray(); // => [1, [2], 3]
   * Collection.init([[1, [2]], [3]]).flatten(Infinity).toArray(); // => [1, 2, 3]
   */
  flatten<D extends number = 1>(depth?: D): Collection<Flattened<V, D>>;
  flatten(depth = 1): unknown {
    if (depth !== Infinity) checkCount('flatten', 'depth', depth);
    const flattener = new Flattener('flatten', depth);
    read(this, 'flatten', (view) => feed(view, identity, flattener));
    return listOf(flattener.values);
  }
}
