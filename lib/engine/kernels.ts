import type * as twins from './js/twins.js';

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
export interface SelectedKey {
  readonly key: number;
  /** The key after it in the order. */
  readonly next: number;
  /** How many keys are not NaN. */
  readonly present: number;
}

/** One key per element: scratch memory if all are numbers, else an array that may be overwritten. */
export type KeyList = Float64Array | unknown[];

/** One number for each row, in memory that nothing else writes to. */
export type DenseNumbers = Float64Array | Int32Array | Uint32Array;

/** A typed array of numbers, of a type that Node-API knows. */
export type NumberArray = ArrayLike<number> & ArrayBufferView;

/**
 * What an engine does, as its TypeScript twins declare it. Inputs may be longer than `count`, and are
 * never written to. Typed arrays that come back are scratch memory, with `count` places in use.
 */
export type Kernels = typeof twins;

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
