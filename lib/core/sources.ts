import { keyedFrom } from '../algorithms/group.js';
import { isComposite } from '../rules/equality.js';
import { checkIfString } from '../rules/suspicious-calls.js';
import { copyToArray } from '../storage/arrays.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import { typedArrayName, type Values } from '../storage/typed-arrays.js';
import { viewing, type View } from '../storage/view.js';
import { wrongType } from '../support/errors.js';
import {
  isArray,
  isIterable,
  isMap,
  isObject,
  isPlainObject,
  isThenable,
} from '../support/kinds.js';
import { checkKeyedSize, checkListSize } from '../support/limits.js';
import { Pile } from '../support/long-arrays.js';
import { isCollection } from './identity.js';
import { storageOf } from './state.js';

/**
 * Storage for anything but a Collection. Arrays and typed arrays are borrowed; the rest is copied.
 * No more than `limit` values are read from an iterable, which may be endless.
 */
export function storageFrom(
  method: string,
  argument: string,
  source: unknown,
  limit?: number,
): Storage<unknown, unknown> {
  if (isArray(source) || typedArrayName(source) !== undefined) {
    const values = source as Values<unknown>;
    checkListSize(method, values.length);
    return new ListStorage(values, true);
  }
  if (isMap(source)) return fromMap(method, source);
  if (isIterable(source)) return new ListStorage(valuesUpTo(method, source, limit));
  if (isRecordSource(source) && (READ_INSTANCES.includes(method) || !isInstance(source)))
    return fromObject(method, source);
  throw wrongType(method, argument, 'an iterable, a Map or a plain object', source);
}

/** Any other method that is given an instance, as in `removeAll(id)`, was meant to get it in an array. */
const READ_INSTANCES = ['init', 'from', 'equals'];

function isInstance(record: object): boolean {
  return (
    !isPlainObject(record) && Object.getPrototypeOf(record) !== Object.getPrototypeOf(process.env)
  );
}

/** Whether `value` is read by its own properties: a plain object, `process.env`, or an instance of an ordinary class. */
export function isRecordSource(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Symbol.asyncIterator in value) return false;
  return (
    isPlainObject(value) ||
    (Object.prototype.toString.call(value) === '[object Object]' && !isThenable(value))
  );
}

export function fromObject<V>(method: string, object: Record<string, V>): KeyedStorage<V, unknown> {
  const keys = Object.keys(object);
  checkKeyedSize(method, keys.length);
  const values = keys.map((key) => object[key]);
  return new KeyedStorage<V, unknown>(keys, values);
}

function fromMap<V, K>(method: string, map: ReadonlyMap<K, V>): KeyedStorage<V, K> {
  checkKeyedSize(method, map.size);
  const keys = [...map.keys()];
  const values = [...map.values()];
  // Dates and arrays that a Map tells apart may be equal here.
  return keys.some(isComposite) ? keyedFrom(method, keys, values) : new KeyedStorage(keys, values);
}

/** The values of an iterable, or its first `limit`. */
function valuesUpTo<V>(method: string, source: Iterable<V>, limit = Infinity): V[] {
  const pile = new Pile<V>(method);
  if (limit > 0) for (const value of source) if (pile.push(value) === limit) break;
  return pile.values;
}

/** Storage for a new collection of whatever `init` takes: shared, borrowed or copied. */
export function acquire(
  method: string,
  argument: string,
  source: unknown,
): Storage<unknown, unknown> {
  return isCollection(source)
    ? storageOf(source).share(method)
    : storageFrom(method, argument, source);
}

/** As `read`, for an argument that may be whatever `init` takes. */
export function readSource<R>(
  method: string,
  argument: string,
  source: unknown,
  body: (view: View<unknown, unknown>) => R,
  limit?: number,
): R {
  checkIfString(method, argument, source);
  const storage = isCollection(source)
    ? storageOf(source)
    : storageFrom(method, argument, source, limit);
  return viewing(storage, method, body);
}

/** A copy of the values of whatever `init` takes. */
export function valuesIn(method: string, argument: string, source: unknown): unknown[] {
  return readSource(method, argument, source, (view) => view.toArray());
}

/** A copy of a keyed argument's keys, or of any other's values. */
export function keysIn(method: string, source: unknown): unknown[] {
  return readSource(method, 'keys', source, ({ keys, values, size }) => {
    return copyToArray(keys ?? values, 0, size, method);
  });
}
