import { isOpenedByFlatMap } from '../../operations/flattening.js';
import { feedOf, isAsyncIterable } from '../runtime/feeds.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

export function opening(method: string, callback: Visitor, isAsync: boolean): Behaviour {
  return {
    callback,
    accept: (_, result) =>
      isOpenedByFlatMap(result) || (isAsync && isAsyncIterable(result))
        ? feedOf(method, result as Iterable<unknown>, isAsync)
        : result,
  };
}
