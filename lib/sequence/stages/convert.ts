import type { Collection } from '../../collection/collection.js';
import { SKIP } from '../../io/feed.js';
import { SetBuilder } from '../../operations/convert.js';
import type { Joiner } from '../../rules/joiner.js';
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
  const builder = new SetBuilder(method);
  return { stages: [consuming(undefined, builder.add.bind(builder))], result: () => builder.set };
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
