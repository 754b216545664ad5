import { SKIP } from '../../io/feed.js';
import { equal } from '../../rules/equality.js';
import { lookAtKey } from '../../rules/key-warnings.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

export function isValue(method: string, sought: unknown): Visitor {
  lookAtKey(sought, method);
  return (value) => equal(value, sought, method);
}

/** Turns the elements that pass `test` into their positions. */
export function locating(test: Visitor): Behaviour {
  return { callback: test, accept: (_, passed, position) => (passed ? position : SKIP) };
}
