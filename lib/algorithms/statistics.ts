import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import { Total } from '../rules/total.js';
import { arrayKindOf } from '../storage/array-kind.js';
import type { Rows } from '../storage/rows.js';
import type { Values } from '../storage/typed-arrays.js';
import { View } from '../storage/view.js';
import { MIN_TUNED_SIZE, Template } from '../support/template.js';
import { blocking, run } from './driver.js';
import { distinctKeysOf, groupRows } from './group.js';
import { keysOf, knownNumbersOf } from './keys.js';
import { sizesOf } from './known-keys.js';
import { quantileOf, Sample } from './quantiles.js';

export function quantileOfValues<V, K>(rows: Rows<V, K>, q: number): number | undefined {
  const keys = keysOf(rows, identity);
  if (keys.areNumbers) return quantileOf(keys.numbers, rows.size, q);
  const sample = new Sample(rows.method, scratch.float64(rows.size));
  keys.feed(sample);
  return sample.quantile(q);
}

export function modeOfValues<V, K>(rows: Rows<V, K>): V | undefined {
  const grouped = run(groupRows(blocking, rows, identity));
  return commonest(run(distinctKeysOf(blocking, grouped)) as V[], sizesOf(grouped, rows.size));
}

/** The first of `values` with the highest count, other than `null` and `undefined`. NaN wins. */
export function commonest<V>(values: readonly V[], counts: ArrayLike<number>): V | undefined {
  if (values.includes(NaN as V)) return NaN as V;
  let best = -1;
  values.forEach((value, i) => {
    if (value !== undefined && value !== null && (best < 0 || counts[i] > counts[best])) best = i;
  });
  return values[best];
}

/**
 * Adds an array in place, in the order that `Total` defines, unless it holds anything but numbers.
 * Four lanes at a time stay in registers, and a block of 1,024 values stays in the cache.
 */
const laneLoop = new Template((values: Values<unknown>, size: number): number | undefined => {
  const lanes = [-0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0];
  const whole = size - (size % 16);
  for (let block = 0; block < whole; block += 1024) {
    const end = Math.min(block + 1024, whole);
    for (let lane = 0; lane < 16; lane += 4) {
      let [a, b, c, d] = [lanes[lane], lanes[lane + 1], lanes[lane + 2], lanes[lane + 3]];
      for (let i = block + lane; i < end; i += 16) {
        const w = values[i],
          x = values[i + 1],
          y = values[i + 2],
          z = values[i + 3];
        if (typeof w !== 'number' || typeof x !== 'number') return undefined;
        if (typeof y !== 'number' || typeof z !== 'number') return undefined;
        a += w;
        b += x;
        c += y;
        d += z;
      }
      lanes[lane] = a;
      lanes[lane + 1] = b;
      lanes[lane + 2] = c;
      lanes[lane + 3] = d;
    }
  }
  for (let i = whole; i < size; i++) {
    const value = values[i];
    if (typeof value !== 'number') return undefined;
    lanes[i - whole] += value;
  }
  return lanes.reduce((sum, lane) => sum + lane, 0);
});

/** The sum of the selector's results, and how many of them were not skipped. */
export function totalOf<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): Pick<Total, 'sum' | 'count'> {
  const numbers = knownNumbersOf(rows, selector);
  if (numbers !== undefined) return { sum: kernels.sum(numbers, rows.size), count: rows.size };
  const isArraySum = selector === identity && rows instanceof View && rows.size >= MIN_TUNED_SIZE;
  const sum = isArraySum
    ? laneLoop.copyForKind(arrayKindOf(rows.values))(rows.values, rows.size)
    : undefined;
  if (sum !== undefined) return { sum, count: rows.size };

  const keys = keysOf(rows, selector);
  if (keys.areNumbers) return { sum: kernels.sum(keys.numbers, rows.size), count: rows.size };
  const total = new Total(rows.method);
  keys.feed(total);
  return total;
}
