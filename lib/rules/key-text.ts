import { badArgument, withRemedy } from '../support/errors.js';
import { isDate, isObject, timeOf } from '../support/kinds.js';
import { keyOfValue } from './defined-keys.js';
import { numberNamed } from './path-steps.js';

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

/** The array index that a key is or spells, if any. */
export function indexNamed(key: unknown): number | undefined {
  const number =
    typeof key === 'string' || typeof key === 'bigint' ? numberNamed(String(key)) : key;
  return typeof number === 'number' && number === number >>> 0 && number < 2 ** 32 - 1
    ? number
    : undefined;
}

/** How many of `keys` an object would hold under names, and not as indexes. */
export function countNames(keys: readonly unknown[], method: string): number {
  let count = 0;
  for (const key of keys) if (indexNamed(keyOfValue(key, method)) === undefined) count++;
  return count;
}
