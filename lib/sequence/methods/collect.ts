import type { Collection } from '../../collection.js';
import type { Callback, Predicate, Transform } from '../../values/selector-types.js';
import { finish, finishWith, Lazy, type Yielding } from '../lazy.js';
import { associating, associatingBy, grouping } from '../keyed-endings.js';
import { gathering, visitorOf, withoutRepeats } from '../stages.js';
import type { Eventually, Mapped, Mode, Outcome, RunOptions, SignalOptions } from '../types.js';

/** @family Sequence results */
export class LazyCollectMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives the elements as an array. Buffers everything.
   *
   * @example
   * Sequence.range(1, 3).toArray(); // => [1, 2]
   */
  toArray(options?: RunOptions<M>): Outcome<M, V[]> {
    return finish(this, 'toArray', options, () =>
      gathering('toArray', [], (list) => list.asArray()),
    );
  }

  /**
   * Gives a Set of the distinct values. Buffers those.
   *
   * @example
   * Sequence.from([1, 2, 1]).toSet(); // => new Set([1, 2])
   */
  toSet(options?: RunOptions<M>): Outcome<M, Set<V>> {
    return finish(this, 'toSet', options, () => {
      const { stages, result } = gathering('toSet', [], (list) => list.toSet());
      return { stages: [withoutRepeats('toSet'), ...stages], result };
    });
  }

  /**
   * Gives a Map from each position to its value. Buffers everything.
   *
   * @example
   * Sequence.from(['a']).toMap(); // => new Map([[0, 'a']])
   */
  toMap(options?: RunOptions<M>): Outcome<M, Map<number, V>> {
    return finish(this, 'toMap', options, () => gathering('toMap', [], (list) => list.toMap()));
  }

  /**
   * Gives an object from each position to its value. Buffers everything.
   *
   * @example
   * Sequence.from(['a']).toObject(); // => { '0': 'a' }
   */
  toObject(options?: RunOptions<M>): Outcome<M, Record<string, V>> {
    return finish(this, 'toObject', options, () =>
      gathering('toObject', [], (list) => list.toObject()),
    );
  }

  /**
   * Gives the numbers as a Float64Array. Buffers everything.
   *
   * @example
   * Sequence.range(1, 3).toFloat64Array(); // => new Float64Array([1, 2])
   */
  toFloat64Array(this: Yielding<number>, options?: RunOptions<M>): Outcome<M, Float64Array> {
    return finish(this, 'toFloat64Array', options, () =>
      gathering('toFloat64Array', [], (list) => list.toFloat64Array()),
    );
  }

  /**
   * Splits into lists of the elements that pass `predicate` and of those that fail it. Buffers
   * everything.
   *
   * @example
   * Sequence.range(1, 4).partition((n) => n > 1).map((half) => half.size); // => [2, 1]
   */
  partition(
    predicate: Predicate<V, number>,
    options?: RunOptions<M>,
  ): Outcome<M, [Collection<V>, Collection<V>]> {
    return finish(this, 'partition', options, () =>
      gathering('partition', [visitorOf('partition', 'predicate', predicate)], (list, passed) =>
        list.partition(passed),
      ),
    );
  }

  /**
   * Gives a keyed collection of groups. Buffers what goes into them.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).groupBy('length').get(3)?.toArray(); // => ['ant', 'bee']
   */
  groupBy<G = never, const P = never>(
    selector: Transform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Collection<V>, Mapped<M, V, G, P>>>;
  groupBy<G = never, const P = never, R = never, const Q = never>(
    selector: Transform<V, number, G, P>,
    valueTransform: Transform<V, number, R, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Collection<Mapped<M, V, R, Q>>, Mapped<M, V, G, P>>>;
  groupBy(selector: unknown, valueTransform?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'groupBy', valueTransform, options, (transform) =>
      grouping('groupBy', selector, transform, (list, key) => list.groupBy(key)),
    );
  }

  /**
   * Gives a keyed collection of the pairs that `transform` makes. Streams into the result.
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
   * Gives a keyed collection of the last element with each key. Streams into the result.
   *
   * @example
   * Sequence.from(['ant', 'bee']).associateBy('length').get(3); // => 'bee'
   */
  associateBy<G = never, const P = never>(
    selector: Transform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<V, Mapped<M, V, G, P>>>;
  associateBy<G = never, const P = never, R = never, const Q = never>(
    selector: Transform<V, number, G, P>,
    valueTransform: Transform<V, number, R, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Mapped<M, V, R, Q>, Mapped<M, V, G, P>>>;
  associateBy(selector: unknown, valueTransform?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'associateBy', valueTransform, options, (transform) =>
      associatingBy('associateBy', selector, transform),
    );
  }
}
