import { orderAnyKeys } from '../engine/multi-key.js';
import { Ranking, rankNumbers } from '../engine/ranking.js';
import type { Ordering } from '../values/order.js';
import type { Callback } from '../values/selector-types.js';
import { feedAll, gatherKeys, gatherNumbers } from './keys.js';
import type { View } from './view.js';

/** Picking more than this share of the elements takes as long as sorting them all. */
const MAX_SELECTED_SHARE = 1 / 8;

/** Positions, of which the first `wanted` are those that a sort by `selector` would put first. */
export function rankElements<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
  wanted: number,
  ordering: Ordering,
): Uint32Array {
  const { size, method } = view;
  if (wanted >= size * MAX_SELECTED_SHARE)
    return orderAnyKeys(gatherKeys(view, selector), size, ordering, method);
  const leading = gatherNumbers(view, selector);
  if (leading.count === size) return rankNumbers(leading.numbers, size, wanted, ordering);
  const ranking = new Ranking<number>(wanted, ordering, method);
  feedAll(view, selector, leading, {
    add: (key, position) => ranking.offer(key, position, position),
  });
  return Uint32Array.from(ranking.leaders());
}
