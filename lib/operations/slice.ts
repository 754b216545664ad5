import { findFirst, findLast } from '../algorithms/loops.js';
import { scratch } from '../engine/scratch.js';
import type { Predicate } from '../rules/selector-types.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import type { View } from '../storage/view.js';
import { checkFunction } from '../support/checks.js';
import { checkListSize } from '../support/limits.js';
import { derive, read, sizeOf } from './access.js';
import type { CollectionBase } from './base.js';
import { readSource } from './sources.js';
import { deferredOf, partOf, storageOf } from './state.js';

type Bounds = [start: number, end: number];

/**
 * No callback runs here, so it needs no View, which would close the gaps at the front. That lets a
 * queue be read in batches between its removals.
 */
export function sliced<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  boundsOf: (size: number) => Bounds,
): C {
  const size = sizeOf(collection);
  checkListSize(method, size);
  const [start, end] = clamped(boundsOf(size), size);
  const lists = deferredOf(collection);
  if (lists === undefined) return derive(collection, storageOf(collection).range(start, end));
  const values = lists.build(partOf(collection), start, end);
  return derive(collection, new ListStorage(values) as unknown as Storage<V, K>);
}

export function slicedByScan<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  boundsOf: (view: View<V, K>) => Bounds,
): C {
  return read(collection, method, (view) =>
    derive(collection, view.storage.range(...clamped(boundsOf(view), view.size))),
  );
}

function clamped([from, to]: Bounds, size: number): Bounds {
  const start = Math.min(Math.max(from, 0), size);
  return [start, Math.min(Math.max(to, start), size)];
}

export function fromEitherEnd(position: number, size: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? size + whole : whole;
}

export function endOfLeadingRun<V, K>(view: View<V, K>, predicate: Predicate<V, K>): number {
  checkFunction(view.method, 'predicate', predicate);
  const position = findFirst(view, predicate, false);
  return position < 0 ? view.size : position;
}

export function startOfTrailingRun<V, K>(view: View<V, K>, predicate: Predicate<V, K>): number {
  checkFunction(view.method, 'predicate', predicate);
  return findLast(view, predicate, false) + 1;
}

export function atKeys<V, K>(
  { storage, method, keys: ownKeys }: View<V, K>,
  keys: unknown,
): Storage<V, K> {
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
    return storage.pick(positions, 0, count);
  });
}
