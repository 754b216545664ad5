// Tells a collection from other values, whichever copy of the package made it.
import type { Collection } from '../collection/collection.js';
import { isArray, isObject } from '../support/kinds.js';

/** This copy's collections inherit a property of this name. */
export const OWN = Symbol('own');

const looksLikeCollection = (value: object): boolean =>
  'storageInfo' in value && 'isPacked' in value && typeof value.isPacked === 'function';

export const isOwnCollection = (value: unknown): value is Collection<unknown, unknown> =>
  isObject(value) && OWN in value;

/** Whether `value` is a collection of another copy of this package. */
export const isForeign = (value: object): boolean => !(OWN in value) && looksLikeCollection(value);

export function isCollection(value: unknown): value is Collection<unknown, unknown> {
  return isObject(value) && !isArray(value) && (OWN in value || looksLikeCollection(value));
}
