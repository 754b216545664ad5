import type { Collection } from '../collection.js';
import { combinePairs } from '../storage/scans.js';
import { checkBoolean, checkFunction, checkPositive } from '../values/checks.js';
import { checkHeapRoom, pairOf } from '../values/heap.js';
import { checkListSize } from '../values/limits.js';
import type { AnySelector, Transform, Transformed } from '../values/selector-types.js';
import { optionalSelectorOf } from '../values/selectors.js';
import { CollectionBase, listOf, read, readSource, wrap } from './base.js';
import type { Source, ValueOf } from './source-types.js';

/** @family Transform */
export class WindowMethods<V, K> extends CollectionBase<V, K> {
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
}

type WindowTransform<V, K> = AnySelector<Collection<V, K>, number>;

function windows<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  size: number,
  step: number,
  partial: boolean,
  transform: WindowTransform<V, K> | undefined,
): Collection<unknown> {
  checkPositive(method, 'size', size);
  checkPositive(method, 'step', step);
  checkBoolean(method, 'partial', partial);
  const apply = optionalSelectorOf(method, 'transform', transform);
  return read(collection, method, ({ storage, size: total }) => {
    const count = Math.max(Math.ceil((partial ? total : total - size + 1) / step), 0);
    const endOf = (i: number): number => Math.min(i * step + size, total);
    if (apply === undefined && size > step) {
      // Windows that overlap, and are all kept, can hold far more than their source.
      let held = 0;
      for (let i = 0; i < count; i++) checkListSize(method, (held += endOf(i) - i * step));
    }
    if (apply === undefined) checkHeapRoom(method, count, 'collections');
    const results = new Array<unknown>(count);
    for (let i = 0; i < count; i++) {
      const window = wrap(storage.range(i * step, endOf(i)));
      results[i] = apply === undefined ? window : apply(window, i);
    }
    return listOf(results);
  });
}
