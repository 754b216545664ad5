import { SKIP } from '../../io/feed.js';
import { identity } from '../../rules/selectors.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour } from '../runtime/run.js';

/** Stops at the first element that passes `stages`. */
export function firstOf(
  stages: Behaviour[],
  absent: () => unknown = () => undefined,
  found: (value: unknown) => unknown = identity,
): Ending {
  let result = absent;
  const accept: Behaviour['accept'] = (value, _, __, stage) => {
    result = () => found(value);
    stage.done = true;
    return SKIP;
  };
  return { stages: [...stages, { accept }], result: () => result() };
}

export function lastOf(stages: Behaviour[], absent?: unknown): Ending {
  let last = absent;
  return { stages: [...stages, { accept: (value) => ((last = value), SKIP) }], result: () => last };
}
