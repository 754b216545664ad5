import { badArgument } from '../support/errors.js';
import { sizeOf } from './access.js';
import type { CollectionBase } from './base.js';
import { deferredOf, partOf, storageOf } from './state.js';

export function noSuchKey(key: unknown): Error {
  return badArgument('ERR_KOLLECT_NO_SUCH_KEY', 'getOrThrow', 'key', 'present', key);
}

export function elementAt<V, K>(collection: CollectionBase<V, K>, position: number): V | undefined {
  if (position < 0 || position >= sizeOf(collection)) return undefined;
  const lists = deferredOf(collection);
  if (lists !== undefined) return lists.valueAt(partOf(collection), position);
  const storage = storageOf(collection);
  return storage.valueIn(storage.slotAt(position));
}
