import { CountingHandle } from './js/handle.js';
import type { Kernels, ShareHandle } from './kernels.js';
import { addon, reason } from './native/choose.js';
import { nativeKernels } from './native/native-kernels.js';
import * as twins from './js/twins.js';

/** @internal */
export const isNative: boolean = addon !== undefined;
/** @internal */
export const kernels: Kernels = addon === undefined ? twins : nativeKernels(addon);
/** @internal */
export const Handle: new () => ShareHandle = addon?.ArrayHandle ?? CountingHandle;

/** The engine that runs the kernels. */
export type EngineInfo = {
  readonly name: 'native' | 'js';
  /** The vector instructions that the kernels use on this CPU. */
  readonly simd: 'avx2' | 'sse2' | 'neon' | 'none';
  /** Why the addon is not in use. */
  readonly reason?: string;
};

/**
 * Tells which engine runs the kernels. Both give the same results.
 *
 * @family sharing
 * @example
 * ['native', 'js'].includes(engine().name); // => true
 */
export function engine(): EngineInfo {
  return addon === undefined
    ? { name: 'js', simd: 'none', reason }
    : { name: 'native', simd: addon.simd };
}
