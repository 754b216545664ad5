// The reorderings behind both the copying and the in-place methods. Each gives new storage.
import { orderKeys } from '../engine/ordering.js';
import { scratch } from '../engine/scratch.js';
import { gatherKeys } from '../storage/scans.js';
import type { Storage } from '../storage/storage.js';
import type { OrderOptions } from '../values/order-options.js';
import { orderingOf } from '../values/order.js';
import { randomOf, type Random } from '../values/random.js';
import type { Callback } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { read, type CollectionBase } from './base.js';

export function inKeyOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: Callback<V, K, unknown> | string,
  order: OrderOptions | undefined,
  descending: boolean,
): Storage<V, K> {
  const keyOf = selectorOf(method, 'selector', selector);
  const ordering = orderingOf(method, order, descending);
  return read(collection, method, (view) => {
    const positions = orderKeys(gatherKeys(view, keyOf), view.size, ordering, method);
    return view.storage.pick(positions, view.size);
  });
}

export function inRandomOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  random: Random | undefined,
): Storage<V, K> {
  const draw = randomOf(method, random);
  return read(collection, method, ({ storage, size }) => {
    const positions = scratch.positions(size);
    for (let last = size - 1; last > 0; last--) {
      const chosen = Math.floor(draw() * (last + 1));
      const position = positions[chosen];
      positions[chosen] = positions[last];
      positions[last] = position;
    }
    return storage.pick(positions, size);
  });
}
