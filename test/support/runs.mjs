// How much the property tests try. KOLLECT_TEST_RUNS multiplies the number of cases, and
// KOLLECT_TEST_SEED picks other cases.
import { thresholds } from '../../dist/internals.js';

function setting(name, fallback) {
  const value = Number(process.env[name] || fallback);
  if (!Number.isSafeInteger(value) || value < 1) {
    throw new RangeError(`${name} must be a positive integer, received ${process.env[name]}`);
  }
  return value;
}

export const runs = setting('KOLLECT_TEST_RUNS', 1);
export const seed = setting('KOLLECT_TEST_SEED', 1);

/** A long run gets more time in proportion. */
export const timeout = Math.min(120_000 * runs, 2 ** 31 - 1);

const TUNED_LOOPS = 32;
export const SHARING = 256;
/** `aggregate` takes this many rows at a time. */
const BLOCK = 1024;

/** The sizes at which the library changes path. */
export const edges = [...new Set([...Object.values(thresholds), TUNED_LOOPS, SHARING, BLOCK, 4096])]
  .filter((size) => size > 0 && Number.isFinite(size))
  .sort((a, b) => a - b);
