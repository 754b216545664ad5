// Reads that outlast their call, and so must neither copy the collection nor make its writes do so.
import type { Collection } from '../collection/collection.js';
import { wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { contentsOf, storageOf } from '../core/state.js';
import { sizes } from '../engine/thresholds.js';
import { pinningCursor, readingCursor, type Cursor } from '../storage/cursor.js';
import { Excerpt, MIN_EXCERPT_SIZE } from '../storage/excerpt.js';
import { KeyedStorage } from '../storage/keyed-storage.js';

export function cursorOf<V, K>(collection: CollectionBase<V, K>): Cursor<V> {
  // An `instanceof` here would add half to a loop over a tiny list.
  const cursor = (contentsOf(collection) as Partial<Pick<Excerpt<V>, 'cursor'>>).cursor?.();
  if (cursor !== undefined) return cursor;
  const storage = storageOf(collection);
  // A copy of keyed storage has to be indexed again.
  const isSmall = storage.values.length <= (storage.keys ? 1 : 4) * sizes.tiny;
  return isSmall ? pinningCursor(storage) : readingCursor(storage.read('iterator'));
}

/**
 * A list of the keys or the values that is not copied out yet. Until it is, it keeps both alive, so
 * only a collection that is listed between its edits gives one.
 */
export function excerptOf<T>(
  collection: CollectionBase<unknown, unknown>,
  method: 'keys' | 'values',
): Collection<T> | undefined {
  const storage = contentsOf(collection);
  if (!(storage instanceof KeyedStorage) || storage.size < MIN_EXCERPT_SIZE) return undefined;
  return storage.isEdited ? wrap(new Excerpt<T>(storage.read(method), method)) : undefined;
}
