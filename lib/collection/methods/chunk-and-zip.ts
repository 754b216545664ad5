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
   * Cuts into a list of pieces of `size` elements. The last may be shorter.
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
   * Cuts into a list of runs of neighbours with equal keys.
   *
   * @example
   * const runs = Collection.of(1, 3, 2, 5).chunkedBy((n) => n % 2);
   * runs.map((run) => run.toArray()).toArray(); // => [[1, 3], [2], [5]]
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
   * Cuts into a list of runs of neighbours. A run goes on while `predicate` passes an element and the next.
   *
   * @example
   * const runs = Collection.of(1, 2, 4, 5, 9).chunkedWhile((previous, next) => next - previous === 1);
   * runs.map((run) => run.toArray()).toArray(); // => [[1, 2], [4, 5], [9]]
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
   * Gives a list of windows of `size` elements, each `step` on from the one before. With `partial`
   * it includes the shorter windows at the end.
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
   * Cuts into a list of `parts` pieces, whose sizes differ by at most one. The longer ones come
   * first. No piece is empty, so with too few elements there is one for each.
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
   * Pairs values by position, as far as the shorter side goes.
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
   * Pairs each value with the next.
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
   * Splits pairs into a list of their first values and a list of their second.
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
