import { quantileOf, Sample } from '../engine/quantiles.js';
import { scratch } from '../engine/scratch.js';
import { identity } from '../values/selectors.js';
import { sizesOf } from './group-totals.js';
import { groupElements } from './groups.js';
import { feedAll, gatherNumbers } from './keys.js';
import type { View } from './view.js';

export function quantileOfValues<V, K>(view: View<V, K>, q: number): number | undefined {
  const leading = gatherNumbers(view, identity);
  if (leading.count === view.size) return quantileOf(leading.numbers, view.size, q);
  const sample = new Sample(view.method, scratch.float64(view.size));
  feedAll(view, identity, leading, sample);
  return sample.quantile(q);
}

export function modeOfValues<V, K>(view: View<V, K>): V | undefined {
  const grouped = groupElements(view, identity);
  return commonest(grouped.distinctKeys() as V[], sizesOf(grouped.groups, view.size));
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
