import type { Direction } from '../values/order.js';

/**
 * What an engine does. Inputs may be longer than `count` and are never written to. Typed arrays
 * that come back are scratch memory, and hold their result in the first `count` places.
 */
export interface Kernels {
  /** The positions of `keys` in stable order. NaN is a missing key. */
  orderNumbers(keys: Float64Array, count: number, direction: Direction): Uint32Array;
  /** The positions of `keys` in stable order by UTF-16 code unit. */
  orderStrings(keys: readonly string[], count: number, descending: boolean): Uint32Array;
}

/** Counts the collections that share one storage. */
export interface ShareHandle {
  refCount(): number;
  retain(): void;
  release(): void;
  /**
   * False when the caller may write in place: it is the only sharer, and the storage is not
   * `pinned`. Otherwise the caller's share ends, and it gets a copy of `column`, or true if it has
   * to make the copy itself.
   */
  separate<C extends ArrayBufferView>(pinned: boolean, column?: C): C | boolean;
}
