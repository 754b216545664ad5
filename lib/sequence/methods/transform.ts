import type { Collection } from '../../collection/collection.js';
import { ArrayFeed, IteratorFeed } from '../../io/feeds.js';
import type { FlatMapped, Flattened } from '../../operations/flattened-types.js';
import { Flattener } from '../../operations/flattening.js';
import type { Selected } from '../../operations/select-types.js';
import { selectPlanOf } from '../../operations/select.js';
import { checkPaddedSize } from '../../operations/transform.js';
import type { KeyTransform, Path, Transform } from '../../rules/selector-types.js';
import { identity, keyOfElement, keySelectorOf, selectorOf } from '../../rules/selectors.js';
import { checkCount, checkOptions } from '../../support/checks.js';
import { concurrencyOf, concurrently } from '../runtime/concurrent.js';
import { chain, finish, Lazy } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { mapping } from '../stages/basics.js';
import { withoutNulls } from '../stages/filter.js';
import { associatingBy } from '../stages/group.js';
import { opening } from '../stages/transform.js';
import type { Chain, Mapped, Mode, Outcome, RunOptions } from '../types.js';

/**
 * The options of `map`, `filter`, `flatMap` and `forEach` on an AsyncSequence. `concurrency` is how
 * many calls of the callback may run at once, and defaults to 1. A Sequence takes no options.
 */
export type MapOptions<M extends Mode> = {
  sync: never;
  async: { readonly concurrency?: number | undefined };
}[M];
/**
 * The element type that a sequence's `flatMap` yields when its callback returns an `R`. It is the
 * same as {@link FlatMapped}, except that an AsyncSequence also flattens async iterables.
 */
export type Opened<M extends Mode, R> = M extends 'async'
  ? R extends AsyncIterable<infer T>
    ? T
    : FlatMapped<R>
  : FlatMapped<R>;

