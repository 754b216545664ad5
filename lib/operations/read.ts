import { Deferred } from '../storage/deferred.js';
import { badArgument } from '../support/errors.js';
import type { CollectionBase } from './base.js';
import { contentsOf, rangeOf, sizeOf, storageOf } from './state.js';

export function noSuchKey(key: unknown): Error {
  return badArgument('ERR_KOLLECT_NO_SUCH_KEY', 'getOrThrow', 'key', 'present', key);
}

export function elementAt<V, K>(collection: CollectionBase<V, K>, position: number): V | undefined {
  if (position < 0 || position >= sizeOf(collection)) return undefined;
  if (contentsOf(collection) instanceof Deferred)
    return (rangeOf(collection, position, position + 1) as V[])[0];
  const storage = storageOf(collection);
  return storage.valueIn(storage.slotAt(position));
}
