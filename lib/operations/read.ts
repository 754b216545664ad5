import { badArgument } from '../support/errors.js';
import { deferredOf, sizeOf, type CollectionBase } from './state.js';

export function noSuchKey(key: unknown): Error {
  return badArgument('ERR_KOLLECT_NO_SUCH_KEY', 'getOrThrow', 'key', 'present', key);
}

export function elementAt<V, K>(collection: CollectionBase<V, K>, position: number): V | undefined {
  if (position < 0 || position >= sizeOf(collection)) return undefined;
  const lists = deferredOf(collection);
  if (lists !== undefined) return lists.valueAt(collection._part, position);
  const storage = collection._storage;
  return storage.valueIn(storage.slotAt(position));
}
