import type { CollectionBase } from '../core/base.js';
import { contentsOf, sizeOf, storageOf } from '../core/state.js';
import { LazyList } from '../storage/contents.js';
import { badArgument } from '../support/errors.js';

export function noSuchKey(key: unknown): never {
  throw badArgument(
    'ERR_KOLLECT_NO_SUCH_KEY',
    'getOrThrow',
    'key',
    'present in the collection',
    key,
  );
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
  const contents = contentsOf(collection);
  if (Array.isArray(contents)) return contents[position];
  if (contents instanceof LazyList) return contents.toArray(position, position + 1)[0];
  const storage = storageOf(collection);
  return storage.valueIn(storage.slotAt(position));
}
