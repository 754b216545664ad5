import type { Collection } from '../../collection/collection.js';
import { SKIP } from '../../io/feed.js';
import { isComposite } from '../../rules/equality.js';
import type { Joiner } from '../../rules/joiner.js';
import { KeyIndex } from '../../rules/key-index.js';
import { lookAtKey } from '../../rules/key-warnings.js';
import { HeapGuard } from '../../support/heap.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Ending } from '../runtime/lazy.js';
import type { Behaviour } from '../runtime/run.js';
import { consuming, gathering } from './basics.js';

/** Like `gathering`, for a keyed result. Throws as soon as there are too many entries. */
export function gatheringEntries(
  method: string,
  use: (list: Collection<never>) => unknown,
): Ending {
  const limiting: Behaviour = {
    accept: (value, _, position) => (checkKeyedSize(method, position + 1), value),
  };
  const { stages, result } = gathering(method, [], use);
  return { stages: [limiting, ...stages], result };
}

export function gatheringSet(method: string): Ending {
  const set = new Set<unknown>();
  const guard = new HeapGuard(method);
  // A Set treats equal Dates and arrays as distinct, so the first such value creates an index.
  let index: KeyIndex | undefined;
  let hasCheckedKey = false;
  const take = (value: unknown, position: number): void => {
    hasCheckedKey ||= lookAtKey(value, method);
    if (index === undefined && isComposite(value)) {
      index = new KeyIndex(guard);
      for (const held of set) index.set(held, 0, method);
    }
    if (index !== undefined && index.claim(value, position + 1, method) <= position) return;
    const { size } = set;
    if (set.add(value).size > size) guard.keepKey(value, size + 1);
    checkKeyedSize(method, set.size);
  };
  return { stages: [consuming(undefined, take)], result: () => set };
}

export function joiningToString(joiner: Joiner<unknown, number>): Ending {
  let isCut = false;
  const limiting: Behaviour = {
    accept(value, _, position, stage) {
      isCut = stage.done = position >= joiner.limit;
      return isCut ? SKIP : value;
    },
  };
  return {
    stages: [limiting, consuming(joiner.transform, (text, position) => joiner.add(text, position))],
    result: () => joiner.build(isCut),
  };
}
