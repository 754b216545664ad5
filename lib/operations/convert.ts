import { read } from '../core/access.js';
import { isOwnCollection } from '../core/identity.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { isComposite } from '../rules/equality.js';
import { KeyIndex } from '../rules/key-index.js';
import { countNames, keyText } from '../rules/key-text.js';
import { lookAtKey } from '../rules/key-warnings.js';
import { plainAscending } from '../rules/order.js';
import { elementOf, isUnboxed } from '../storage/array-kind.js';
import type { Values } from '../storage/typed-arrays.js';
import type { View } from '../storage/view.js';
import { badArgument } from '../support/errors.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { checkDepth, checkKeyedSize, checkNameCount, MAX_NAMES } from '../support/limits.js';
import { putProperty } from '../support/object-copy.js';

export function objectOf<V, K>(view: View<V, K>): Record<string, V> {
  const { values, size, method, keys } = view;
  checkKeyedSize(method, size);
  if (size > MAX_NAMES) checkNameCount(method, countNames(keys ?? [], method));
  checkFits(method, size, 'elements');
  const object: Record<string, V> = {};
  if (typeof keys?.[0] === 'number' && putAtIndexes(object, keys, values)) return object;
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
      const expected = 'unique when converted to a string';
      throw badArgument('ERR_KOLLECT_KEY_TEXT', method, 'each key', expected, key);
    }
    putProperty(object, name, elementOf(values, i));
  }
  return object;
}

/** Fills `object` if every key is an array index. In ascending order, V8 needs no hash table for them. */
function putAtIndexes<V>(
  object: Record<string, V>,
  keys: readonly unknown[],
  values: Values<V>,
): boolean {
  const indexes = scratch.float64(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'number' || key !== (key & 0x7fffffff)) return false;
    indexes[i] = key;
  }
  const order = kernels.orderNumbers(indexes, keys.length, plainAscending);
  // Unboxed numbers get a read that meets no boxed array.
  const unboxed = isUnboxed(values);
  for (let i = 0; i < keys.length; i++)
    object[indexes[order[i]] | 0] = unboxed ? values[order[i]] : values[order[i]];
  return true;
}

/** Collects a Set of distinct values. A Set alone would keep equal Dates and arrays apart. */
export class SetBuilder {
  readonly set = new Set<unknown>();
  private readonly guard: HeapGuard;
  /** Made at the first Date, array or defined key. */
  private index: KeyIndex | undefined = undefined;
  private hasCheckedKey = false;

  constructor(private readonly method: string) {
    this.guard = new HeapGuard(method);
  }

  add(value: unknown, position: number): void {
    const { set, method } = this;
    this.hasCheckedKey ||= lookAtKey(value, method);
    if (this.index === undefined && isComposite(value)) {
      this.index = new KeyIndex(this.guard);
      for (const held of set) this.index.set(held, 0, method);
    }
    if (this.index !== undefined && this.index.claim(value, position + 1, method) <= position)
      return;
    const { size } = set;
    if (set.add(value).size === size) return;
    checkKeyedSize(method, size + 1);
    this.guard.keepKey(value, size + 1);
  }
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
