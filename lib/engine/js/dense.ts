import type { DenseKernels } from '../dense-kernels.js';
import { NO_GROUP } from '../kernels.js';

export const addToGroups: DenseKernels['addToGroups'] = (
  count,
  _,
  ids,
  values,
  marks,
  __,
  lanes,
  used,
) => {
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
};

export const sumIntegers: DenseKernels['sumIntegers'] = (count, groups, ids, values, totals) => {
  totals.fill(0, 0, 2 * groups);
  let bits = 0;
  for (let i = 0; i < count; i++) {
    const value = values[i];
    bits |= value ^ (value >> 31);
    totals[2 * ids[i]] += value;
    totals[2 * ids[i] + 1]++;
  }
  return (bits + 1) * count <= 2 ** 53;
};

export const findLeaders: DenseKernels['findLeaders'] = (
  count,
  groups,
  ids,
  values,
  greatest,
  leaders,
  thresholds,
) => {
  const sign = greatest ? -1 : 1;
  leaders.fill(NO_GROUP, 0, groups);
  thresholds.fill(NaN, 0, groups);
  for (let i = 0; i < count; i++) {
    const value = values[i] * sign;
    if (value >= thresholds[ids[i]] || value !== value) continue;
    thresholds[ids[i]] = value;
    leaders[ids[i]] = i;
  }
};

export const refineGroups: DenseKernels['refineGroups'] = (
  count,
  groups,
  ids,
  codeCount,
  codes,
  refined,
  firsts,
  table,
) => {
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
};

export const selectBetween: DenseKernels['selectBetween'] = (
  count,
  values,
  low,
  high,
  positions,
) => {
  let found = 0;
  for (let i = 0; i < count; i++) {
    positions[found] = i;
    found += +(values[i] >= low) & +(values[i] <= high);
  }
  return found;
};

export const selectCodes: DenseKernels['selectCodes'] = (count, _, codes, passes, positions) => {
  let found = 0;
  for (let i = 0; i < count; i++) {
    positions[found] = i;
    found += +(passes[codes[i]] !== 0);
  }
  return found;
};

export const gather: DenseKernels['gather'] = (count, _, positions, values, gathered) => {
  for (let i = 0; i < count; i++) gathered[i] = values[positions[i]];
};
