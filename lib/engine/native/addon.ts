import type { NumberColumn, ShareHandle } from '../kernels.js';

/** Takes the length of a job's result, or nothing if it ran out of memory. */
export type JobDone = (length?: number) => void;

/**
 * The last arguments of a job. It does not start, and gives false, while `limit` others run. It works
 * in the typed arrays that it is given, which must be neither written to nor transferred until `done`.
 */
type JobArguments = [limit: number, done: JobDone];

/** What native/ exports. A `workspace` has room for twice `count`, and a `table` for six times. */
export interface Addon {
  readonly version: string;
  readonly simd: 'avx2' | 'sse2' | 'neon' | 'none';
  readonly ArrayHandle: new () => ShareHandle;
  orderNumbers(
    count: number,
    keys: Float64Array,
    descending: boolean,
    missingFirst: boolean,
    positions: Uint32Array,
    workspace: Float64Array,
  ): void;
  orderStrings(
    count: number,
    offsets: Uint32Array,
    text: Uint16Array,
    descending: boolean,
    positions: Uint32Array,
    workspace: Float64Array,
  ): void;
  sortNumbers(
    count: number,
    values: Float64Array,
    descending: boolean,
    missingFirst: boolean,
    sorted: Float64Array,
    spare: Float64Array,
  ): void;
  /** Gives the number of keys that are not NaN, and writes two keys to `found`. */
  selectNumbers(
    count: number,
    keys: Float64Array,
    rank: number,
    descending: boolean,
    found: Float64Array,
    workspace: Float64Array,
  ): number;
  groupNumbers(
    count: number,
    founders: number,
    ids: Uint32Array,
    firsts: Uint32Array,
    table: Uint32Array,
    seed: number,
    keys: Float64Array,
  ): number;
  groupStrings(
    count: number,
    founders: number,
    ids: Uint32Array,
    firsts: Uint32Array,
    table: Uint32Array,
    seed: number,
    offsets: Uint32Array,
    text: Uint16Array,
    hashes: Float64Array,
  ): number;
  startOrderNumbers(
    count: number,
    keys: Float64Array,
    descending: boolean,
    missingFirst: boolean,
    positions: Uint32Array,
    ...job: JobArguments
  ): boolean;
  startOrderStrings(
    count: number,
    offsets: Uint32Array,
    text: Uint16Array,
    descending: boolean,
    positions: Uint32Array,
    ...job: JobArguments
  ): boolean;
  startGroupNumbers(
    count: number,
    keys: Float64Array,
    seed: number,
    ids: Uint32Array,
    firsts: Uint32Array,
    ...job: JobArguments
  ): boolean;
  startGroupStrings(
    count: number,
    offsets: Uint32Array,
    text: Uint16Array,
    seed: number,
    ids: Uint32Array,
    firsts: Uint32Array,
    ...job: JobArguments
  ): boolean;
  adviseHugePages(column: ArrayBufferView): void;
  sum(count: number, values: NumberColumn): number;
  find(count: number, values: NumberColumn, sought: number, fromEnd: boolean): number;
  findExtreme(count: number, values: NumberColumn, greatest: boolean): number;
}
