// Reads that outlast their call, and so must neither copy the collection nor make its writes do so.
import type { Collection } from '../collection/collection.js';
import { narrowable } from '../algorithms/known-keys.js';
import { lazyListOf, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { contentsOf, isKeyed, shortArrayOf, storageOf } from '../core/state.js';
import { sizes } from '../engine/thresholds.js';
import { LazyList } from '../storage/contents.js';
import { Cursor, cursorOver } from '../storage/cursor.js';
import { Excerpt } from '../storage/excerpt.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import type { Snapshot } from '../storage/snapshot.js';
import { checkListSize } from '../support/limits.js';

export function snapshotOf<V, K>(collection: CollectionBase<V, K>, method: string): Snapshot<V> {
  const storage = storageOf(collection);
  checkListSize(method, storage.size);
  return storage.snapshot();
}

export function cursorOf<V, K>(collection: CollectionBase<V, K>): IterableIterator<V> {
  const short = shortArrayOf(collection, sizes.short);
  if (short !== undefined) return new Cursor(short, 0, short.length);
  const contents = contentsOf(collection);
  const cursor = contents instanceof LazyList ? contents.iterator?.() : undefined;
  return cursor ?? cursorOver(snapshotOf(collection, 'iterator'));
}

/** The values of a keyed collection with an index, as a list with that index. */
export function indexedValuesOf<V, K>(collection: CollectionBase<V, K>): Collection<V> | undefined {
  const list = isKeyed(collection) ? narrowable(lazyListOf(collection))?.unkeyed() : undefined;
  return list && wrap(list);
}

/**
 * A list of the keys or the values that is not copied yet. Until it is, it keeps both alive, so only
 * a collection that has been edited, and may be listed between edits, returns one.
 */
export function excerptOf<T>(
  collection: CollectionBase<unknown, unknown>,
  method: 'keys' | 'values',
): Collection<T> | undefined {
  const storage = contentsOf(collection);
  const isEdited = storage instanceof KeyedStorage && storage.isEdited;
  return isEdited && Excerpt.suits(storage) ? wrap(new Excerpt<T>(storage, method)) : undefined;
}
