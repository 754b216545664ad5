import type { Random } from '../values/random.js';
import { CollectionBase, replace } from './base.js';
import { inRandomOrder } from './orders.js';

/** Order, in place */
export class SortMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Puts the elements in random order, in place. Pass a seeded `random` for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffle(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffle(random?: Random): this {
    return replace(this, inRandomOrder(this, 'shuffle', random));
  }
}
