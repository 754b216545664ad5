// The kernels over dense arrays and group ids, which are all below `groups`. They write their results to the
// arrays that they are given, so the addon has the same signatures. No two arrays of a call may overlap.
import { NO_GROUP, type DenseNumbers } from '../kernels.js';

/**
 * Adds each group's nth number to its lane n % 16. `marks` holds each group's count, and where its
 * lanes start: four from its first number on, and sixteen from its fifth. Returns the new `used`.
 */
export function addToGroups(
  count: number,
  _groups: number,
  ids: Uint32Array,
  values: DenseNumbers,
  marks: Uint32Array,
  _room: number,
  lanes: Float64Array,
  used: number,
): number {
  for (let i = 0; i < count; i++) {
    const mark = 2 * ids[i];
    const seen = marks[mark]++;
    if (seen === 0 || seen === 4) {
      const width = seen === 0 ? 4 : 16;
      for (let lane = 0; lane < width; lane++)
        lanes[used + lane] = lane < seen ? lanes[marks[mark + 1] + lane] : -0;
      marks[mark + 1] = used;
      used += width;
    }
    lanes[marks[mark + 1] + (seen & 15)] += values[i];
  }
  return used;
}

/** Writes each group's sum and count, or returns false if some order of adding would round. */
export function sumIntegers(
  count: number,
  groups: number,
  ids: Uint32Array,
  values: Int32Array,
  totals: Float64Array,
): boolean {
  totals.fill(0, 0, 2 * groups);
  let bits = 0;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    bits |= value ^ (value >> 31);
    totals[2 * ids[i]] += value;
    totals[2 * ids[i] + 1]++;
  }
  return (bits + 1) * count <= 2 ** 53;
}

/** Writes the first position of each group's least or greatest value other than NaN, or NO_GROUP. */
export function findLeaders(
  count: number,
  groups: number,
  ids: Uint32Array,
  values: DenseNumbers,
  greatest: boolean,
  leaders: Uint32Array,
  thresholds: Float64Array,
): void {
  const sign = greatest ? -1 : 1;
  leaders.fill(NO_GROUP, 0, groups);
  thresholds.fill(NaN, 0, groups);
  for (let i = 0; i < count; i++) {
    const value = values[i] * sign;
    if (value >= thresholds[ids[i]] || value !== value) continue;
    thresholds[ids[i]] = value;
    leaders[ids[i]] = i;
  }
}

/**
 * Writes the positions of each group's `wanted` least or greatest values, in order, to that many places for each
 * group. A place that stays free has 0, and NaN in `keys`. No value is NaN.
 */
export function findFirstFew(
  count: number,
  groups: number,
  ids: Uint32Array,
  values: DenseNumbers,
  greatest: boolean,
  wanted: number,
  positions: Uint32Array,
  keys: Float64Array,
): void {
  const sign = greatest ? -1 : 1;
  keys.fill(NaN, 0, groups * wanted);
  positions.fill(0, 0, groups * wanted);
  for (let i = 0; i < count && wanted > 0; i++) {
    const key = values[i] * sign;
    const first = ids[i] * wanted;
    let slot = first + wanted - 1;
    // A free place's NaN fails every comparison.
    if (key >= keys[slot]) continue;
    for (; slot > first && !(key >= keys[slot - 1]); slot--) {
      keys[slot] = keys[slot - 1];
      positions[slot] = positions[slot - 1];
    }
    keys[slot] = key;
    positions[slot] = i;
  }
}

/** Splits groups by a code below `codeCount`, and returns how many result. `table` holds `groups * codeCount`. */
export function refineGroups(
  count: number,
  groups: number,
  ids: Uint32Array,
  codeCount: number,
  codes: Uint32Array,
  refined: Uint32Array,
  firsts: Uint32Array,
  table: Uint32Array,
): number {
  // Holds each id plus one, so that 0 means none.
  table.fill(0, 0, groups * codeCount);
  let found = 0;
  for (let i = 0; i < count; i++) {
    const place = ids[i] * codeCount + codes[i];
    if (table[place] === 0) {
      firsts[found] = i;
      table[place] = ++found;
    }
    refined[i] = table[place] - 1;
  }
  return found;
}

/** Writes the positions of the values from `low` to `high`, and returns how many there are. */
export function selectBetween(
  count: number,
  values: DenseNumbers,
  low: number,
  high: number,
  positions: Uint32Array,
): number {
  let found = 0;
  for (let i = 0; i < count; i++) {
    positions[found] = i;
    found += +(values[i] >= low) & +(values[i] <= high);
  }
  return found;
}

/** The same for the codes whose place in `passes` is not 0. */
export function selectCodes(
  count: number,
  _codeCount: number,
  codes: Uint32Array,
  passes: Uint32Array,
  positions: Uint32Array,
): number {
  let found = 0;
  for (let i = 0; i < count; i++) {
    positions[found] = i;
    found += +(passes[codes[i]] !== 0);
  }
  return found;
}

/** Copies the values at `positions`, which are below the size. */
export function gather<C extends DenseNumbers>(
  count: number,
  _size: number,
  positions: Uint32Array,
  values: C,
  gathered: C,
): void {
  for (let i = 0; i < count; i++) gathered[i] = values[positions[i]];
}
