import { select } from '../algorithms/loops.js';
import type { Collection } from '../collection/collection.js';
import { derive, read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { isCollection, isForeign } from '../core/identity.js';
import type { AnyCollection } from '../core/source-types.js';
import { isKeyed, setContents, storageOf, validatorOf } from '../core/state.js';
import type { Predicate } from '../rules/selector-types.js';
import { pickToArray } from '../storage/arrays.js';
import { Excerpt } from '../storage/excerpt.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import { checkFunction } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import { checkKeyedSize, checkListSize } from '../support/limits.js';
import { checkDestination, checkKind, deliver, putEntries } from './writes.js';

export function filterInto<V, K, D extends AnyCollection>(
  collection: CollectionBase<V, K>,
  method: string,
  destination: D,
  predicate: Predicate<V, K>,
  wanted: boolean,
): D {
  checkDestination(method, destination);
  checkFunction(method, 'predicate', predicate);
  read(collection, method, (view) => {
    const { positions, count } = select(view, predicate, wanted);
    const keys = view.keys && pickToArray<unknown>(view.keys, positions, 0, count);
    const values = view.valuesAt(positions, 0, count);
    deliver<unknown, unknown>(destination, method, keys ?? positions, values);
  });
  return destination;
}

/**
 * A copy of `group` that can be added to at once. It takes over the storage, and `group` keeps an
 * excerpt, so the copying waits until someone reads that.
 */
function successorOf(group: AnyCollection): AnyCollection {
  const storage = isForeign(group) ? undefined : storageOf(group);
  if (storage === undefined || storage.index || !Excerpt.suits(storage)) return group.copyOf();
  storage.closeGaps();
  const successor = derive(group, storage);
  setContents(group, new Excerpt(storage, storage.keys ? 'entries' : 'values'));
  return successor;
}

/** Adds each of `groups` to the group that has its key in `destination`, a keyed collection. */
export function extendGroups<G>(
  destination: CollectionBase<unknown, G>,
  method: string,
  groups: KeyedStorage<Collection<unknown, unknown>, G>,
): void {
  const before = storageOf(destination) as KeyedStorage<unknown, G>;
  for (const storage of [groups, before]) storage.wrapAll();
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

  // A validator sees the groups, and may keep one.
  const canFail = [destination, ...existing].some((one) => one && validatorOf(one) !== undefined);
  const extend = (additions: AnyCollection, i: number): AnyCollection => {
    const group = existing[i];
    if (group === undefined) return additions;
    // Others may hold a group that has been handed out, so another takes its place.
    const own = !canFail && before.unseen?.has(group) ? group : successorOf(group);
    deliver(own, method, storageOf(additions).keys, storageOf(additions).values);
    return own;
  };
  const extended = groups.values.map(extend);
  putEntries(destination, method, groups.keys, extended, 'overwrite');
  if (canFail) return;
  const unseen = ((storageOf(destination) as KeyedStorage<unknown, G>).unseen ??= new Set());
  for (const group of extended) unseen.add(group);
}
