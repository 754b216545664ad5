import { wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { associated, associatedBy, grouped } from '../../operations/group.js';
import type {
  AnyKeySelector,
  AnySelector,
  Callback,
  KeyTransform,
  Transform,
  Transformed,
} from '../../rules/selector-types.js';
import { identity, selectorOf } from '../../rules/selectors.js';
import type { Collection } from '../collection.js';

export class GroupMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Groups the elements by the result of `selector`, and returns a new keyed collection from each
   * result to its group. The groups are in order of first appearance. To group by several fields,
   * pass an array of paths or return an array from the selector.
   *
   * Each group is a Collection, and the groups of a keyed collection keep their elements' keys.
   * With `valueTransform`, the groups hold its results instead of the original values.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').groupBy('length').get(3)?.toArray(); // => ['ant', 'bee']
   * const trips = Collection.of({ from: 'SFO', to: 'LAX', delay: 5 });
   * trips.groupBy((t) => [t.from, t.to], 'delay').get(['SFO', 'LAX'])?.toArray(); // => [5]
   */
  groupBy<G = never, const P = never>(
    selector: KeyTransform<V, K, G, P>,
  ): Collection<Collection<V, K>, Transformed<V, G, P>>;
  groupBy<G = never, const P = never, R = never, const Q = never>(
    selector: KeyTransform<V, K, G, P>,
    valueTransform: Transform<V, K, R, Q>,
  ): Collection<Collection<Transformed<V, R, Q>, K>, Transformed<V, G, P>>;
  groupBy(selector: AnyKeySelector<V, K>, valueTransform?: AnySelector<V, K>): unknown {
    return wrap(grouped(this, 'groupBy', selector, valueTransform));
  }

  /**
   * Returns a new keyed collection of the `[key, value]` pairs that `transform` returns for the
   * elements. If a key appears more than once, its last value is kept.
   *
   * @example
   * Collection.of('a', 'bb').associate((word) => [word, word.length]).toObject(); // => { a: 1, bb: 2 }
   */
  associate<G, R>(transform: Callback<V, K, readonly [G, R]>): Collection<R, G> {
    return wrap(associated(this, 'associate', transform));
  }

  /**
   * Returns a new keyed collection in which each value is stored under the key that `selector`
   * returns for it. With `valueTransform`, its result is stored instead of the original value. If
   * several elements have the same key, the last is kept: use `groupBy` to keep them all.
   *
   * @example
   * const users = Collection.of({ id: 7, name: 'Ada' }, { id: 8, name: 'Alan' });
   * users.associateBy('id', 'name').get(8); // => 'Alan'
   */
  associateBy<G = never, const P = never>(
    selector: KeyTransform<V, K, G, P>,
  ): Collection<V, Transformed<V, G, P>>;
  associateBy<G = never, const P = never, R = never, const Q = never>(
    selector: KeyTransform<V, K, G, P>,
    valueTransform: Transform<V, K, R, Q>,
  ): Collection<Transformed<V, R, Q>, Transformed<V, G, P>>;
  associateBy(selector: AnyKeySelector<V, K>, valueTransform?: AnySelector<V, K>): unknown {
    return wrap(associatedBy(this, 'associateBy', selector, valueTransform));
  }

  /**
   * Returns a new keyed collection whose keys are this collection's values, and whose values are
   * the results of `transform`. If a value appears more than once, its last result is kept.
   *
   * @example
   * Collection.of('a', 'bb').associateWith('length').toObject(); // => { a: 1, bb: 2 }
   */
  associateWith<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>, V> {
    const valueOf = selectorOf<V, K, unknown>('associateWith', 'transform', transform);
    return wrap(associatedBy(this, 'associateWith', identity, valueOf));
  }
}
