import { feed, mapToArray } from '../../algorithms/loops.js';
import { read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { AnyCollection, KeyOf, Taking, ValueOf } from '../../core/source-types.js';
import { resultFlattener } from '../../operations/flattening.js';
import { associated, associatedBy, grouped } from '../../operations/group.js';
import { extendGroups, filterInto } from '../../operations/into.js';
import { checkDestination, deliver } from '../../operations/writes.js';
import type {
  AnyKeySelector,
  AnySelector,
  Callback,
  KeySelector,
  Predicate,
  Selector,
} from '../../rules/selector-types.js';
import { selectorOf } from '../../rules/selectors.js';
import type { Collection } from '../collection.js';

/**
 * The `destination` argument of methods such as `filterTo` and `mapTo`. It accepts the collection
 * type `D` if `D` may be a list, or if `D` can hold keys of type `K`.
 */
export type Keying<D, K> = D &
  (unknown extends D
    ? unknown
    : number extends KeyOf<D>
      ? unknown
      : [K] extends [KeyOf<D>]
        ? unknown
        : never);

export class IntoMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Adds the elements that pass `predicate` to `destination` in place, and returns `destination`. A
   * list appends the values. A keyed destination adds only the entries whose keys it does not have
   * yet.
   *
   * @example
   * Collection.of(1, 2, 3).filterTo(Collection.of(0), (n) => n > 1).toArray(); // => [0, 2, 3]
   */
  filterTo<D extends AnyCollection, S extends V & ValueOf<D>>(
    destination: Keying<D, K>,
    predicate: (value: V, key: K) => value is S,
  ): D;
  filterTo<D extends AnyCollection>(
    destination: Keying<D, K> & Taking<D, V>,
    predicate: Predicate<V, K>,
  ): D;
  filterTo(destination: AnyCollection, predicate: Predicate<V, K>): unknown {
    return filterInto(this, 'filterTo', destination, predicate, true);
  }

  /**
   * Adds the elements that fail `predicate` to `destination` in place, and returns `destination`. A
   * list appends the values. A keyed destination adds only the entries whose keys it does not have
   * yet.
   *
   * @example
   * Collection.of(1, 2, 3).filterNotTo(Collection.of(0), (n) => n > 1).toArray(); // => [0, 1]
   */
  filterNotTo<D extends AnyCollection>(
    destination: Keying<D, K> & Taking<D, V>,
    predicate: Predicate<V, K>,
  ): D {
    return filterInto(this, 'filterNotTo', destination, predicate, false);
  }

  /**
   * Adds the result of `transform` for each element to `destination` in place, and returns
   * `destination`. A list appends the results. A keyed destination stores each result under the
   * element's key, unless it already has that key.
   *
   * @example
   * Collection.of(1, 2).mapTo(Collection.of(0), (n) => n * 10).toArray(); // => [0, 10, 20]
   */
  mapTo<D extends AnyCollection, const P = never>(
    destination: Keying<D, K>,
    transform: Selector<V, K, ValueOf<D>, P>,
  ): D {
    checkDestination('mapTo', destination);
    const apply = selectorOf<V, K, unknown>('mapTo', 'transform', transform);
    read(this, 'mapTo', (view) =>
      deliver(destination, 'mapTo', view.keys, mapToArray(view, apply)),
    );
    return destination;
  }

  /**
   * Appends the values that `flatMap(transform)` would return to `destination` in place, and
   * returns `destination`. Throws `ERR_KOLLECT_WRONG_KIND` if `destination` is not a list.
   *
   * @example
   * Collection.of(1, 2).flatMapTo(Collection.of(0), (n) => [n, -n]).toArray(); // => [0, 1, -1, 2, -2]
   */
  flatMapTo<D extends Collection<unknown>, const P = never>(
    destination: D,
    transform: Selector<V, K, ValueOf<D> | (Iterable<ValueOf<D>> & object), P>,
  ): D {
    checkDestination('flatMapTo', destination, 'list');
    const apply = selectorOf<V, K, unknown>('flatMapTo', 'transform', transform);
    const flattener = resultFlattener('flatMapTo', destination.size);
    read(this, 'flatMapTo', (view) => feed(view, apply, flattener));
    deliver(destination, 'flatMapTo', undefined, flattener.values);
    return destination;
  }

  /**
   * Adds the `[key, value]` pairs that `transform` returns to the keyed collection `destination` in
   * place, and returns `destination`. A key that `destination` already had keeps its value. If a
   * new key appears more than once, its last value is kept.
   *
   * @example
   * const sizes = Collection.init({ a: 0 });
   * Collection.of('a', 'bb').associateTo(sizes, (word) => [word, word.length]).toObject(); // => { a: 0, bb: 2 }
   */
  associateTo<D extends AnyCollection>(
    destination: D,
    transform: Callback<V, K, readonly [KeyOf<D>, ValueOf<D>]>,
  ): D {
    checkDestination('associateTo', destination, 'keyed');
    const { keys, values } = associated(this, 'associateTo', transform);
    deliver(destination, 'associateTo', keys, values);
    return destination;
  }

  /**
   * Adds each value to the keyed collection `destination` in place, under the key that `selector`
   * returns, and returns `destination`. With `valueTransform`, its result is stored instead of the
   * original value. A key that `destination` already had keeps its value. If a new key appears more
   * than once, its last value is kept.
   *
   * @example
   * const byInitial = Collection.init({ a: 'ape' });
   * Collection.of('ant', 'bee').associateByTo(byInitial, (word) => word[0]).toObject(); // => { a: 'ape', b: 'bee' }
   */
  associateByTo<D extends AnyCollection, const P = never>(
    destination: Taking<D, V>,
    selector: KeySelector<V, K, KeyOf<D>, P>,
  ): D;
  associateByTo<D extends AnyCollection, const P = never, const Q = never>(
    destination: D,
    selector: KeySelector<V, K, KeyOf<D>, P>,
    valueTransform: Selector<V, K, ValueOf<D>, Q>,
  ): D;
  associateByTo(
    destination: AnyCollection,
    selector: AnyKeySelector<V, K>,
    valueTransform?: AnySelector<V, K>,
  ): unknown {
    checkDestination('associateByTo', destination, 'keyed');
    const { keys, values } = associatedBy(this, 'associateByTo', selector, valueTransform);
    deliver(destination, 'associateByTo', keys, values);
    return destination;
  }

  /**
   * Groups the elements as `groupBy` does, adds the groups to the keyed collection `destination` in
   * place, and returns `destination`. If `destination` already has a group for a key, that group is
   * extended. A group that you read from `destination` before the call does not change.
   *
   * @example
   * const bySize = Collection.of('ant').groupBy('length');
   * Collection.of('bee', 'wasp').groupByTo(bySize, 'length').get(3)?.toArray(); // => ['ant', 'bee']
   */
  groupByTo<D extends Collection<AnyCollection, unknown>, const P = never>(
    destination: D &
      (unknown extends D ? unknown : [V] extends [ValueOf<ValueOf<D>>] ? unknown : never),
    selector: KeySelector<V, K, KeyOf<D>, P>,
  ): D;
  groupByTo<D extends Collection<AnyCollection, unknown>, const P = never, const Q = never>(
    destination: D,
    selector: KeySelector<V, K, KeyOf<D>, P>,
    valueTransform: Selector<V, K, ValueOf<ValueOf<D>>, Q>,
  ): D;
  groupByTo(
    destination: AnyCollection,
    selector: AnyKeySelector<V, K>,
    valueTransform?: AnySelector<V, K>,
  ): unknown {
    checkDestination('groupByTo', destination, 'keyed');
    extendGroups(destination, 'groupByTo', grouped(this, 'groupByTo', selector, valueTransform));
    return destination;
  }

  /**
   * Adds every element to `destination` in place, and returns `destination`. A list appends the
   * values. A keyed destination adds only the entries whose keys it does not have yet.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).toCollection(Collection.init({ a: 0 })).toObject(); // => { a: 0, b: 2 }
   */
  toCollection<D extends AnyCollection>(destination: Keying<D, K> & Taking<D, V>): D {
    checkDestination('toCollection', destination);
    read(this, 'toCollection', (view) =>
      deliver<unknown, unknown>(destination, 'toCollection', view.keys, view.values),
    );
    return destination;
  }
}
