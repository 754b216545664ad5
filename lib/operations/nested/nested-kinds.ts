// How deep equality sees a value: as a list, as keyed, as a Set, or as a leaf.
import { read } from '../../core/access.js';
import { isCollection } from '../../core/identity.js';
import { fromObject, storageFrom, valuesIn } from '../../core/sources.js';
import { isKeyed } from '../../core/state.js';
import type { KeyedStorage } from '../../storage/keyed-storage.js';
import { typedArrayName } from '../../storage/typed-arrays.js';
import { isArray, isMap, isObject, isPlainObject, isSet } from '../../support/kinds.js';
import { checkListSize } from '../../support/limits.js';

export function nestedKindOf(value: unknown): 'list' | 'keyed' | 'set' | 'leaf' {
  if (!isObject(value)) return 'leaf';
  if (isArray(value)) return 'list';
  if (isPlainObject(value)) return 'keyed';
  if (isCollection(value)) return isKeyed(value) ? 'keyed' : 'list';
  if (typedArrayName(value) !== undefined) return 'list';
  return isMap(value) ? 'keyed' : isSet(value) ? 'set' : 'leaf';
}

// A Collection is copied, because pinning it would use several stack frames for each level.

export function elementsOf(method: string, list: object): ArrayLike<unknown> {
  if (isCollection(list)) return valuesIn(method, 'other', list);
  checkListSize(method, (list as ArrayLike<unknown>).length);
  return list as ArrayLike<unknown>;
}

export function entriesOf(method: string, keyed: object): KeyedStorage<unknown, unknown> {
  if (isPlainObject(keyed)) return fromObject(method, keyed);
  const storage = isCollection(keyed)
    ? read(keyed, method, ({ storage, size }) => storage.slice(0, size))
    : storageFrom(method, 'other', keyed);
  return storage as KeyedStorage<unknown, unknown>;
}
