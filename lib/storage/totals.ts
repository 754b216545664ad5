import { kernels } from '../engine/index.js';
import type { Callback } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { Total } from '../values/total.js';
import { feedAll, gatherNumbers } from './keys.js';
import type { View } from './view.js';

/** The sum of the selector's results, and how many of them were not skipped. */
export function totalOf<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
): Pick<Total, 'sum' | 'count'> {
  const column = selector === identity ? view.numberColumn() : undefined;
  if (column !== undefined) return { sum: kernels.sum(column, view.size), count: view.size };

  const { numbers, count, odd } = gatherNumbers(view, selector);
  if (count === view.size) return { sum: kernels.sum(numbers, count), count };
  const total = new Total(view.method);
  feedAll(view, selector, { numbers, count, odd }, total);
  return total;
}
