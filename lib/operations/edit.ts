import { write } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { storageOf } from '../core/state.js';
import { checkIndex } from './writes.js';

export function checkPosition<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  position: number,
): void {
  checkIndex(method, argument, position, storageOf(collection).size - 1);
}

export function takeOut<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  position: number,
): V {
  const storage = write(collection, method);
  const slot = storage.slotAt(position);
  const value = storage.valueIn(slot);
  storage.removeSlot(slot, method);
  return value;
}
