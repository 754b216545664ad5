import { write, type CollectionBase } from './state.js';
import { checkIndex } from './writes.js';

export function checkPosition<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  position: number,
): void {
  checkIndex(method, argument, position, collection._storage.size - 1);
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
