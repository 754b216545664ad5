import { createRequire } from 'node:module';
import { root } from './process.mjs';

const require = createRequire(import.meta.url);

export const addon = require(require('node-gyp-build').path(root));

function pack(strings) {
  const offsets = new Uint32Array(strings.length + 1);
  strings.forEach((string, i) => (offsets[i + 1] = offsets[i] + string.length));
  const text = strings.join('');
  return [offsets, Uint16Array.from({ length: text.length }, (_, i) => text.charCodeAt(i))];
}

const u32 = (length) => new Uint32Array(length).fill(0xabababab);
const f64 = (length) => new Float64Array(length).fill(-1.5);
const job = [1, () => undefined];
const grouping = (n, founders) => [n, founders, u32(n), u32(founders), u32(6 * n), 0.25];

/** Starts a job with nothing to do. Gives false if `limit` others are on the pool. */
export const startEmptyJob = (limit, done) =>
  addon.startGroupNumbers(0, f64(1), 0, u32(1), u32(1), limit, done);

/** The arguments of each kernel, in dirty buffers with no room to spare, so ASan sees any overrun. */
export const argumentsFor = {
  orderNumbers: (keys, descending = false, missingFirst = false, n = keys.length) => [
    n,
    Float64Array.from(keys),
    descending,
    missingFirst,
    u32(n),
    f64(2 * n),
  ],
  sortNumbers: (keys, descending = false, missingFirst = false, n = keys.length) => [
    n,
    Float64Array.from(keys),
    descending,
    missingFirst,
    f64(n),
    f64(n),
  ],
  selectNumbers: (keys, rank = 0, descending = false, n = keys.length) => [
    n,
    Float64Array.from(keys),
    rank,
    descending,
    f64(2),
    f64(2 * n),
  ],
  orderStrings: (keys, descending = false, n = keys.length) => [
    n,
    ...pack(keys),
    descending,
    u32(n),
    f64(2 * n),
  ],
  groupNumbers: (keys, founders = keys.length) => [
    ...grouping(keys.length, founders),
    Float64Array.from(keys),
  ],
  groupStrings: (keys, founders = keys.length) => [
    ...grouping(keys.length, founders),
    ...pack(keys),
    f64(keys.length),
  ],
  startOrderNumbers: (keys, n = keys.length) => [
    n,
    Float64Array.from(keys),
    false,
    false,
    u32(n),
    ...job,
  ],
  startOrderStrings: (keys, n = keys.length) => [n, ...pack(keys), false, u32(n), ...job],
  startGroupNumbers: (keys, n = keys.length) => [
    n,
    Float64Array.from(keys),
    0.25,
    u32(n),
    u32(n),
    ...job,
  ],
  startGroupStrings: (keys, n = keys.length) => [n, ...pack(keys), 0.25, u32(n), u32(n), ...job],
  sum: (keys) => [keys.length, Float64Array.from(keys)],
  find: (keys) => [keys.length, Float64Array.from(keys), 1, false],
  findExtreme: (keys) => [keys.length, Float64Array.from(keys), false],
};
