// On a handful of elements a View and scratch memory cost more than the work. These are the three
// commonest steps without them, for a tiny list in a plain array.
import type { Callback } from '../rules/selector-types.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import type { CollectionBase } from './base.js';
import { deferredOf, storageOf } from './state.js';

const MAX_TINY_SIZE = 16;

export function tinyStorageOf<V, K>(collection: CollectionBase<V, K>): Storage<V, K> | undefined {
  if (deferredOf(collection) !== undefined) return undefined;
  const storage = storageOf(collection);
  const { values, size } = storage;
  const isTiny =
    size <= MAX_TINY_SIZE &&
    storage.keys === undefined &&
    Array.isArray(values) &&
    values.length === size;
  return isTiny ? storage : undefined;
}

export function mapTiny<V, K, R>(storage: Storage<V, K>, transform: Callback<V, K, R>): R[] {
  const { values } = storage;
  const results = new Array<R>(values.length);
  storage.readers++;
  try {
    for (let i = 0; i < results.length; i++) results[i] = transform(values[i], i as K);
  } finally {
    storage.readers--;
  }
  return results;
}

export function filterTiny<V, K>(
  storage: Storage<V, K>,
  predicate: Callback<V, K, unknown>,
  wanted: boolean,
): Storage<V, K> {
  const { values, size } = storage;
  const kept: V[] = [];
  storage.readers++;
  try {
    for (let i = 0; i < size; i++) {
      const value = values[i];
      if (!predicate(value, i as K) !== wanted) kept.push(value);
    }
  } finally {
    storage.readers--;
  }
  return new ListStorage(kept) as unknown as Storage<V, K>;
}

/** An insertion sort by `keys`, which it reorders, if all are numbers other than NaN. */
export function sortTiny<V, K>(
  { values }: Storage<V, K>,
  keys: unknown[],
  descending: boolean,
): Storage<V, K> | undefined {
  for (const key of keys) if (typeof key !== 'number' || key !== key) return undefined;
  const numbers = keys as number[];
  const sorted = new Array<V>(keys.length);
  for (let i = 0; i < numbers.length; i++) {
    const key = numbers[i];
    let slot = i;
    for (; slot > 0 && (descending ? key > numbers[slot - 1] : key < numbers[slot - 1]); slot--) {
      numbers[slot] = numbers[slot - 1];
      sorted[slot] = sorted[slot - 1];
    }
    numbers[slot] = key;
    sorted[slot] = values[i];
  }
  return new ListStorage(sorted) as unknown as Storage<V, K>;
}
