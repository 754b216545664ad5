import type { Collection } from '../collection/collection.js';
import { listOf, read, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import type { AnySelector } from '../rules/selector-types.js';
import { optionalSelectorOf } from '../rules/selectors.js';
import type { View } from '../storage/view.js';
import { checkBoolean, checkPositive } from '../support/checks.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { isArray } from '../support/kinds.js';
import { checkListSize } from '../support/limits.js';
import { generated, Pile } from '../support/long-arrays.js';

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
    let held = Math.min(count * size, total);
    if (apply === undefined && size > step) {
      // Windows that overlap, and are all kept, can hold far more than their source.
      held = 0;
      for (let i = 0; i < count; i++) checkListSize(method, (held += endOf(i) - i * step));
    }
    if (apply === undefined)
      checkFits(method, count, 'collections', isArray(storage.values) ? held : 0);
    // Long windows could fill the heap between two of the looks that `generated` takes.
    const guard = size > 32 ? new HeapGuard(method) : undefined;
    const results = generated(method, count, (i) => {
      const window = wrap(storage.cut(i * step, endOf(i)));
      const result = apply === undefined ? window : apply(window, i);
      guard?.keep(result, 0, size);
      return result;
    });
    return listOf(results);
  });
}

/** A list of runs. `continues` says whether the run that starts at one position takes in the next. */
export function runsOf<V, K>(
  view: View<V, K>,
  continues: (start: number, next: number) => unknown,
): Collection<Collection<V, K>> {
  const runs = new Pile<Collection<V, K>>(view.method);
  for (let start = 0, end = 1; end <= view.size; end++) {
    if (end < view.size && continues(start, end)) continue;
    runs.push(wrap(view.storage.cut(start, end)));
    start = end;
  }
  return listOf(runs.values);
}
