// What a write takes from one field. All user code runs here, before anything changes: getters, `defineKey`
// functions and the traps of a Proxy. The copies let a caller change a Date or an array and `set` the row again.
import { keyOfValue } from '../rules/defined-keys.js';
import { isArray, isDate, isObject, isSet, timeOf, valuesOfSet } from '../support/kinds.js';
import { METHOD } from './buffers.js';

/** Stands for a key that holds itself, is huge, or whose `defineKey` function throws. Only a query that needs it fails. */
export const UNUSABLE = Symbol('unusable');

const [MAX_DEPTH, MAX_PARTS] = [32, 2 ** 16];

/** The reading of an object. That of any other value is the value itself. */
export class ObjectReading {
  constructor(
    readonly value: object,
    /** A copy of what it is compared by. */
    readonly key: unknown,
    /** The keys of its elements, if it is an array or a Set. */
    readonly items: readonly unknown[] | undefined,
  ) {}
}

export function readingOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  try {
    const budget = { parts: MAX_PARTS };
    const key = copyOfKey(value, 0, budget);
    const items = isSet(key) ? copyOfKey([...valuesOfSet(key)], 0, budget) : key;
    return new ObjectReading(value, key, isArray(items) ? items : undefined);
  } catch {
    return new ObjectReading(value, UNUSABLE, undefined);
  }
}

export const keyIn = (reading: unknown): unknown =>
  isObject(reading) ? (reading as ObjectReading).key : reading;

export const valueIn = (reading: unknown): unknown =>
  isObject(reading) ? (reading as ObjectReading).value : reading;

export const itemsIn = (reading: unknown): readonly unknown[] | undefined =>
  isObject(reading) ? (reading as ObjectReading).items : undefined;

function copyOfKey(value: unknown, depth: number, budget: { parts: number }): unknown {
  if (!isObject(value)) return value;
  const key = keyOfValue(value, METHOD);
  if (!isArray(key)) return isDate(key) ? new Date(timeOf(key)) : key;
  const { length } = key;
  if (depth > MAX_DEPTH || (budget.parts -= length) < 0) throw new RangeError();
  const copy = new Array<unknown>(length);
  for (let i = 0; i < length; i++) copy[i] = copyOfKey(key[i], depth + 1, budget);
  return copy;
}
