// A promise is truthy whatever it comes to, so only an AsyncSequence can take one for an answer.
// The element itself is no such answer: `filter((task) => task)` only drops the nulls among promises.
import { util } from '../support/builtins.js';
import { failure } from '../support/errors.js';
import { isThenable } from '../support/kinds.js';
import { labelled, sketchOf, Template } from '../support/template.js';
import type { Predicate } from './selector-types.js';

/** Refuses a promise that a predicate has given. */
export function checkAnswer(method: string, answer: unknown): void {
  if (!isThenable(answer)) return;
  // Nobody will wait for it, so its rejection must not end the process.
  if (util.types.isPromise(answer)) answer.catch(() => undefined);
  throw asyncPredicate(method);
}

/** Refuses an async function before it has run for every element. */
export function checkNotAsync(method: string, predicate: unknown): void {
  if ((predicate as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] === 'AsyncFunction')
    throw asyncPredicate(method);
}

function asyncPredicate(method: string): Error {
  const message =
    'predicate must answer at once, received a promise. Use AsyncSequence.from(values) for an async one';
  return failure('ERR_KOLLECT_INVALID_TYPE', method, message);
}

const guard = new Template(
  <V, K>(
    predicate: Predicate<V, K>,
    method: string,
    check: (method: string, answer: unknown) => void,
  ): Predicate<V, K> =>
    (value, key) => {
      const answer = predicate(value, key);
      if (typeof answer === 'object' && answer !== value) check(method, answer);
      return !!answer;
    },
);

/** `predicate`, with each of its answers checked and made a boolean. */
export function guarded<V, K>(method: string, predicate: Predicate<V, K>): Predicate<V, K> {
  const label = sketchOf(predicate);
  return labelled(
    `guarded ${label}`,
    guard.copyFor(label, 0, 256, method)(predicate, method, checkAnswer),
  );
}
