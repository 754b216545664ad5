import { createRequire } from 'node:module';
import { findAddon } from '../../dist/internals.js';
import { root } from './process.mjs';

const require = createRequire(import.meta.url);

export const addon = require(findAddon(root));

const LEVELS = ['baseline', 'avx2', 'avx512'];

/** The levels of vector instructions that this CPU has. */
export const simdLevels = LEVELS.slice(0, addon.limitSimd(LEVELS.length) + 1);

/** Runs `action` with the kernels that a CPU of that level would use. */
export function atSimdLevel(level, action) {
  addon.limitSimd(LEVELS.indexOf(level));
  try {
    return action();
  } finally {
    addon.limitSimd(LEVELS.length);
  }
}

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

const grouped = (ids, groups) => [ids.length, groups, Uint32Array.from(ids)];

/** The same as `argumentsFor` below, for the kernels over columns. `values` is a typed array. */
export const columnArgumentsFor = {
  addToGroups: (ids, groups, values, room) => [
    ...grouped(ids, groups),
    values,
    new Uint32Array(2 * groups),
    room,
    f64(room),
    0,
  ],
  sumIntegers: (ids, groups, values) => [...grouped(ids, groups), values, f64(2 * groups)],
  findLeaders: (ids, groups, values, greatest) => [
    ...grouped(ids, groups),
    values,
    greatest,
    u32(groups),
    f64(groups),
  ],
  findFirstFew: (ids, groups, values, greatest, wanted) => [
    ...grouped(ids, groups),
    values,
    greatest,
    wanted,
    u32(groups * wanted),
    f64(groups * wanted),
  ],
  refineGroups: (ids, groups, codes, range) => [
    ...grouped(ids, groups),
    range,
    Uint32Array.from(codes),
    u32(ids.length),
    u32(Math.min(ids.length, groups * range)),
    u32(groups * range),
  ],
  selectBetween: (values, low, high) => [values.length, values, low, high, u32(values.length)],
  selectCodes: (codes, passes) => [
    ...grouped(codes, passes.length),
    Uint32Array.from(passes),
    u32(codes.length),
  ],
  gather: (positions, values) => [
    ...grouped(positions, values.length),
    values,
    new values.constructor(positions.length).fill(99),
  ],
};
const columns = columnArgumentsFor;
const places = (keys) => [...keys.keys()];

/** The arguments of `scanJsonLines`, for the one field `name` of up to `lines` lines. */
export function scanArgumentsFor(text, name, lines) {
  const [bytes, names] = [text, name].map((part) => new Uint8Array(Buffer.from(part)));
  const fields = Uint32Array.of(0, 0, 1, 1, 0, names.length, 0, 0);
  const results = [lines, u32(lines), new Uint8Array(2 * lines).fill(99), f64(2 * lines)];
  return [bytes.length, bytes, 0, 2 ** 21, 2, fields, names.length, names, ...results];
}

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
  scanJsonLines: () => scanArgumentsFor('{}\n', 'id', 2),
  startScanJsonLines: () => [...scanArgumentsFor('{}\n', 'id', 2), ...job],
  sum: (keys) => [keys.length, Float64Array.from(keys)],
  find: (keys) => [keys.length, Float64Array.from(keys), 1, false],
  findExtreme: (keys) => [keys.length, Float64Array.from(keys), false],
  addToGroups: (keys, n = keys.length) =>
    columns.addToGroups(places(keys), n, Float64Array.from(keys), 4 * n),
  sumIntegers: (keys) => columns.sumIntegers(places(keys), keys.length, Int32Array.from(keys)),
  findLeaders: (keys) =>
    columns.findLeaders(places(keys), keys.length, Float64Array.from(keys), false),
  findFirstFew: (keys) =>
    columns.findFirstFew(places(keys), keys.length, Float64Array.from(keys), false, 2),
  refineGroups: (keys, n = keys.length) => columns.refineGroups(places(keys), n, places(keys), n),
  selectBetween: (keys) => columns.selectBetween(Float64Array.from(keys), 1, 2),
  selectCodes: (keys) => columns.selectCodes(places(keys), keys),
  gather: (keys) => columns.gather(places(keys), Float64Array.from(keys)),
};
