import { END, SKIP, type Feed } from '../../io/feed.js';
import { ArrayFeed, pull } from '../../io/feeds.js';
import { DeepComparison } from '../../operations/nested/deep-equality.js';
import { KeyIndex } from '../../rules/key-index.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { firstOf } from './read.js';

/** Emitted after the last element, to check that the other side has ended too. */
const AFTER_LAST = Symbol('after last');

export function comparing(method: string, side: Feed): Ending {
  let same = true;
  const inStep: Behaviour = {
    side,
    callback: () => pull(side),
    accept(value, pulled, _, stage) {
      const [other] = pulled as [unknown];
      // A new comparison for each element, since a source may mutate and reuse one object.
      same = value === AFTER_LAST ? other === END : new DeepComparison(method).values(value, other);
      stage.done = !same;
      return SKIP;
    },
  };
  return { stages: [{ flush: () => new ArrayFeed([AFTER_LAST]) }, inStep], result: () => same };
}

/** Returns `answer` if any element passes `stages`, and its opposite otherwise. */
export function exists(stages: Behaviour[], answer: boolean): Ending {
  const absent = (): boolean => !answer;
  return firstOf(stages, absent, () => answer);
}

export function seeking(method: string, sought: readonly unknown[], callback?: Visitor): Ending {
  const index = new KeyIndex();
  let missing = 0;
  for (const value of sought) if (index.claim(value, missing, method) === missing) missing++;
  const accept: Behaviour['accept'] = (_, value, __, stage) => {
    if (index.get(value, method) < 0) return SKIP;
    index.set(value, -1, method);
    stage.done = --missing === 0;
    return SKIP;
  };
  return { stages: [{ callback, accept, done: missing === 0 }], result: () => missing === 0 };
}
