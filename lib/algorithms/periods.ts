// Groups rows by a `timeBucket` with numbers alone, and makes a Date only for each group.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers, Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { dateAt, type Bucket } from '../rules/time/time-bucket.js';
import { DAY, MAX_TIME } from '../rules/time/zone.js';
import type { Rows } from '../storage/rows.js';
import { afterReader, keysOf, orderNumbersOf } from './keys.js';

export type PeriodGroups = Groups & { readonly keyAt: (position: number) => unknown };

/** Its arrays are in scratch memory. */
export function groupsByPeriod<V, K>(rows: Rows<V, K>, bucket: Bucket): PeriodGroups {
  const { size } = rows;
  const { source, periods, startOf } = bucket;
  const times =
    orderNumbersOf(rows, source) ??
    keysOf(rows, afterReader(rows, source, 'time', bucket.timeOf)).numbers;
  const [first, last] = [false, true].map(
    (greatest) => times[kernels.findExtreme(times, size, greatest)],
  );
  const hasFewPeriods =
    (last - first) / Math.min(periods.length, DAY) < size / 64 &&
    Math.max(-first, last) < MAX_TIME / 2;
  const stretches = hasFewPeriods
    ? periods.stretchesOver(Math.trunc(first), Math.trunc(last))
    : undefined;
  const { ids, firsts, count } = stretches
    ? groupsByStretch(times, size, stretches)
    : groupsByStart(times, size, startOf);
  return { ids, firsts, count, keyAt: (position) => dateAt(startOf(times[position])) };
}

function groupsByStart(times: DenseNumbers, size: number, startOf: Bucket['startOf']): Groups {
  const starts = scratch.float64(size);
  for (let i = 0; i < size; i++) starts[i] = startOf(times[i]);
  return kernels.groupNumbers(starts, size, size);
}

/** Groups times by which of the stretches between `starts` holds them. Those are of about equal length. */
function groupsByStretch(times: DenseNumbers, size: number, starts: Float64Array): Groups {
  const missing = starts.length - 1;
  const [origin, perMillisecond] = [starts[0], missing / (starts[missing] - starts[0])];
  const [ids, firsts] = [scratch.uint32(size), scratch.uint32(missing + 1)];
  // An id plus one, so that 0 is free to mean none.
  const table = scratch.uint32(missing + 1).fill(0, 0, missing + 1);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const time = Math.trunc(times[i]);
    let stretch = time === time ? ((time - origin) * perMillisecond) | 0 : missing;
    while (time < starts[stretch]) stretch--;
    while (stretch < missing && time >= starts[stretch + 1]) stretch++;
    if (table[stretch] === 0) {
      firsts[count] = i;
      table[stretch] = ++count;
    }
    ids[i] = table[stretch] - 1;
  }
  return { ids, firsts, count };
}
