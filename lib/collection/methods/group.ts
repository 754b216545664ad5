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
   * Gives a keyed collection of groups, in order of first appearance. An array key groups by
   * several fields.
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
   * Gives a keyed collection of the `[key, value]` pairs that `transform` makes. The last value of
   * a repeated key wins.
   *
   * @example
   * Collection.of('a', 'bb').associate((word) => [word, word.length]).toObject(); // => { a: 1, bb: 2 }
   */
  associate<G, R>(transform: Callback<V, K, readonly [G, R]>): Collection<R, G> {
    return wrap(associated(this, 'associate', transform));
  }

  /**
   * Gives a keyed collection of the elements by a key. The last element with a repeated key wins.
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
   * Gives a keyed collection from each value to what `transform` makes of it. The last result for
   * a repeated value wins.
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
