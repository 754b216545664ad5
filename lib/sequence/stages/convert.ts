import type { Joiner } from '../../rules/joiner.js';
import type { Ending } from '../runtime/lazy.js';
import { SKIP, type Behaviour } from '../runtime/run.js';
import { consuming } from './basics.js';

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
