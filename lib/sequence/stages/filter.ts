import { isNotNull } from '../../rules/instances.js';
import { KeyIndex } from '../../rules/key-index.js';
import { SKIP, type Behaviour, type Visitor } from '../runtime/run.js';
import { visitorOf } from './basics.js';

export const withoutNulls: Behaviour = { callback: isNotNull, keeps: true };

export function filtering(method: string, predicate: unknown, keeps = true): Behaviour {
  return { callback: visitorOf(method, 'predicate', predicate), keeps };
}

export function optionalFiltering(method: string, predicate: unknown): Behaviour[] {
  return predicate === undefined ? [] : [filtering(method, predicate)];
}

/** Passes on the first element with each key, or with `keepsFirsts` false all the others. */
export function skippingRepeats(method: string, keyOf?: Visitor, keepsFirsts = true): Behaviour {
  const seen = new KeyIndex();
  return {
    callback: keyOf,
    accept: (value, key, at) =>
      (seen.claim(key, at, method) === at) === keepsFirsts ? value : SKIP,
  };
}
