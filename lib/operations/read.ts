import type { CollectionBase } from '../core/base.js';
import { contentsOf, sizeOf, storageOf, unstoredValuesOf } from '../core/state.js';
import { Unbuilt } from '../storage/chunked-list.js';
import { badArgument } from '../support/errors.js';

export function noSuchKey(key: unknown): never {
  throw badArgument('ERR_KOLLECT_NO_SUCH_KEY', 'getOrThrow', 'key', 'present', key);
}

export function valueFor<V, K, R>(
  of: CollectionBase<V, K>,
  method: string,
  key: K,
  orElse?: (key: K) => R,
): V | R {
  const storage = storageOf(of);
  const slot = storage.slotOf(key, method);
  return slot >= 0 ? storage.valueIn(slot) : (orElse?.(key) as R);
}

export function elementAt<V, K>(collection: CollectionBase<V, K>, position: number): V | undefined {
  if (position < 0 || position >= sizeOf(collection)) return undefined;
  if (contentsOf(collection) instanceof Unbuilt)
    return unstoredValuesOf(collection, position, position + 1)?.[0];
  const storage = storageOf(collection);
  return storage.valueIn(storage.slotAt(position));
}