export class LazyTransformMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of the results of `transform` for each element. Streams the elements without
   * buffering them.
   *
   * On an AsyncSequence, `concurrency` sets how many calls of `transform` may run at once. The
   * results keep their order. After a call fails, no new call starts.
   *
   * @example
   * Sequence.range(1, 3).map((n) => n * 10).toArray(); // => [10, 20]
   * await AsyncSequence.from([1, 2]).map(async (n) => n * 10, { concurrency: 2 }).toArray(); // => [10, 20]
   */
  map<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
    options?: MapOptions<M>,
  ): Chain<M, Mapped<M, V, R, P>> {
    const callback = selectorOf('map', 'transform', transform as Visitor);
    const limit = concurrencyOf(this, 'map', options);
    checkOptions('map', 'options', options, ['concurrency']);
    return limit === 1
      ? chain(this, () => mapping(callback))
      : concurrently(this, 'map', callback, limit);
  }

  /**
   * Returns a sequence of the results of `transform` for each element, skipping results that are
   * `null` or `undefined`. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['a1', 'b']).mapNotNull((word) => /\d/.exec(word)?.[0]).toArray(); // => ['1']
   */
  mapNotNull<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
  ): Chain<M, NonNullable<Mapped<M, V, R, P>>> {
    const callback = selectorOf('mapNotNull', 'transform', transform as Visitor);
    return chain(this, () => [mapping(callback), withoutNulls]);
  }

  /**
   * Returns a sequence of the results of `transform` for each element. This is the same as `map`,
   * because a sequence's keys are its positions. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['a', 'bb']).mapValues('length').toArray(); // => [1, 2]
   */
  mapValues<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
  ): Chain<M, Mapped<M, V, R, P>> {
    const callback = selectorOf('mapValues', 'transform', transform as Visitor);
    return chain(this, () => mapping(callback));
  }

  /**
   * Maps each element to a new plain object that has only the fields at `paths`, as a Collection's
   * `select` does. Directly after `jsonLines`, or after `where` on paths, the parser does not build
   * the other fields. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from([{ id: 1, ms: 5 }]).select('ms').toArray(); // => [{ ms: 5 }]
   */
  select<const P extends string = never>(...paths: Path<V, P>[]): Chain<M, Selected<V, P>>;
  select(...paths: unknown[]): unknown {
    const { transform, selectors } = selectPlanOf(paths);
    return chain(this, () => mapping(transform, selectors));
  }

  /**
   * Returns a keyed collection whose keys are the results of `transform` and whose values are the
   * elements. Streams the elements into the result, which holds one entry for each distinct key.
   *
   * @example
   * Sequence.from(['a', 'b']).mapKeys((_, position) => position + 1).get(2); // => 'b'
   */
  mapKeys<G = never, const P = never>(
    transform: KeyTransform<V, number, G, P>,
    options?: RunOptions<M>,
  ): Outcome<M, Collection<V, Mapped<M, V, G, P>>> {
    return finish(this, 'mapKeys', options, () =>
      associatingBy('mapKeys', keySelectorOf('mapKeys', 'transform', transform), undefined),
    );
  }

  /**
   * Calls `transform` for each element, and returns a sequence of the values in the iterables that
   * it returns. An AsyncSequence also accepts async iterables. A string, a Map or a result that is
   * not iterable is yielded as one element. Streams both the elements and each iterable.
   *
   * On an AsyncSequence, `concurrency` sets how many calls of `transform` may run at once. The
   * iterables are still read one after another, in order.
   *
   * @example
   * Sequence.range(1).flatMap((n) => [n, -n]).take(3).toArray(); // => [1, -1, 2]
   */
  flatMap<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
    options?: MapOptions<M>,
  ): Chain<M, Opened<M, Mapped<M, V, R, P>>> {
    const callback = selectorOf('flatMap', 'transform', transform as Visitor);
    const limit = concurrencyOf(this, 'flatMap', options);
    if (limit === 1) return chain(this, (isAsync) => opening('flatMap', callback, isAsync));
    const results = concurrently<this>(this, 'flatMap', callback, limit);
    return chain(results, () => opening('flatMap', undefined, true));
  }

  /**
   * Returns a sequence with nested arrays, typed arrays, Sets and Collections flattened, up to
   * `depth` levels deep (1 by default). Streams the elements, flattening one at a time.
   *
   * @example
   * Sequence.from([[1], [2, 3]]).flatten().toArray(); // => [1, 2, 3]
   */
  flatten<D extends number = 1>(depth?: D): Chain<M, Flattened<V, D>>;
  flatten(depth = 1): unknown {
    if (depth !== Infinity) checkCount('flatten', 'depth', depth);
    const accept = (value: unknown): unknown => {
      const flattener = new Flattener('flatten', depth);
      flattener.add(value);
      return new ArrayFeed(flattener.values);
    };
    return chain(this, () => ({ accept }));
  }

  /**
   * Returns a keyed collection that maps each value to its position. If a value repeats, its last
   * position is kept. Streams the elements into the result, which holds one entry for each distinct
   * key.
   *
   * @example
   * Sequence.from(['a', 'b', 'a']).flip().toObject(); // => { a: 2, b: 1 }
   */
  flip(options?: RunOptions<M>): Outcome<M, Collection<number, V>> {
    return finish(this, 'flip', options, () => associatingBy('flip', identity, keyOfElement));
  }

  /**
   * Returns a sequence of the elements followed by `value`, repeated until there are at least
   * `size` elements in all. Streams the elements without buffering them.
   *
   * @example
   * Sequence.range(1, 3).padded(4, 0).toArray(); // => [1, 2, 0, 0]
   */
  padded<W = V>(size: number, value: W): Chain<M, V | W> {
    checkPaddedSize('padded', size);
    return chain(this, () => {
      let count = 0;
      function* padding(): Generator<W> {
        for (; count < size; count++) yield value;
      }
      return {
        accept: (element) => (count++, element),
        flush: () => new IteratorFeed(padding()),
      };
    });
  }
}
