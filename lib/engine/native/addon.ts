import type * as dense from '../js/dense.js';
import type { NumberArray, ShareHandle } from '../kernels.js';

export type DenseKernels = typeof dense;

/** Takes the length of a job's result, or nothing if it ran out of memory. */
export type JobDone = (length?: number) => void;

/**
 * The last arguments of a job. It does not start, and returns false, while `limit` others run. It works
 * in the typed arrays that it is given, which must be neither written to nor transferred until `done`.
 */
type Job = [limit: number, done: JobDone];

// A kernel and its job take the same keys, and fill the same results.
type Numbers = [count: number, keys: Float64Array];
type Text = [offsets: Uint32Array, text: Uint16Array];
type Strings = [count: number, ...Text];
type Order = [descending: boolean, missingFirst: boolean, positions: Uint32Array];
type TextOrder = [descending: boolean, positions: Uint32Array];
type Ids = [ids: Uint32Array, firsts: Uint32Array];
type Grouping = [count: number, heldCount: number, ...Ids, table: Uint32Array, seed: number];

/** native/kernels/json_lines.h describes these. */
export type ScanArguments = [
  size: number,
  text: Uint8Array,
  start: number,
  maxLineBytes: number,
  fieldCount: number,
  fields: Uint32Array,
  namesSize: number,
  names: Uint8Array,
  capacity: number,
  ends: Uint32Array,
  tags: Uint8Array,
  cells: Float64Array,
];

/** What native/ exports. A `workspace` has room for twice `count`, and a `table` for six times. */
export interface Addon extends DenseKernels {
  readonly version: string;
  readonly simd: 'avx2' | 'sse2' | 'neon' | 'none';
  readonly ArrayHandle: new () => ShareHandle;
  orderNumbers(...args: [...Numbers, ...Order, workspace: Float64Array]): void;
  orderStrings(...args: [...Strings, ...TextOrder, workspace: Float64Array]): void;
  sortNumbers(
    count: number,
    values: Float64Array,
    descending: boolean,
    missingFirst: boolean,
    sorted: Float64Array,
    spare: Float64Array,
  ): void;
  /** Returns the number of keys that are not NaN, and writes two keys to `found`. */
  selectNumbers(
    count: number,
    keys: Float64Array,
    rank: number,
    descending: boolean,
    found: Float64Array,
    workspace: Float64Array,
  ): number;
  groupNumbers(...args: [...Grouping, keys: Float64Array]): number;
  groupStrings(...args: [...Grouping, ...Text, hashes: Float64Array]): number;
  startOrderNumbers(...args: [...Numbers, ...Order, ...Job]): boolean;
  startOrderStrings(...args: [...Strings, ...TextOrder, ...Job]): boolean;
  startGroupNumbers(...args: [...Numbers, seed: number, ...Ids, ...Job]): boolean;
  startGroupStrings(...args: [...Strings, seed: number, ...Ids, ...Job]): boolean;
  /** Returns the number of lines. */
  scanJsonLines(...args: ScanArguments): number;
  startScanJsonLines(...args: [...ScanArguments, ...Job]): boolean;
  adviseHugePages(fresh: ArrayBufferView): void;
  sum(count: number, values: NumberArray): number;
  find(count: number, values: NumberArray, sought: number, fromEnd: boolean): number;
  findExtreme(count: number, values: NumberArray, greatest: boolean): number;
}
