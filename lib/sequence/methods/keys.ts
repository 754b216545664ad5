import type { Collection } from '../../collection.js';
import { readKeys } from '../../methods/base.js';
import { noSuchKey } from '../../methods/keys.js';
import type { KeySource } from '../../methods/source-types.js';
import { checkInteger } from '../../values/checks.js';
import type { Transform } from '../../values/selector-types.js';
import { identity, keyOfElement, selectorOf } from '../../values/selectors.js';
import { ArrayFeed } from '../feeds.js';
import { associatingBy, associatingWith } from '../keyed-endings.js';
import { chain, finish, Lazy, type Ending } from '../lazy.js';
import type { Visitor } from '../run.js';
import { consuming, firstOf, matching, onlyAt } from '../stages.js';
import type { Mapped, Mode, Outcome, RunOptions } from '../types.js';

/** @family Sequence results */
export class LazyKeyMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives a keyed collection of the values, under the keys that `transform` makes. Streams into
   * the result.
   *
   * @example
   * Sequence.from(['a', 'b']).mapKeys((_, position) => position + 1).get(2); // => 'b'
   */
  mapKeys<G = never, const P = never>(
    transform: Transform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<V, Mapped<M, V, G, P>>> {
    return finish(this, 'mapKeys', options, () =>
      associatingBy('mapKeys', selectorOf('mapKeys', 'transform', transform as Visitor), undefined),
    );
  }

  /**
   * Gives a sequence without the elements at the given positions. Streams.
   *
   * @family Sequence steps
   * @example
   * Sequence.range(10).minusKeys([0, 2]).take(2).toArray(); // => [11, 13]
   */
  minusKeys(keys: KeySource<number>): this {
    const positions = readKeys('minusKeys', keys);
    return chain(this, () => matching('minusKeys', () => new ArrayFeed(positions), false, true));
  }

  /**
   * Gives a keyed collection from each value to what `transform` makes of it. Streams into the
   * result.
   *
   * @example
   * Sequence.from(['a', 'bb']).associateWith('length').get('bb'); // => 2
   */
  associateWith<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<Mapped<M, V, R, P>, V>> {
    return finish(this, 'associateWith', options, () =>
      associatingWith(
        'associateWith',
        selectorOf('associateWith', 'transform', transform as Visitor),
      ),
    );
  }

  /**
   * Gives a keyed collection from each value to its last position. Streams into the result.
   *
   * @example
   * Sequence.from(['a', 'b', 'a']).flip().toObject(); // => { a: 2, b: 1 }
   */
  flip(options?: RunOptions<M>): Outcome<M, Collection<number, V>> {
    return finish(this, 'flip', options, () => associatingWith('flip', keyOfElement));
  }

  /**
   * Gives the index of a position, or `undefined` if no element is there. Streams up to it, or to
   * the end for a negative one.
   *
   * @example
   * Sequence.from(['a', 'b', 'c']).keyAt(-1); // => 2
   */
  keyAt(position: number, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'keyAt', options, () => {
      checkInteger('keyAt', 'position', position);
      if (position >= 0) {
        const found = lookingUp(position, () => undefined);
        return { ...found, stages: [{ callback: keyOfElement }, ...found.stages] };
      }
      let index = position;
      return {
        stages: [consuming(undefined, () => index++)],
        result: () => (index < 0 ? undefined : index),
      };
    });
  }

  /**
   * Gives the value at an index, or `defaultValue` if there is none. Streams up to it.
   *
   * @example
   * Sequence.range(0, 3).getOrDefault(5, -1); // => -1
   */
  getOrDefault<D>(key: number, defaultValue: D, options?: RunOptions<M>): Outcome<M, V | D> {
    return finish(this, 'getOrDefault', options, () => lookingUp(key, () => defaultValue));
  }

  /**
   * Gives the value at an index, and throws if there is none. Streams up to it.
   *
   * @example
   * Sequence.range(10).getOrThrow(2); // => 12
   * Sequence.range(0, 3).getOrThrow(5); // throws ERR_KOLLECT_NO_SUCH_KEY
   */
  getOrThrow(key: number, options?: RunOptions<M>): Outcome<M, V> {
    return finish(this, 'getOrThrow', options, () =>
      lookingUp(key, () => {
        throw noSuchKey(key);
      }),
    );
  }
}

function lookingUp(key: number, absent: () => unknown): Ending {
  return firstOf([onlyAt(key)], identity, absent);
}
