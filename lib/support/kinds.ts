// These tests avoid `instanceof`, which fails for values from another realm (node:vm, Jest).
import { util } from './builtins.js';

const { types } = util;
// eslint-disable-next-line @typescript-eslint/unbound-method
const { getTime } = Date.prototype;

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export const isString = (value: unknown): value is string => typeof value === 'string';

let hasSeenFakeDate = false;

export function isDate(value: unknown): value is Date {
  if (!isObject(value) || !('getTime' in value)) return false;
  if (hasSeenFakeDate) return types.isDate(value);
  // `getTime` throws for anything but a Date. That beats a call into C++, unless it throws often.
  try {
    getTime.call(value);
    return true;
  } catch {
    hasSeenFakeDate = true;
    return false;
  }
}

export function timeOf(date: Date): number {
  return getTime.call(date);
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return types.isMap(value);
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return isObject(value) && 'size' in value && types.isSet(value);
}

/** Its elements, whatever a subclass iterates. */
export const valuesOfSet = (set: ReadonlySet<unknown>): Iterable<unknown> =>
  Set.prototype.values.call(set);

export function isPath(value: unknown): value is string | URL {
  return isString(value) || (isObject(value) && 'href' in value && 'protocol' in value);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
}

/** Whether `value` is the `Object.prototype` of any realm. */
export function isObjectPrototype(value: object): boolean {
  return (
    value === Object.prototype ||
    (Object.getPrototypeOf(value) === null && Object.hasOwn(value, 'isPrototypeOf'))
  );
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  // node:querystring and some drivers put an empty, bare prototype between their rows and null.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function';
}
