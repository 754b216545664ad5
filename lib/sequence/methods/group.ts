import type { Collection } from '../../collection/collection.js';
import type { Callback, KeyTransform, Transform } from '../../rules/selector-types.js';
import { identity, selectorOf } from '../../rules/selectors.js';
import type { SignalOptions } from '../../support/abort.js';
import { finish, finishWith, Lazy } from '../runtime/lazy.js';
import { associating, associatingBy, grouping } from '../stages/group.js';
import type { Eventually, Mapped, Mode, Outcome, RunOptions } from '../types.js';

export class LazyGroupMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a keyed collection that maps each key from `selector` to a list of the elements with
   * that key. With `valueTransform`, the lists hold its results instead. Buffers every value that
   * goes into a group.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupBy('length').get(3)?.toArray(); // => ['ant', 'bee']
   */
  groupBy<G = never, const P = never>(
    selector: KeyTransform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Collection<V>, Mapped<M, V, G, P>>>;
  groupBy<G = never, const P = never, R = never, const Q = never>(
    selector: KeyTransform<V, number, G, P>,
    valueTransform: Transform<V, number, R, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Collection<Mapped<M, V, R, Q>>, Mapped<M, V, G, P>>>;
  groupBy(selector: unknown, valueTransform?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'groupBy', valueTransform, options, (transform) =>
      grouping('groupBy', selector, transform, (list, key) => list.groupBy(key)),
    );
  }

  /**
   * Returns a keyed collection of the `[key, value]` pairs that `transform` returns. If a key
   * repeats, the last value is kept. Streams the elements into the result, which holds one entry
   * for each distinct key.
   *
   * @example
   * Sequence.from(['a', 'bb']).associate((word) => [word, word.length]).get('bb'); // => 2
   */
  associate<G, R>(
    transform: Callback<V, number, Eventually<M, readonly [G, R]>>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<R, G>> {
    return finish(this, 'associate', options, () => associating('associate', transform));
  }

  /**
   * Returns a keyed collection that maps each key from `selector` to the last element with that
   * key. With `valueTransform`, stores its result instead of the element. Streams the elements into
   * the result, which holds one entry for each distinct key.
   *
   * @example
   * Sequence.from(['ant', 'bee']).associateBy('length').get(3); // => 'bee'
   */
  associateBy<G = never, const P = never>(
    selector: KeyTransform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<V, Mapped<M, V, G, P>>>;
  associateBy<G = never, const P = never, R = never, const Q = never>(
    selector: KeyTransform<V, number, G, P>,
    valueTransform: Transform<V, number, R, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Mapped<M, V, R, Q>, Mapped<M, V, G, P>>>;
  associateBy(selector: unknown, valueTransform?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'associateBy', valueTransform, options, (transform) =>
      associatingBy('associateBy', selector, transform),
    );
  }

  /**
   * Returns a keyed collection whose keys are the elements and whose values are the results of
   * `transform`. Streams the elements into the result, which holds one entry for each distinct key.
   *
   * @example
   * Sequence.from(['a', 'bb']).associateWith('length').get('bb'); // => 2
   */
  associateWith<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Mapped<M, V, R, P>, V>> {
    return finish(this, 'associateWith', options, () =>
      associatingBy('associateWith', identity, selectorOf('associateWith', 'transform', transform)),
    );
  }
}
