import { badArgument, withRemedy } from '../support/errors.js';
import { isDate, isObject, timeOf } from '../support/kinds.js';
import { keyOfValue } from './defined-keys.js';

/** The property name that stands for a key. */
export function keyText(method: string, key: unknown): string {
  key = keyOfValue(key, method);
  if (typeof key === 'string') return key;
  if (isDate(key) && !Number.isNaN(timeOf(key))) return new Date(timeOf(key)).toISOString();
  if (isObject(key) || typeof key === 'function' || typeof key === 'symbol') {
    const error = badArgument(
      'ERR_KOLLECT_KEY_TEXT',
      method,
      'each key',
      'a value with a text form',
      key,
    );
    throw withRemedy(
      error,
      'Make rows of the entries first, as in map((value, key) => ({ key, value }))',
    );
  }
  return String(key);
}
