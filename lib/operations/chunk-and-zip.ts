import type { Collection } from '../collection/collection.js';
import type { AnySelector } from '../rules/selector-types.js';
import { optionalSelectorOf } from '../rules/selectors.js';
import type { Storage } from '../storage/storage.js';
import { checkBoolean, checkPositive } from '../support/checks.js';
import { checkHeapRoom, checkProgress } from '../support/heap.js';
import { checkListSize } from '../support/limits.js';
import { filled } from '../support/long-arrays.js';
import { listOf, read, wrap } from './access.js';
import type { CollectionBase } from './base.js';

export type WindowTransform<V, K> = AnySelector<Collection<V, K>, number>;

/** Pieces ask the heap whenever they have taken this many elements. */
export const CUT_STRETCH = 2 ** 16;

/** Gives a function that makes a collection of the elements at `start…end`, if that fits. */
export function cutterOf<V, K>(
  storage: Storage<V, K>,
  method: string,
): (start: number, end: number) => Collection<V, K> {
  let unasked = 0;
  return (start, end) => {
    if ((unasked += end - start) > CUT_STRETCH) {
      checkProgress(method, start, (end - start) * storage.copyBytes);
      unasked = 0;
    }
    return wrap(storage.cut(start, end));
  };
}

export function windows<V, K>(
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
    let held = Math.min(count * size, total);
    if (apply === undefined && size > step) {
      // Windows that overlap, and are all kept, can hold far more than their source.
      held = 0;
      for (let i = 0; i < count; i++) checkListSize(method, (held += endOf(i) - i * step));
    }
    if (apply === undefined) checkHeapRoom(method, count, 'collections', held * storage.copyBytes);
    const cut = cutterOf(storage, method);
    return listOf(
      filled(method, count, (start, end, results = new Array<unknown>(end)) => {
        for (let i = start; i < end; i++) {
          const window = cut(i * step, endOf(i));
          results[i] = apply === undefined ? window : apply(window, i);
        }
        return results;
      }),
    );
  });
}
