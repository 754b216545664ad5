import { badArgument, withRemedy } from '../support/errors.js';
import { isDate, isObject, timeOf } from '../support/kinds.js';
import { keyOfValue } from './defined-keys.js';
import { numberNamed } from './path-steps.js';

/** Converts a key to a property name. */
export function keyText(method: string, key: unknown): string {
  key = keyOfValue(key, method);
  if (typeof key === 'string') return key;
  if (isDate(key) && !Number.isNaN(timeOf(key))) return new Date(timeOf(key)).toISOString();
  if (!isObject(key) && typeof key !== 'function' && typeof key !== 'symbol') return String(key);
  const expected = 'a value with a text form, such as a string, a number or a valid Date';
  const remedy =
    'Convert the entries to a list first, for example with map((value, key) => ({ key, value }))';
  throw withRemedy(badArgument('ERR_KOLLECT_KEY_TEXT', method, 'each key', expected, key), remedy);
}

/** The key as an array index, if it is one or is the string form of one. */
function indexNamed(key: unknown): number | undefined {
  const number =
    typeof key === 'string' || typeof key === 'bigint' ? numberNamed(String(key)) : key;
  return typeof number === 'number' && number === number >>> 0 && number < 2 ** 32 - 1
    ? number
    : undefined;
}

/** Counts the keys that an object would store as named properties rather than as indexes. */
export function countNames(keys: readonly unknown[], method: string): number {
  let count = 0;
  for (const key of keys) if (indexNamed(keyOfValue(key, method)) === undefined) count++;
  return count;
}
