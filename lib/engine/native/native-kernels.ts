import * as twins from '../js/twins.js';
import type { Kernels } from '../kernels.js';
import { scratch } from '../scratch.js';
import { thresholds } from '../thresholds.js';
import type { Addon, DenseKernels } from './addon.js';
import { packStrings } from './pack-strings.js';

const TABLE_WORDS_PER_KEY = 6;
// Random per process, so that input cannot be chosen to collide.
export const seed = Math.random();
const found = new Float64Array(2);

/** Runs each kernel in the addon where that pays for the crossing, and in its twin elsewhere. */
export function nativeKernels(addon: Addon): Kernels {
  const either = <N extends keyof DenseKernels>(name: N): DenseKernels[N] => {
    type Kernel = (count: number, ...rest: unknown[]) => unknown;
    const [twin, native] = [twins[name] as Kernel, addon[name] as Kernel];
    const kernel: Kernel = (count, ...rest) =>
      (count < thresholds[name] ? twin : native)(count, ...rest);
    return kernel as DenseKernels[N];
  };
  return {
    addToGroups: either('addToGroups'),
    sumIntegers: either('sumIntegers'),
    findLeaders: either('findLeaders'),
    findFirstFew: either('findFirstFew'),
    refineGroups: either('refineGroups'),
    selectBetween: either('selectBetween'),
    selectCodes: either('selectCodes'),
    gather: either('gather'),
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
      addon.orderStrings(count, ...packed, descending, positions, workspace);
      return positions;
    },

    sortNumbers(values, count, direction, sorted) {
      if (count < thresholds.sortNumbers)
        return twins.sortNumbers(values, count, direction, sorted);
      const { descending, missingFirst } = direction;
      addon.sortNumbers(count, values, descending, missingFirst, sorted, scratch.float64(count));
    },

    selectNumbers(keys, count, rank, descending) {
      if (count < thresholds.selectNumbers)
        return twins.selectNumbers(keys, count, rank, descending);
      const workspace = scratch.float64(2 * count);
      const present = addon.selectNumbers(count, keys, rank, descending, found, workspace);
      return { key: found[0], next: found[1], present };
    },

    groupNumbers(keys, count, heldCount) {
      if (count < thresholds.groupNumbers) return twins.groupNumbers(keys, count, heldCount);
      const ids = scratch.uint32(count);
      const firsts = scratch.uint32(heldCount);
      const table = scratch.uint32(TABLE_WORDS_PER_KEY * count);
      const groups = addon.groupNumbers(count, heldCount, ids, firsts, table, seed, keys);
      return { ids, firsts, count: groups };
    },

    groupStrings(keys, count, heldCount) {
      const packed = count < thresholds.groupStrings ? undefined : packStrings(keys, count);
      if (packed === undefined) return twins.groupStrings(keys, count, heldCount);
      const ids = scratch.uint32(count);
      const firsts = scratch.uint32(count);
      const table = scratch.uint32(TABLE_WORDS_PER_KEY * count);
      const hashes = scratch.float64(count);
      const grouping = [count, heldCount, ids, firsts, table, seed] as const;
      return { ids, firsts, count: addon.groupStrings(...grouping, ...packed, hashes) };
    },

    sum: (values, count) =>
      count < thresholds.sum ? twins.sum(values, count) : addon.sum(count, values),

    find: (values, count, sought, fromEnd) =>
      count < thresholds.find
        ? twins.find(values, count, sought, fromEnd)
        : addon.find(count, values, sought, fromEnd),

    findExtreme: (values, count, greatest) =>
      count < thresholds.findExtreme
        ? twins.findExtreme(values, count, greatest)
        : addon.findExtreme(count, values, greatest),
  };
}
