import { Ranking } from '../../algorithms/rank.js';
import type { OrderOptions } from '../../rules/order-options.js';
import { orderingOf } from '../../rules/order.js';
import { selectorOf } from '../../rules/selectors.js';
import { checkCount } from '../../support/checks.js';
import { ArrayFeed } from '../runtime/feeds.js';
import type { Step } from '../runtime/lazy.js';
import { SKIP, type Visitor } from '../runtime/run.js';

export function ranking(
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
