// The ways in which new values enter a collection. Each writes everything or nothing.
import type { Collection } from '../collection.js';
import type { Values } from '../storage/columns.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import type { ListStorage } from '../storage/list-storage.js';
import { failure, wrongNumber, wrongType } from '../values/errors.js';
import { checkKeyedSize, checkListSize } from '../values/limits.js';
import { derive, isCollection, isKeyed, write, type CollectionBase } from './base.js';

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

export function checkDestination(
  method: string,
  destination: unknown,
  kind?: 'list' | 'keyed',
): void {
  if (!isCollection(destination))
    throw wrongType(method, 'destination', 'a Collection', destination);
  if (kind !== undefined) checkKind(method, 'destination', destination, kind);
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
  if (!isKeyed(target)) checkListSize(method, index + 1);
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
  keys: ArrayLike<K> | undefined,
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
  keys: ArrayLike<K> | undefined,
  values: Values<V>,
): void {
  if (isKeyed(destination)) putEntries(destination, method, keys, values, 'keep');
  else appendValues(destination, method, values);
}

export function fillValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  value: V,
  start: number,
  end: number,
): void {
  if (start < end) write(target, method).fill(value, start, end);
}

/** Adds each of `groups` to the group that has its key in `destination`, a keyed collection. */
export function extendGroups<G>(
  destination: CollectionBase<unknown, G>,
  method: string,
  groups: KeyedStorage<Collection<unknown, unknown>, G>,
): void {
  const before = destination._storage as KeyedStorage<unknown, G>;
  const existing = groups.keys.map((key, i) => {
    const slot = before.slotOf(key, method);
    if (slot < 0) return undefined;
    const group = before.values[slot];
    if (!isCollection(group))
      throw wrongType(method, 'each value of destination', 'a Collection', group);
    // The elements of a list's group have no keys to go under.
    if (!isKeyed(groups.values[i])) checkKind(method, 'each group of destination', group, 'list');
    checkListSize(method, group.size + groups.values[i].size);
    return group;
  });
  checkKeyedSize(method, before.size + existing.filter((group) => group === undefined).length);

  const extended = groups.values.map((additions, i) => {
    const group = existing[i];
    if (group === undefined) return additions;
    // Others may hold a group that has been handed out, so that one is copied first.
    const own = before.unseen?.has(group) ? group : derive(group, group._storage.share(method));
    deliver(own, method, additions._storage.keys, additions._storage.values);
    return own;
  });
  putEntries(destination, method, groups.keys, extended, 'overwrite');
  const unseen = ((destination._storage as KeyedStorage<unknown, G>).unseen ??= new Set());
  for (const group of extended) unseen.add(group);
}
