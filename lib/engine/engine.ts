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

/** The result of `engine()`. */
export type EngineInfo = {
  /** `'native'` if the C++ addon is in use, or `'js'` for the JavaScript engine. */
  readonly name: 'native' | 'js';
  /** The SIMD instruction set that the addon uses on this CPU. AVX-512 is reported as `'avx2'`. */
  readonly simd: 'avx2' | 'sse2' | 'neon' | 'none';
  /** Why the addon is not in use. Present only when `name` is `'js'`. */
  readonly reason?: string;
};

/**
 * Returns which engine is in use: the native C++ addon or the JavaScript engine. Both engines
 * produce the same results.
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
