import type { Collection } from '../../collection/collection.js';
import type { Joiner } from '../../rules/joiner.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Ending } from '../runtime/lazy.js';
import { SKIP, type Behaviour } from '../runtime/run.js';
import { consuming, gathering } from './basics.js';

/** Refuses the element that a keyed result has no place for, and does not read on to the end. */
function limitedAsKeyed(method: string): Behaviour {
  return { accept: (value, _, position) => (checkKeyedSize(method, position + 1), value) };
}

/** As `gathering`, for a result with an entry for each element. */
export function gatheringEntries(
  method: string,
  use: (list: Collection<never>) => unknown,
  ...before: Behaviour[]
): Ending {
  const { stages, result } = gathering(method, [], use);
  return { stages: [...before, limitedAsKeyed(method), ...stages], result };
}

export function joiningText(joiner: Joiner<unknown, number>): Ending {
  let isCut = false;
  const limiting: Behaviour = {
    accept(value, _, position, stage) {
      isCut = stage.done = position >= joiner.limit;
      return isCut ? SKIP : value;
    },
  };
  return {
    stages: [limiting, consuming(joiner.transform, (text, position) => joiner.add(text, position))],
    result: () => joiner.finish(isCut),
  };
}
