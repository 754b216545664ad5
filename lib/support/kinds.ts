// These tests avoid `instanceof`, which fails for values from another realm (node:vm, Jest).
import { util } from './builtins.js';

const { types } = util;

export const isArray: (value: unknown) => value is readonly unknown[] = Array.isArray;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export const isString = (value: unknown): value is string => typeof value === 'string';

export function isDate(value: unknown): value is Date {
  // The `in` test spares ordinary rows a call into C++.
  return isObject(value) && 'getTime' in value && types.isDate(value);
}

export function timeOf(date: Date): number {
  return Date.prototype.getTime.call(date);
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return types.isMap(value);
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return isObject(value) && 'size' in value && types.isSet(value);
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
  return (
    typeof value === 'object' &&
    value !== null &&
    typeof (value as PromiseLike<unknown>).then === 'function'
  );
}
