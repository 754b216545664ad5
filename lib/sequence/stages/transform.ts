import { isAsyncIterable } from '../../io/feeds.js';
import { adopt, feedOf, release } from '../../io/streams/ownership.js';
import { isOpenedByFlatMap } from '../../operations/flattening.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

export function opening(
  method: string,
  callback: Visitor | undefined,
  isAsync: boolean,
): Behaviour {
  return {
    callback,
    accept: (_, result) =>
      isOpenedByFlatMap(result) || (isAsync && isAsyncIterable(result))
        ? feedOf(method, result as Iterable<unknown>, isAsync)
        : result,
    discard: (result) => release(adopt(result)),
  };
}
