import { badArgument } from '../support/errors.js';
import { isDate, isObject, timeOf } from '../support/kinds.js';

/** The property name that stands for a key. */
export function keyText(method: string, key: unknown): string {
  if (typeof key === 'string') return key;
  if (isDate(key) && !Number.isNaN(timeOf(key))) return new Date(timeOf(key)).toISOString();
  if (isObject(key) || typeof key === 'function' || typeof key === 'symbol') {
    throw badArgument('ERR_KOLLECT_KEY_TEXT', method, 'each key', 'a value with a text form', key);
  }
  return String(key);
}
