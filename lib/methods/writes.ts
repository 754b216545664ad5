// The ways in which new values enter a collection. Each writes everything or nothing.
import type { Values } from '../storage/columns.js';
import type { ListStorage } from '../storage/list-storage.js';
import { failure, wrongNumber, wrongType } from '../values/errors.js';
import { checkKeyedSize, checkListSize } from '../values/limits.js';
import { isCollection, isKeyed, write, type CollectionBase } from './base.js';

export function checkKind<V, K>(
  method: string,
  argument: string,
  collection: CollectionBase<V, K>,
  kind: 'list' | 'keyed',
): void {
  if (isKeyed(collection) === (kind === 'keyed')) return;
  const kinds = ['a list', 'a keyed collection'];
  const [expected, received] = kind === 'list' ? kinds : kinds.reverse();
  const message = `${argument} must be ${expected}, received ${received}`;
  throw failure('ERR_KOLLECT_WRONG_KIND', method, message);
}

export function checkDestination(method: string, destination: unknown): void {
  if (!isCollection(destination))
    throw wrongType(method, 'destination', 'a Collection', destination);
}

export function setValue<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  key: K,
  value: V,
): void {
  const { size } = target._storage;
  const index = key as number;
  if (!isKeyed(target) && !(Number.isInteger(index) && index >= 0 && index <= size)) {
    throw wrongNumber(method, 'key', `an index from 0 to ${size}`, key);
  }
  write(target, method).set(key, value, method);
}

/** `target` is a list. */
export function appendValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  values: Values<V>,
  count = values.length,
): void {
  checkListSize(method, target._storage.size + count);
  (write(target, method) as unknown as ListStorage<V>).append(values, count, method);
}

/** `target` is keyed, and no two of the keys are equal. Without `keys`, positions are the keys. */
export function putEntries<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  keys: readonly K[] | undefined,
  values: Values<V>,
  collisions: 'keep' | 'overwrite',
): void {
  const count = values.length;
  const keyAt = (i: number): K => (keys === undefined ? (i as K) : keys[i]);
  checkKeyedSize(method, count);
  const absent = new Uint8Array(count);
  let size = target._storage.size;
  for (let i = 0; i < count; i++) {
    size += absent[i] = Number(target._storage.slotOf(keyAt(i), method) < 0);
  }
  checkKeyedSize(method, size);
  const storage = write(target, method);
  for (let i = 0; i < count; i++) {
    if (absent[i] === 1 || collisions === 'overwrite') storage.set(keyAt(i), values[i], method);
  }
}

/** Appends to a list. A keyed destination takes the entries whose keys it lacks. */
export function deliver<V, K>(
  destination: CollectionBase<V, K>,
  method: string,
  keys: readonly K[] | undefined,
  values: Values<V>,
): void {
  if (isKeyed(destination)) putEntries(destination, method, keys, values, 'keep');
  else appendValues(destination, method, values);
}
