import { KeyIndex } from '../values/key-index.js';
import { checkKeyedSize } from '../values/limits.js';
import { copyToArray, pickValues } from './arrays.js';
import type { Values } from './columns.js';
import { Storage } from './storage.js';

/** Keys and values side by side in insertion order, with an index built on the first look-up. */
export class KeyedStorage<V, K> extends Storage<V, K> {
  declare values: V[];
  private index: KeyIndex | undefined = undefined;

  /** No two of `keys` are equal. */
  constructor(
    readonly keys: K[],
    values: V[],
  ) {
    super(values, 'owned');
  }

  get size(): number {
    return this.keys.length;
  }

  slotOf(key: K, method: string): number {
    return this.indexed(method).get(key, method);
  }

  settle(): void {}

  set(key: K, value: V, method: string): void {
    const slot = this.slotOf(key, method);
    if (slot >= 0) {
      this.values[slot] = value;
      return;
    }
    checkKeyedSize(method, this.size + 1);
    this.indexed(method).set(key, this.keys.length, method);
    this.keys.push(key);
    this.values.push(value);
  }

  range(start: number, end: number): KeyedStorage<V, K> {
    return new KeyedStorage(this.keys.slice(start, end), this.values.slice(start, end));
  }

  pick(positions: Uint32Array, count: number): KeyedStorage<V, K> {
    const keys = pickValues(this.keys, positions, count) as K[];
    return new KeyedStorage(keys, pickValues(this.values, positions, count) as V[]);
  }

  withValues<R>(values: Values<R>): KeyedStorage<R, K> {
    const array = Array.isArray(values) ? (values as R[]) : copyToArray(values, 0, values.length);
    return new KeyedStorage(this.keys.slice(), array);
  }

  private indexed(method: string): KeyIndex {
    if (this.index !== undefined) return this.index;
    const index = new KeyIndex();
    this.keys.forEach((key, slot) => index.set(key, slot, method));
    return (this.index = index);
  }
}
