import type { Collection } from '../collection/collection.js';
import type { AnySelector } from '../rules/selector-types.js';
import { optionalSelectorOf } from '../rules/selectors.js';
import { checkBoolean, checkPositive } from '../support/checks.js';
import { checkHeapRoom } from '../support/heap.js';
import { checkListSize } from '../support/limits.js';
import { listOf, read, wrap } from './access.js';
import type { CollectionBase } from './base.js';

export type WindowTransform<V, K> = AnySelector<Collection<V, K>, number>;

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
    if (apply === undefined && size > step) {
      // Windows that overlap, and are all kept, can hold far more than their source.
      let held = 0;
      for (let i = 0; i < count; i++) checkListSize(method, (held += endOf(i) - i * step));
    }
    if (apply === undefined) checkHeapRoom(method, count, 'collections');
    const results = new Array<unknown>(count);
    for (let i = 0; i < count; i++) {
      const window = wrap(storage.cut(i * step, endOf(i)));
      results[i] = apply === undefined ? window : apply(window, i);
    }
    return listOf(results);
  });
}
