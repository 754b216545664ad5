import { feed, mapToArray, mapToList } from '../../algorithms/loops.js';
import { permutationsOf } from '../../algorithms/permutations.js';
import { mapTiny } from '../../algorithms/tiny.js';
import { derive, listOf, read, scan, wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { isKeyed, shortArrayOf } from '../../core/state.js';
import { sizes } from '../../engine/thresholds.js';
import { filtered } from '../../operations/filter.js';
import type { FlatMapped, Flattened } from '../../operations/flattened-types.js';
import { Flattener, resultFlattener } from '../../operations/flattening.js';
import { associatedBy } from '../../operations/group.js';
import type { Selected } from '../../operations/select-types.js';
import { selectPlanOf } from '../../operations/select.js';
import { checkPaddedSize, paddedTo, withResults } from '../../operations/transform.js';
import { checkKind } from '../../operations/writes.js';
import { isNotNull } from '../../rules/instances.js';
import type {
  AnySelector,
  KeyTransform,
  Path,
  Transform,
  Transformed,
} from '../../rules/selector-types.js';
import { identity, keyOfElement, keySelectorOf, selectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Sequence } from '../../sequence/sequence.js';
import { View } from '../../storage/view.js';
import { checkCount } from '../../support/checks.js';
import type { Collection } from '../collection.js';
import { sequences } from '../sequences.js';

export class TransformMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a new list with the result of `transform` for each element. `transform` is a function
   * or a property path. The result is a list even for a keyed collection: use `mapValues` to keep
   * the keys.
   *
   * @example
   * Collection.of(1, 2).map((n) => n * 10).toArray(); // => [10, 20]
   * Collection.of({ address: { city: 'Oslo' } }).map('address.city').toArray(); // => ['Oslo']
   */
  map<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>> {
    const apply = selectorOf<V, K, Transformed<V, R, P>>('map', 'transform', transform);
    const tiny = shortArrayOf(this, sizes.tiny);
    if (tiny !== undefined) return listOf(mapTiny(tiny, apply));
    return wrap(scan(this, 'map', (rows) => mapToList(rows, apply)));
  }

  /**
   * Returns a new list with the result of `transform` for each element, leaving out results that
   * are `null` or `undefined`.
   *
   * @example
   * Collection.of<{ bonus?: number }>({ bonus: 5 }, {}).mapNotNull('bonus').toArray(); // => [5]
   */
  mapNotNull<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<NonNullable<Transformed<V, R, P>>>;
  mapNotNull(transform: AnySelector<V, K>): unknown {
    const apply = selectorOf('mapNotNull', 'transform', transform);
    const results = listOf(read(this, 'mapNotNull', (view) => mapToArray(view, apply)));
    return wrap(filtered(results, 'mapNotNull', isNotNull, true));
  }

  /**
   * Returns a new collection with the same keys, in which each value is replaced by the result of
   * `transform`. Use `replaceAll` to change the values in place.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).mapValues((n) => n * 10).toObject(); // => { a: 10, b: 20 }
   */
  mapValues<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>, K> {
    const apply = selectorOf<V, K, Transformed<V, R, P>>('mapValues', 'transform', transform);
    return wrap(read(this, 'mapValues', (view) => withResults(view, apply)));
  }

  /**
   * Returns a new collection with the same keys, in which each value is a new plain object with
   * only the fields at `paths`, in the order given. A dot path creates nested objects.
   *
   * A field whose value is `undefined` is left out, and so is a nested object that has no fields
   * left. If two paths overlap, such as `'client'` and `'client.country'`, the shorter path is
   * used.
   *
   * @example
   * const visits = Collection.of({ id: 1, ms: 5, client: { country: 'NO', agent: 'curl' } });
   * visits.select('ms', 'client.country').toArray(); // => [{ ms: 5, client: { country: 'NO' } }]
   */
  select<const P extends string = never>(...paths: Path<V, P>[]): Collection<Selected<V, P>, K>;
  select(...paths: unknown[]): unknown {
    const { transform } = selectPlanOf(paths);
    if (isKeyed(this)) return wrap(read(this, 'select', (view) => withResults(view, transform)));
    return wrap(scan(this, 'select', (rows) => mapToList(rows, transform)));
  }

  /**
   * Returns a new keyed collection with the same values, in which each key is replaced by the
   * result of `transform`. The callback receives `(value, key)`. If several elements get the same
   * key, the last value is kept.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).mapKeys((_, key) => key.toUpperCase()).toObject(); // => { A: 1, B: 2 }
   */
  mapKeys<G = never, const P = never>(
    transform: KeyTransform<V, K, G, P>,
  ): Collection<V, Transformed<V, G, P>> {
    const keyOf = keySelectorOf('mapKeys', 'transform', transform);
    return wrap(associatedBy(this, 'mapKeys', keyOf, undefined));
  }

  /**
   * Calls `transform` for each element and returns a new list of the values of all the iterables
   * that it returns. A result that is a string, a Map or not iterable is added as a single element.
   *
   * @example
   * Collection.of({ tags: ['a', 'b'] }, { tags: ['c'] }).flatMap('tags').toArray(); // => ['a', 'b', 'c']
   */
  flatMap<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<FlatMapped<Transformed<V, R, P>>>;
  flatMap(transform: AnySelector<V, K>): unknown {
    const apply = selectorOf('flatMap', 'transform', transform);
    const flattener = resultFlattener('flatMap');
    read(this, 'flatMap', (view) => feed(view, apply, flattener));
    return listOf(flattener.values);
  }

  /**
   * Returns a new list in which nested arrays, typed arrays, Sets and Collections are replaced by
   * their values, up to `depth` levels deep. `depth` defaults to 1, and `Infinity` flattens every
   * level. Strings are not split.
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

  /**
   * Returns a new keyed collection in which the keys and values are swapped. If a value appears
   * more than once, its last key is kept.
   *
   * @example
   * Collection.of('a', 'b', 'a').flip().toObject(); // => { a: 2, b: 1 }
   */
  flip(): Collection<K, V> {
    if (arguments.length > 0) checkExtra('flip', arguments, 0);
    return wrap(associatedBy(this, 'flip', identity, keyOfElement));
  }

  /**
   * Returns a new list with `value` appended as often as needed to reach `size` elements. A longer
   * list is not shortened. Throws `ERR_KOLLECT_WRONG_KIND` on a keyed collection.
   *
   * @example
   * Collection.of(1, 2).padded(4, 0).toArray(); // => [1, 2, 0, 0]
   */
  padded<W = V>(size: number, value: W): Collection<V | W> {
    checkKind('padded', 'the collection', this, 'list');
    checkPaddedSize('padded', size);
    return read(this, 'padded', (view) => listOf(paddedTo(view, size, value)));
  }

  /**
   * Returns a Sequence of every ordering of the elements that the collection holds at the time of
   * the call. Each ordering is a new collection.
   *
   * The permutations come in lexicographic order of the elements' positions. Values are not
   * compared, so repeated values produce repeated permutations. An empty collection has one
   * permutation, which is empty.
   *
   * @example
   * const orders = Collection.init('abc').permutations();
   * orders.map((order) => order.joinToString({ separator: '' })).take(3).toArray(); // => ['abc', 'acb', 'bac']
   * orders.count(); // => 6
   */
  permutations(): Sequence<this> {
    const snapshot = read(this, 'permutations', ({ storage }) => storage.copy('permutations'));
    return sequences.Sequence.from(() => permutationsOf(snapshot.size)).map((positions) =>
      derive(this, new View(snapshot, 'permutations').pick(positions, 0, positions.length)),
    );
  }
}
