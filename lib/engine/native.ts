import type { Addon } from './addon.js';
import type { Kernels } from './kernels.js';
import { packStrings } from './pack-strings.js';
import { scratch } from './scratch.js';
import { thresholds } from './thresholds.js';
import { twins } from './twins/index.js';

/** Runs each kernel in the addon where that pays for the crossing, and in its twin elsewhere. */
export function nativeKernels(addon: Addon): Kernels {
  return {
    orderNumbers(keys, count, direction) {
      if (count < thresholds.orderNumbers) return twins.orderNumbers(keys, count, direction);
      const { descending, missingFirst } = direction;
      const positions = scratch.uint32(count);
      const workspace = scratch.float64(2 * count);
      addon.orderNumbers(count, keys, descending, missingFirst, positions, workspace);
      return positions;
    },

    orderStrings(keys, count, descending) {
      const packed = count < thresholds.orderStrings ? undefined : packStrings(keys, count);
      if (packed === undefined) return twins.orderStrings(keys, count, descending);
      const positions = scratch.uint32(count);
      const workspace = scratch.float64(2 * count);
      addon.orderStrings(count, packed.offsets, packed.text, descending, positions, workspace);
      return positions;
    },
  };
}
