import { findFirst, findLast } from '../algorithms/loops.js';
import { derive, read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { readSource } from '../core/sources.js';
import { contentsOf, sizeOf } from '../core/state.js';
import { scratch } from '../engine/scratch.js';
import type { Predicate } from '../rules/selector-types.js';
import type { Contents } from '../storage/contents.js';
import type { View } from '../storage/view.js';
import { checkFunction } from '../support/checks.js';
import { checkListSize } from '../support/limits.js';

/**
 * No callback runs here, so it needs no View, which would close the gaps at the front. That lets a
 * queue be read in batches between its removals.
 */
export function sliced<C extends CollectionBase<unknown, unknown>>(
  collection: C,
  method: string,
  from: number,
  to = Infinity,
): C {
  const size = sizeOf(collection);
  checkListSize(method, size);
  const start = Math.min(Math.max(from, 0), size);
  const end = Math.min(Math.max(to, start), size);
  const contents = contentsOf(collection);
  const part = Array.isArray(contents) ? contents.slice(start, end) : contents.cut(start, end);
  return derive(collection, part);
}

/** Cuts where the leading or trailing run that passes `predicate` stops, and keeps one side. */
export function slicedAtRun<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  predicate: Predicate<V, K>,
  run: 'leading' | 'trailing',
  keeps: 'front' | 'back',
): C {
  checkFunction(method, 'predicate', predicate);
  return read(collection, method, (view: View<V, K>) => {
    const failure = (run === 'leading' ? findFirst : findLast)(view, predicate, false);
    const cut = run === 'trailing' ? failure + 1 : failure < 0 ? view.size : failure;
    const part = keeps === 'front' ? view.storage.cut(0, cut) : view.storage.cut(cut, view.size);
    return derive(collection, part);
  });
}

export function fromEitherEnd(position: number, size: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? size + whole : whole;
}

export function atKeys<V, K>(view: View<V, K>, keys: unknown): Contents<V, K> {
  const { storage, method, keys: ownKeys } = view;
  return readSource(method, 'keys', keys, (source) => {
    const wanted = source.keys ?? source.values;
    const positions = scratch.uint32(source.size);
    // A list can repeat an element, but a keyed collection holds each key once.
    const taken = ownKeys === undefined ? undefined : new Set<number>();
    let count = 0;
    for (let i = 0; i < source.size; i++) {
      const slot = storage.slotOf(wanted[i] as K, method);
      if (slot < 0 || taken?.has(slot)) continue;
      taken?.add(slot);
      positions[count++] = slot;
    }
    return view.pick(positions, 0, count);
  });
}
