import { sizes } from '../../dist/internals.js';

/** Sizes at which short lists take the paths of long ones. Each leaves cases on both its sides. */
export const SMALL_SIZES = {
  tiny: 2,
  short: 8,
  minChunked: 5,
  maxChunked: 2000,
  chunkBits: 2,
  jobChunkBits: 3,
  maxSplitDirectly: 12,
  minKeysFirst: 7,
  minBundledGroups: 3,
  bundle: 8,
  minPending: 9,
  minOrdered: 8,
  bucket: 4,
  minInSteps: 6,
  minPooled: 4,
  minScannedBytes: 8,
  minPooledBytes: 200,
  scannedBlock: 256,
};

/** Gives a function that puts the sizes back. */
export function setSizes(changes) {
  const before = { ...sizes };
  Object.assign(sizes, changes);
  return () => void Object.assign(sizes, before);
}

export function withSizes(changes, action) {
  const restore = setSizes(changes);
  try {
    return action();
  } finally {
    restore();
  }
}
