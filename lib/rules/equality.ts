import { isArray, isDate, isObject, timeOf } from '../support/kinds.js';
import { checkKeyArray } from '../support/limits.js';
import { hasDefinedKey, keyOfValue } from './defined-keys.js';

/** Whether `value` can equal something other than itself: true for Dates, arrays and defined keys. */
export function isComposite(value: unknown): boolean {
  return isObject(value) && (isArray(value) || isDate(value) || hasDefinedKey(value));
}

/** Compares as `Set` does, except Dates by time and arrays element by element. */
export function equal(a: unknown, b: unknown, method: string, depth = 1): boolean {
  a = keyOfValue(a, method);
  b = keyOfValue(b, method);
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return a !== a && b !== b;
  if (!isArray(a)) return isDate(a) && isDate(b) && Object.is(timeOf(a), timeOf(b));
  if (!isArray(b)) return false;
  const { length } = a;
  if (length !== b.length) return false;
  checkKeyArray(method, depth, length);
  for (let i = 0; i < length; i++) {
    if (!equal(a[i], b[i], method, depth + 1)) return false;
  }
  return true;
}
