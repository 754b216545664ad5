import { Ranking } from '../../algorithms/rank.js';
import type { Collection } from '../../collection/collection.js';
import { wrap } from '../../core/access.js';
import { SKIP } from '../../io/feed.js';
import { ArrayFeed } from '../../io/feeds.js';
import { inKeyOrder } from '../../operations/sort.js';
import type { Criterion } from '../../rules/comparators.js';
import { identity } from '../../rules/selectors.js';
import { checkCount } from '../../support/checks.js';
import type { Step } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { buffering, type SavedSelector } from './basics.js';

export function sorting({ method, selector, ordering }: Criterion<never, number>): Step {
  const sort = (list: Collection<never>, key?: SavedSelector): Collection<unknown> =>
    wrap(inKeyOrder(list, { method, selector: key ?? identity, ordering }));
  return () => buffering(method, selector === identity ? [] : [selector as Visitor], sort);
}

export function ranking(
  count: number,
  { method, selector, ordering }: Criterion<never, number>,
): Step {
  checkCount(method, 'count', count);
  return () => {
    const best = new Ranking(count, ordering, method);
    return {
      callback: selector as Visitor,
      done: count === 0,
      accept: (value, key, position) => (best.offer(key, position, value), SKIP),
      flush: () => new ArrayFeed(best.leaders()),
    };
  };
}
