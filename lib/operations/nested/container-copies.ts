// A nested container is never mutated: a write goes to a copy, which replaces it.
import { isCollection, isForeign } from '../../core/identity.js';
import { copyToArray } from '../../storage/arrays.js';
import { isArray } from '../../support/kinds.js';
import { checkKeyedSize, checkListSize } from '../../support/limits.js';
import { copyObject, putProperty } from '../../support/object-copy.js';
import { setValue } from '../writes.js';
import { isTable } from './containers.js';

export function copyContainer(container: object, method: string): object {
  if (isCollection(container)) return container.copyOf();
  if (!isArray(container)) return copyObject(container);
  checkListSize(method, container.length);
  return copyToArray(container, 0, container.length, method);
}

/** `key` must be valid for `target`: for an array, an index up to its length. */
export function putChild(target: object, key: unknown, value: unknown, method: string): void {
  if (isCollection(target)) {
    if (isForeign(target)) target.set(key, value);
    else setValue(target, method, key, value);
  } else if (isTable(target)) {
    checkKeyedSize(method, Map.prototype.set.call(target, key, value).size);
  } else if (Array.isArray(target)) {
    checkListSize(method, (key as number) + 1);
    target[key as number] = value;
  } else {
    putProperty(target, key as PropertyKey, value);
  }
}

/** `target` must have `key`. In an array, the later elements shift down. */
export function removeChild(target: object, key: unknown): void {
  if (isCollection(target)) target.remove(key);
  else if (isTable(target)) Map.prototype.delete.call(target, key);
  else if (Array.isArray(target)) target.splice(key as number, 1);
  else Reflect.deleteProperty(target, key as PropertyKey);
}
