import type { ShareHandle } from './kernels.js';

/** What native/ exports. A `workspace` has room for twice `count`. */
export interface Addon {
  readonly version: string;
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
}
