import { checkFunction } from '../../support/checks.js';
import { finishWithAny, type Ending, type Yielding } from '../runtime/lazy.js';
import { buffering, consuming } from './basics.js';

/** `initial` holds the starting value, or is empty to start from the first element visited. */
export function folding(
  method: string,
  op: unknown,
  initial: unknown[],
  backwards: boolean,
): Ending {
  checkFunction(method, 'op', op);
  const apply = op as (accumulator: unknown, value: unknown, position: number) => unknown;
  let [accumulator] = initial;
  let last = 0;
  const reversal = buffering(method, [], (list) => ((last = list.size - 1), list.reversed()));
  const stage = consuming(
    (value, turn) =>
      turn === 0 && initial.length === 0
        ? value
        : apply(accumulator, value, backwards ? last - turn : turn),
    (result) => (accumulator = result),
  );
  return { stages: backwards ? [...reversal, stage] : [stage], result: () => accumulator };
}

export function reducing(
  sequence: Yielding<unknown>,
  method: string,
  op: unknown,
  rest: unknown[],
  backwards: boolean,
): unknown {
  return finishWithAny(sequence, method, rest, (initial) =>
    folding(method, op, initial, backwards),
  );
}
