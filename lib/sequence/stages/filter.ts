import { predicateOf, type KeyCondition } from '../../algorithms/where.js';
import { SKIP } from '../../io/feed.js';
import { isNotNull } from '../../rules/instances.js';
import { KeyIndex } from '../../rules/key-index.js';
import { identity } from '../../rules/selectors.js';
import { HeapGuard } from '../../support/heap.js';
import { isThenable } from '../../support/kinds.js';
import { FUSE_AFTER } from '../runtime/fused.js';
import type { Yielding } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { testOf } from './basics.js';

export const withoutNulls: Behaviour = { callback: isNotNull, keeps: true };

export function filtering(
  sequence: Yielding<unknown>,
  method: string,
  predicate: unknown,
  keeps = true,
): Behaviour {
  return { callback: testOf(sequence, method, predicate), keeps };
}

export function optionalFiltering(
  sequence: Yielding<unknown>,
  method: string,
  predicate: unknown,
): Behaviour[] {
  return predicate === undefined ? [] : [filtering(sequence, method, predicate)];
}

/** Emits the first element with each key, or all the others if `keepsFirsts` is false. */
export function skippingRepeats(method: string, keyOf?: Visitor, keepsFirsts = true): Behaviour {
  const seen = new KeyIndex(new HeapGuard(method));
  return {
    callback: keyOf,
    accept: (value, key, at) =>
      (seen.claim(key, at, method) === at) === keepsFirsts ? value : SKIP,
  };
}

export function filterByConditions(
  conditions: readonly KeyCondition[],
  isAsync: boolean,
): Behaviour[] {
  const flush = (): undefined => void conditions.forEach(({ watch }) => watch.warnIfMismatched());
  if (!isAsync) return [{ callback: predicateOf(conditions, FUSE_AFTER), keeps: true, flush }];
  // A key may be a promise, so the selector runs as the stage's callback, which the run awaits.
  return conditions.map((condition): Behaviour => {
    const test = predicateOf([{ ...condition, keyOf: identity }], FUSE_AFTER);
    return {
      callback: condition.keyOf,
      accept: (value, key, at) => (test(key, at) ? value : SKIP),
      flush,
      use: { selectors: [condition.keyOf], passes: 'some' },
    };
  });
}

export function filterByAlternatives(
  alternatives: readonly (readonly KeyCondition[])[],
  isAsync: boolean,
): Behaviour {
  const flush = (): undefined =>
    void alternatives.flat().forEach(({ watch }) => watch.warnIfMismatched());
  const tests = isAsync
    ? alternatives.map(
        (conditions) => (value: unknown, at: unknown) => meetsAll(conditions, value, at),
      )
    : alternatives.map((conditions) => predicateOf(conditions, FUSE_AFTER));
  // As on a Collection, every alternative sees every element.
  const meetsAny = (value: unknown, at: unknown, from = 0, hasPassed = false): Verdict => {
    for (let i = from; i < tests.length; i++) {
      const verdict = tests[i](value, at);
      if (typeof verdict !== 'boolean')
        return verdict.then((passes) => meetsAny(value, at, i + 1, hasPassed || passes));
      hasPassed ||= verdict;
    }
    return hasPassed;
  };
  return {
    callback: (value, at) => meetsAny(value, at),
    keeps: true,
    flush,
    use: { selectors: alternatives.flat().map(({ keyOf }) => keyOf), passes: 'some' },
  };
}

type Verdict = boolean | Promise<boolean>;

/** Waits only for a key that is a promise. */
function meetsAll(
  conditions: readonly KeyCondition[],
  value: unknown,
  at: unknown,
  from = 0,
): Verdict {
  for (let i = from; i < conditions.length; i++) {
    const { keyOf, test } = conditions[i];
    const key = keyOf(value, at);
    if (isThenable(key))
      return Promise.resolve(key).then(
        (settled) => test(settled) && meetsAll(conditions, value, at, i + 1),
      );
    if (!test(key)) return false;
  }
  return true;
}
