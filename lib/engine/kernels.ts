import type { Direction } from '../rules/order.js';
import type { DenseKernels } from './dense-kernels.js';

/** The id of a key that was only looked up, and is in no group. */
export const NO_GROUP = 0xffffffff;

/** Equal keys get one id, counted from 0 in order of first appearance. */
export interface Groups {
  /** One per key. */
  readonly ids: Uint32Array;
  /** For each group, the position of its first key. */
  readonly firsts: Uint32Array;
  readonly count: number;
}

/** What a selection finds. A key is NaN past the end, and 0 for -0. */
export interface Selected {
  readonly key: number;
  /** The key after it in the order. */
  readonly next: number;
  /** How many keys are not NaN. */
  readonly present: number;
}

/** One key per element: scratch memory if all are numbers, else an array that may be overwritten. */
export type KeyList = Float64Array | unknown[];

/** A typed array of numbers, of a type that Node-API knows. */
export type NumberArray = ArrayLike<number> & ArrayBufferView;

/**
 * What an engine does. Inputs may be longer than `count` and are never written to. Typed arrays
 * that come back are scratch memory, and hold their result in the first `count` places.
 */
export interface Kernels extends DenseKernels {
  /** The positions of `keys` in stable order. NaN is a missing key. */
  orderNumbers(keys: Float64Array, count: number, direction: Direction): Uint32Array;
  /** The positions of `keys` in stable order by UTF-16 code unit. */
  orderStrings(keys: readonly string[], count: number, descending: boolean): Uint32Array;
  /** Writes `values` to `sorted` in stable order. */
  sortNumbers(
    values: Float64Array,
    count: number,
    direction: Direction,
    sorted: Float64Array,
  ): void;
  /** The key that a sort would put at `rank`, in linear time. NaN is left out. */
  selectNumbers(keys: Float64Array, count: number, rank: number, descending: boolean): Selected;
  /** Groups the first `heldCount` of `keys`, and looks the rest up among those groups. */
  groupNumbers(keys: Float64Array, count: number, heldCount: number): Groups;
  groupStrings(keys: readonly string[], count: number, heldCount: number): Groups;
  /** Adds in the order that `Total` defines. */
  sum(values: NumberArray, count: number): number;
  /** The first or last position of a value equal to `sought`, or -1. */
  find(values: NumberArray, count: number, sought: number, fromEnd: boolean): number;
  /** The first position of the least or greatest value other than NaN, or -1. */
  findExtreme(values: NumberArray, count: number, greatest: boolean): number;
}

/** Counts the collections that share one storage. */
export interface ShareHandle {
  refCount(): number;
  retain(): void;
  release(): void;
  /** False when the caller may write in place: it is the only sharer, and the storage is not `pinned`. */
  mustSeparate(pinned: boolean): boolean;
  /** Copies `source` to `target`, which has its type and length, and ends the caller's share. */
  separate<C extends { set(source: C): void }>(source: C, target: C): void;
}
