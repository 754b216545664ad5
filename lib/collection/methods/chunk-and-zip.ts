import { keyListOf } from '../../algorithms/keys.js';
import { combinePairs, pairOf } from '../../algorithms/loops.js';
import { listOf, read, wrap } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import type { Source, ValueOf } from '../../core/source-types.js';
import { readSource } from '../../core/sources.js';
import { runsOf, windows, type WindowTransform } from '../../operations/chunk-and-zip.js';
import { equal } from '../../rules/equality.js';
import { lookAtKey } from '../../rules/key-warnings.js';
import { checkFirstResult } from '../../rules/predicates.js';
import type { KeySelector, Transform, Transformed } from '../../rules/selector-types.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkFunction, checkPair, checkPositive } from '../../support/checks.js';
import { checkFits } from '../../support/heap.js';
import { isArray } from '../../support/kinds.js';
import { generated, newArray } from '../../support/long-arrays.js';
import type { Collection } from '../collection.js';

export class ChunkAndZipMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Splits the elements into chunks of `size`, and returns a new list of the chunks. The last chunk
   * may be shorter. Each chunk is a Collection, and the chunks of a keyed collection keep their
   * keys. With `transform`, the list holds its result for each chunk instead.
   *
   * @example
   * Collection.of(1, 2, 3).chunked(2).map((chunk) => chunk.toArray()).toArray(); // => [[1, 2], [3]]
   * Collection.of(1, 2, 3).chunked(2, (chunk) => chunk.sum()).toArray(); // => [3, 3]
   */
  chunked(size: number): Collection<Collection<V, K>>;
  chunked<R = never, const P = never>(
    size: number,
    transform: Transform<Collection<V, K>, number, R, P>,
  ): Collection<Transformed<Collection<V, K>, R, P>>;
  chunked(size: number, transform?: WindowTransform<V, K>): unknown {
    return windows(this, 'chunked', size, size, true, transform);
  }

  /**
   * Splits the elements into chunks, and returns a new list of the chunks. A new chunk starts
   * wherever the result of `selector` changes, so unlike `groupBy` it groups only adjacent
   * elements. The chunks of a keyed collection keep their keys.
   *
   * @example
   * const chunks = Collection.of(1, 3, 2, 5).chunkedBy((n) => n % 2);
   * chunks.map((chunk) => chunk.toArray()).toArray(); // => [[1, 3], [2], [5]]
   */
  chunkedBy<const P = never>(
    selector: KeySelector<V, K, unknown, P>,
  ): Collection<Collection<V, K>> {
    if (arguments.length > 1) checkExtra('chunkedBy', arguments, 1);
    const keyOf = keySelectorOf('chunkedBy', 'selector', selector);
    return read(this, 'chunkedBy', (view) => {
      const keys = keyListOf(view, keyOf);
      for (let i = 0; i < view.size && !lookAtKey(keys[i], 'chunkedBy');) i++;
      return runsOf(view, (start, next) => equal(keys[start], keys[next], 'chunkedBy'));
    });
  }

  /**
   * Splits the elements into chunks, and returns a new list of the chunks. It calls
   * `predicate(previous, next)` for each pair of adjacent values, and starts a new chunk wherever
   * the result is falsy. The chunks of a keyed collection keep their keys.
   *
   * @example
   * const chunks = Collection.of(1, 2, 4, 5, 9).chunkedWhile((previous, next) => next - previous === 1);
   * chunks.map((chunk) => chunk.toArray()).toArray(); // => [[1, 2], [4, 5], [9]]
   */
  chunkedWhile(predicate: (previous: V, next: V) => unknown): Collection<Collection<V, K>> {
    checkFunction('chunkedWhile', 'predicate', predicate);
    return read(this, 'chunkedWhile', (view) =>
      runsOf(view, (_, next) => {
        const previous = view.valueAt(next - 1) as V;
        const result = predicate(previous, view.valueAt(next) as V);
        return next > 1 ? result : checkFirstResult('chunkedWhile', predicate, previous, result);
      }),
    );
  }

  /**
   * Returns a new list of sliding windows, each a Collection of `size` elements. Each window starts
   * `step` elements after the previous one, and `step` defaults to 1. Shorter windows at the end
   * are included only if `partial` is `true`.
   *
   * The windows of a keyed collection keep their keys. With `transform`, the list holds its result
   * for each window instead.
   *
   * @example
   * Collection.of(1, 2, 3, 4).windowed(2, 1, false, (window) => window.average()).toArray(); // => [1.5, 2.5, 3.5]
   */
  windowed(size: number, step?: number, partial?: boolean): Collection<Collection<V, K>>;
  windowed<R = never, const P = never>(
    size: number,
    step: number | undefined,
    partial: boolean | undefined,
    transform: Transform<Collection<V, K>, number, R, P>,
  ): Collection<Transformed<Collection<V, K>, R, P>>;
  windowed(size: number, step = 1, partial = false, transform?: WindowTransform<V, K>): unknown {
    return windows(this, 'windowed', size, step, partial, transform);
  }

  /**
   * Splits the elements into `parts` collections, and returns a new list of them. Their sizes
   * differ by at most one, and the longer parts come first. No part is empty, so if there are fewer
   * elements than `parts`, each element gets its own part. The parts of a keyed collection keep
   * their keys.
   *
   * @example
   * Collection.range(0, 5).splitInto(3).map((part) => part.toArray()).toArray(); // => [[0, 1], [2, 3], [4]]
   */
  splitInto(parts: number): Collection<Collection<V, K>> {
    checkPositive('splitInto', 'parts', parts);
    return read(this, 'splitInto', ({ storage, size }) => {
      parts = Math.min(parts, size);
      checkFits('splitInto', parts, 'collections');
      const startOf = (i: number): number =>
        i * Math.floor(size / parts) + Math.min(i, size % parts);
      const pieceAt = (i: number): Collection<V, K> =>
        wrap(storage.cut(startOf(i), startOf(i + 1)));
      return listOf(generated('splitInto', parts, pieceAt));
    });
  }

  /**
   * Returns a new list of `[a, b]` pairs, which combine each value with the value at the same
   * position in `other`. The list is as long as the shorter of the two. With `transform`, it holds
   * `transform(a, b)` instead of each pair.
   *
   * @example
   * Collection.of(1, 2, 3).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   * Collection.of(1, 2).zip([10, 20], (a, b) => a + b).toArray(); // => [11, 22]
   */
  zip<S extends Source<unknown>>(other: S): Collection<[V, ValueOf<S>]>;
  zip<S extends Source<unknown>, R>(other: S, transform: (a: V, b: ValueOf<S>) => R): Collection<R>;
  zip(other: unknown, transform: (a: V, b: unknown) => unknown = pairOf): unknown {
    checkFunction('zip', 'transform', transform);
    return read(this, 'zip', (view) => {
      const combine = ({ values, size }: { values: ArrayLike<unknown>; size: number }): unknown =>
        listOf(combinePairs(view, values, 0, Math.min(view.size, size), transform));
      return readSource('zip', 'other', other, combine, view.size);
    });
  }

  /**
   * Returns a new list of `[a, b]` pairs, one for each two adjacent values. With `transform`, it
   * holds `transform(a, b)` instead of each pair. The list is empty if there are fewer than two
   * elements.
   *
   * @example
   * Collection.of(1, 4, 9).zipWithNext((a, b) => b - a).toArray(); // => [3, 5]
   */
  zipWithNext(): Collection<[V, V]>;
  zipWithNext<R>(transform: (a: V, b: V) => R): Collection<R>;
  zipWithNext(transform: (a: V, b: V) => unknown = pairOf): unknown {
    checkFunction('zipWithNext', 'transform', transform);
    return read(this, 'zipWithNext', (view) =>
      listOf(combinePairs(view, view.values, 1, Math.max(view.size - 1, 0), transform)),
    );
  }

  /**
   * Splits a collection of pairs into two new lists: the first value of each pair, and the second
   * value of each pair. Throws `ERR_KOLLECT_INVALID_TYPE` if a value is not an array of two
   * elements.
   *
   * @example
   * const [numbers, letters] = Collection.of(1, 2).zip(['a', 'b']).unzip();
   * [numbers.toArray(), letters.toArray()]; // => [[1, 2], ['a', 'b']]
   */
  unzip<T extends readonly [unknown, unknown]>(
    this: Holding<T>,
  ): [Collection<T[0]>, Collection<T[1]>] {
    return read(this, 'unzip', ({ values, size }) => {
      checkFits('unzip', 2 * size, 'elements');
      const firsts = newArray<T[0]>('unzip', size);
      const seconds = newArray<T[1]>('unzip', size);
      for (let i = 0; i < size; i++) {
        const pair = values[i];
        // Tested here first, so that the words are put together only for an error.
        if (!isArray(pair) || pair.length !== 2)
          checkPair('unzip', `the value at position ${i}`, pair);
        firsts[i] = pair[0];
        seconds[i] = pair[1];
      }
      return [listOf(firsts), listOf(seconds)];
    });
  }
}
