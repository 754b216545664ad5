import { isComposite } from '../values/equality.js';
import { wrongType } from '../values/errors.js';
import { isArray, isIterable, isMap, isPlainObject } from '../values/kinds.js';
import { checkKeyedSize, checkListSize } from '../values/limits.js';
import { typedArrayName, type Values } from './columns.js';
import { KeyedStorage } from './keyed-storage.js';
import { ListStorage } from './list-storage.js';
import type { Storage } from './storage.js';

/** Storage for anything but a Collection. Arrays and typed arrays are borrowed; the rest is copied. */
export function storageFrom(
  method: string,
  argument: string,
  source: unknown,
): Storage<unknown, unknown> {
  if (isArray(source) || typedArrayName(source) !== undefined) {
    const values = source as Values<unknown>;
    checkListSize(method, values.length);
    return new ListStorage(values, 'borrowed');
  }
  if (isMap(source)) return fromMap(method, source);
  if (isIterable(source)) return new ListStorage(drain(method, source));
  if (isPlainObject(source) && !(Symbol.asyncIterator in source)) {
    const keys = Object.keys(source);
    checkKeyedSize(method, keys.length);
    return new KeyedStorage(
      keys,
      keys.map((key) => source[key]),
    );
  }
  throw wrongType(method, argument, 'an iterable, a Map or a plain object', source);
}

function fromMap<V, K>(method: string, map: ReadonlyMap<K, V>): KeyedStorage<V, K> {
  checkKeyedSize(method, map.size);
  const keys = [...map.keys()];
  const values = [...map.values()];
  if (!keys.some(isComposite)) return new KeyedStorage(keys, values);
  // Dates and arrays that a Map tells apart may be equal here.
  const storage = new KeyedStorage<V, K>([], []);
  keys.forEach((key, i) => storage.set(key, values[i], method));
  return storage;
}

function drain<V>(method: string, source: Iterable<V>): V[] {
  const values: V[] = [];
  for (const value of source) {
    checkListSize(method, values.length + 1);
    values.push(value);
  }
  return values;
}
