import { blocking, run } from '../algorithms/driver.js';
import { selectFirsts } from '../algorithms/group.js';
import { read } from '../core/access.js';
import { isOwnCollection } from '../core/identity.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { isComposite } from '../rules/equality.js';
import { countNames, keyText } from '../rules/key-text.js';
import { lookAtKey } from '../rules/key-warnings.js';
import { plainAscending } from '../rules/order.js';
import { identity } from '../rules/selectors.js';
import { arrayKindOf, elementOf } from '../storage/array-kind.js';
import type { View } from '../storage/view.js';
import { badArgument } from '../support/errors.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { checkDepth, checkKeyedSize, checkNameCount, MAX_NAMES } from '../support/limits.js';
import { putProperty } from '../support/object-copy.js';
import { Template } from '../support/template.js';

export function objectOf<V, K>(view: View<V, K>): Record<string, V> {
  const { values, size, method, keys } = view;
  checkKeyedSize(method, size);
  const indexes = keys && ascendingIndexes(keys);
  if (size > MAX_NAMES) checkNameCount(method, countNames(keys ?? [], method));
  checkFits(method, size, 'elements');
  if (indexes !== undefined)
    return indexLoop.copyForKind(arrayKindOf(values))(indexes, values, size);
  const object: Record<string, V> = {};
  // Keys of one type cannot share their text, and numbers are faster left as they are.
  const type = typeof view.keyAt(0);
  const uniform =
    (type === 'string' || type === 'number') && (keys?.every((key) => typeof key === type) ?? true);
  for (let i = 0; i < size; i++) {
    const key = view.keyAt(i);
    if (uniform && typeof key === 'number') {
      object[key] = elementOf(values, i);
      continue;
    }
    const name = keyText(method, key);
    if (!uniform && Object.hasOwn(object, name)) {
      throw badArgument(
        'ERR_KOLLECT_KEY_TEXT',
        method,
        'each key',
        'unlike the others as text',
        key,
      );
    }
    putProperty(object, name, elementOf(values, i));
  }
  return object;
}

/**
 * The positions of `keys` in ascending order, if all are array indexes. An object lists those in
 * that order anyway, and V8 keeps them out of a hash table when they arrive in it.
 */
function ascendingIndexes(keys: readonly unknown[]): Indexes | undefined {
  const numbers = scratch.float64(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'number' || key !== key >>> 0 || key >= 2 ** 31) return undefined;
    numbers[i] = key;
  }
  return { numbers, order: kernels.orderNumbers(numbers, keys.length, plainAscending) };
}

interface Indexes {
  readonly numbers: Float64Array;
  readonly order: Uint32Array;
}

const indexLoop = new Template(
  <V>({ numbers, order }: Indexes, values: ArrayLike<V>, size: number) => {
    const object: Record<string, V> = {};
    for (let i = 0; i < size; i++) object[numbers[order[i]] | 0] = values[order[i]];
    return object;
  },
);

export function setOf<V, K>(view: View<V, K>): Set<V> {
  const { values, size, method } = view;
  const set = new Set<V>();
  const guard = new HeapGuard(method);
  for (let i = 0; i < size && !lookAtKey(elementOf(values, i), method);) i++;
  for (let i = 0; i < size; i++) {
    const value = elementOf(values, i);
    if (isComposite(value)) return setOfDistinct(view);
    const before = set.size;
    if (set.add(value).size > before) guard.keepKey(undefined, before + 1);
    checkKeyedSize(method, set.size);
  }
  return set;
}

// A Set alone would keep equal Dates and arrays apart.
function setOfDistinct<V, K>(view: View<V, K>): Set<V> {
  const firsts = run(selectFirsts(blocking, view, identity));
  checkKeyedSize(view.method, firsts.count);
  const distinct = view.valuesAt(firsts.positions, 0, firsts.count);
  return new Set(distinct);
}

/** JSON.stringify gets a new array from each `toJSON`, so it cannot see collections in a cycle. */
export function checkNesting<V, K>({ values, size, method }: View<V, K>, depth = 1): void {
  checkDepth(method, depth);
  for (let i = 0; i < size; i++) {
    const value = elementOf(values, i);
    if (isOwnCollection(value)) read(value, method, (inner) => checkNesting(inner, depth + 1));
  }
}

/** A list as an array, and a keyed collection as an object. */
export function jsonOf<V, K>(view: View<V, K>): V[] | Record<string, V> {
  return view.keys === undefined ? view.toArray() : objectOf(view);
}
