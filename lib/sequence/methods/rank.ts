import { Ranking } from '../../engine/ranking.js';
import { checkCount } from '../../values/checks.js';
import type { OrderKey, OrderOptions } from '../../values/order-options.js';
import { orderingOf } from '../../values/order.js';
import { selectorOf } from '../../values/selectors.js';
import { ArrayFeed } from '../feeds.js';
import { chain, Lazy, type Step } from '../lazy.js';
import { SKIP, type Visitor } from '../run.js';
import type { LazySelector, Mode } from '../types.js';

/** @family Sequence steps */
export class LazyRankMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Keeps the `count` elements with the greatest keys, greatest first. Buffers about twice `count`.
   *
   * @example
   * Sequence.range(0, 1e5).topBy(2, (n) => n % 1000).toArray(); // => [999, 1999]
   */
  topBy<const P = never>(
    count: number,
    selector: LazySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, ranking('topBy', count, selector, order, true));
  }

  /**
   * Keeps the `count` elements with the least keys, least first. Buffers about twice `count`.
   *
   * @example
   * Sequence.from(['melon', 'pear', 'fig']).bottomBy(2, 'length').toArray(); // => ['fig', 'pear']
   */
  bottomBy<const P = never>(
    count: number,
    selector: LazySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    return chain(this, ranking('bottomBy', count, selector, order, false));
  }

  /**
   * Changes nothing, since a sequence's keys are its positions. Streams.
   *
   * @example
   * Sequence.from(['b', 'a']).sortedByKey().toArray(); // => ['b', 'a']
   */
  sortedByKey(order?: OrderOptions): this {
    orderingOf('sortedByKey', order, false);
    return this;
  }
}

function ranking(
  method: string,
  count: number,
  selector: unknown,
  order: OrderOptions | undefined,
  descending: boolean,
): Step {
  checkCount(method, 'count', count);
  const callback = selectorOf(method, 'selector', selector as Visitor);
  const ordering = orderingOf(method, order, descending);
  return () => {
    const best = new Ranking(count, ordering, method);
    return {
      callback,
      done: count === 0,
      accept: (value, key, position) => (best.offer(key, position, value), SKIP),
      flush: () => new ArrayFeed(best.leaders()),
    };
  };
}
