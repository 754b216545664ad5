// A promise is always truthy, and only an AsyncSequence awaits a predicate. Elsewhere just the first
// result is checked for a promise, which keeps the check out of the loops.
import { failure } from '../support/errors.js';
import { isThenable } from '../support/kinds.js';
import type { Predicate } from './selector-types.js';
import { warnOfCall } from './suspicious-calls.js';

const REMEDY = 'Use AsyncSequence.from(values) for an async predicate';

/** Checks and returns `result`, the first result of `predicate`, which was called with `value`. */
export function checkFirstResult(
  method: string,
  predicate: unknown,
  value: unknown,
  result: unknown,
): unknown {
  // `filter((task) => task)` only drops the nulls among promises.
  if (!isThenable(result) || result === value) return result;
  if ((predicate as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] !== 'AsyncFunction') {
    warnOfCall(method, 'promise', `predicate returned a promise, which counts as true. ${REMEDY}`);
    return result;
  }
  // Nobody will wait for it, so its rejection must not end the process.
  result.then(undefined, () => undefined);
  const message = `predicate must be synchronous, received an async function. ${REMEDY}`;
  throw failure('ERR_KOLLECT_INVALID_TYPE', method, message);
}

const UNCHECKED = Symbol('unchecked');
type Checking<F> = F & { [UNCHECKED]?: F };

/** Wraps `predicate` to check its result at position 0. */
export function checkingFirst<V>(
  method: string,
  predicate: Predicate<V, number>,
): Predicate<V, number> {
  const checking: Checking<Predicate<V, number>> = (value, position) =>
    position > 0
      ? predicate(value, position)
      : checkFirstResult(method, predicate, value, predicate(value, position));
  checking[UNCHECKED] = predicate;
  return checking;
}

/** Undoes `checkingFirst`, for use after position 0. */
export function afterFirst<F extends object>(callback: Checking<F>): F {
  return callback[UNCHECKED] ?? callback;
}
