// The ways in which new values enter a collection. Each writes everything or nothing.
// A validator's checks and the getters of indexed fields are user code, which may write to the collection.
// So they run first, and the sizes and slots that a write relies on are read after them.

import { read, replace, write } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { isCollection, isForeign } from '../core/identity.js';
import type { AnyCollection } from '../core/source-types.js';
import { isKeyed, storageOf, validatorOf } from '../core/state.js';
import type { Callback } from '../rules/selector-types.js';
import { copyToArray } from '../storage/arrays.js';
import type { Entries } from '../storage/contents.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import type { ListStorage } from '../storage/list-storage.js';
import type { Values } from '../storage/typed-arrays.js';
import { failure, wrongNumber, wrongType } from '../support/errors.js';
import { checkFits } from '../support/heap.js';
import { checkKeyedSize, checkListSize } from '../support/limits.js';
import { withResults } from './transform.js';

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

/** Checks that `position` is an integer from 0 to `last`. */
export function checkIndex(method: string, argument: string, position: number, last: number): void {
  if (Number.isInteger(position) && position >= 0 && position <= last) return;
  const expected =
    last < 0 ? 'an existing index (the collection is empty)' : `an index from 0 to ${last}`;
  throw wrongNumber(method, argument, expected, position);
}

/** Checks that `setValue` can take `key`. */
export function checkKey<V, K>(target: CollectionBase<V, K>, method: string, key: K): void {
  if (isKeyed(target)) return;
  checkIndex(method, 'key', key as number, storageOf(target).size);
  checkListSize(method, (key as number) + 1);
}

/**
 * Validates `values`, which will go into the list `target` from `position` on. It validates and returns
 * a copy, so that user code cannot change a value that has passed.
 */
function validated<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  position: number,
  values: Values<V>,
  count = values.length,
): Values<V> {
  const validator = validatorOf(target);
  if (validator === undefined && storageOf(target).index === undefined) return values;
  const copy = copyToArray(values, 0, count, method);
  for (let i = 0; validator && i < count; i++)
    validator.check(method, copy[i], position + i, false);
  return copy;
}

/** What the index of `target` reads of `values`, if it has one. */
function entriesFor<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  values: Readonly<Values<V>>,
  count = values.length,
): Entries | undefined {
  return storageOf(target).index?.read(values, count, method);
}

export function setValue<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  key: K,
  value: V,
): void {
  checkKey(target, method, key);
  const validator = validatorOf(target);
  validator?.check(method, value, key, isKeyed(target));
  const entries = storageOf(target).index?.read([value], 1, method);
  if (validator ?? entries) checkKey(target, method, key);
  const storage = write(target, method);
  const place = storage.set(key, value, method);
  if (entries) storage.index?.put(place, key, entries, 0);
}

/** `target` is keyed. */
export function setFirstValue<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  key: K,
  value: V,
): void {
  if (storageOf(target).index === undefined) {
    validatorOf(target)?.check(method, value, key, true);
    return (write(target, method) as KeyedStorage<V, K>).setFirst(key, value, method);
  }
  setValue(target, method, key, value);
  const storage = storageOf(target);
  storage.closeGaps();
  storage.move(storage.slotOf(key, method), 0, method);
}

/** `target` is a list. */
export function appendValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  values: Values<V>,
  count = values.length,
): void {
  const { size, index } = storageOf(target);
  checkListSize(method, size + count);
  if (index ?? validatorOf(target)) values = validated(target, method, size, values, count);
  const entries = index?.read(values, count, method);
  const list = write(target, method) as unknown as ListStorage<V>;
  list.append(values, count, method);
  if (entries) list.index?.insert(list.size - count, entries, count);
}

/** Puts `values` in the place of the elements at `start…end`. With any, `target` is a list. */
export function spliceValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  start: number,
  end: number,
  values: Values<V>,
): void {
  const inserted = validated(target, method, start, values);
  const entries = entriesFor(target, method, inserted);
  const { size } = storageOf(target);
  const [from, to] = [Math.min(start, size), Math.min(end, size)];
  checkListSize(method, size - (to - from) + inserted.length);
  const storage = write(target, method);
  if (inserted.length === 0) return from < to ? storage.removeBetween(from, to, method) : undefined;
  const list = storage as unknown as ListStorage<V>;
  // The change of length can throw, so it comes before anything is overwritten.
  const surplus = inserted.length - (to - from);
  if (surplus > 0)
    list.insert(from, from === to ? inserted : copyToArray(inserted, 0, surplus), method);
  else list.removeBetween(from, from - surplus, method);
  if (entries && surplus > 0) list.index?.insert(from, entries, surplus);
  for (let i = Math.max(surplus, 0); i < inserted.length; i++) {
    list.set(from + i, inserted[i], method);
    if (entries) list.index?.put(from + i, undefined, entries, i);
  }
}

/** `target` is keyed, and no two of the keys are equal. Without `keys`, positions are the keys. */
export function putEntries<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  keys: ArrayLike<K> | undefined,
  values: Values<V>,
  collisions: 'keep' | 'overwrite',
): void {
  checkKeyedSize(method, values.length);
  const keyAt = (i: number): K => (keys === undefined ? (i as K) : keys[i]);
  if (isForeign(target)) {
    const entries = new Map(Array.from(values, (value, i) => [keyAt(i), value]));
    return void (target as AnyCollection)[collisions === 'keep' ? 'addAll' : 'putAll'](entries);
  }
  const validator = validatorOf(target);
  if (validator ?? storageOf(target).index) {
    // The checks run over a copy, which they cannot change after the fact.
    const places = Array.from(values, (_, i) => i).filter(
      (i) => collisions === 'overwrite' || storageOf(target).slotOf(keyAt(i), method) < 0,
    );
    [keys, values] = [places.map(keyAt), places.map((i) => values[i])];
    validator?.checkAll(method, keys, values);
  }
  const entries = entriesFor(target, method, values);
  const count = values.length;
  checkFits(method, count, 'entries');
  const absent = new Uint8Array(count);
  let size = storageOf(target).size;
  for (let i = 0; i < count; i++) {
    size += absent[i] = Number(storageOf(target).slotOf(keyAt(i), method) < 0);
  }
  checkKeyedSize(method, size);
  const storage = write(target, method);
  for (let i = 0; i < count; i++) {
    if (collisions === 'keep' && absent[i] === 0) continue;
    const slot = storage.set(keyAt(i), values[i], method);
    if (entries) storage.index?.put(slot, keyAt(i), entries, i);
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
  else if (isForeign(destination)) (destination as AnyCollection).addAll(values as V[]);
  else appendValues(destination, method, values);
}

export function fillValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  value: V,
  start: number,
  end: number,
): void {
  const validator = validatorOf(target);
  if (validator !== undefined) {
    read(target, method, (view) => {
      for (let i = start; i < end; i++) {
        validator.check(method, value, view.keyAt(i), view.keys !== undefined);
      }
    });
  }
  const entries = start < end ? entriesFor(target, method, [value]) : undefined;
  const last = Math.min(end, storageOf(target).size);
  if (start >= last) return;
  const storage = write(target, method);
  storage.fill(value, start, last);
  for (let place = start; entries && place < last; place++)
    storage.index?.put(place, undefined, entries, 0);
}

/** Replaces each value with what `transform` returns for it. */
export function replaceValues<V, K>(
  target: CollectionBase<V, K>,
  method: string,
  transform: Callback<V, K, V>,
): void {
  const replaced = read(target, method, (view) => withResults(view, transform));
  validatorOf(target)?.checkAll(method, replaced.keys, replaced.values);
  replace(target, method, replaced);
}
