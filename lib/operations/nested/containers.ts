// Uniform access to every kind of container that a path can enter.
import { isCollection } from '../../core/identity.js';
import type { AnyCollection } from '../../core/source-types.js';
import { readSource } from '../../core/sources.js';
import { isKeyed, storageOf } from '../../core/state.js';
import { keyGeneration } from '../../rules/defined-keys.js';
import { equal, isComposite } from '../../rules/equality.js';
import { numberNamed, type ParsedPath } from '../../rules/path-steps.js';
import { getProperty } from '../../rules/selectors.js';
import { copyToArray } from '../../storage/arrays.js';
import { typedArrayName } from '../../storage/typed-arrays.js';
import { isArray, isMap, isObject, isPlainObject, isSet } from '../../support/kinds.js';
import { valueFor } from '../read.js';

/** There is no such child, as opposed to one that is `undefined`. */
export const ABSENT: unique symbol = Symbol('absent');

/** A container whose children are its entries, and not its properties. */
type Table = AnyCollection | ReadonlyMap<unknown, unknown>;

export function isTable(value: object): value is Table {
  // The `in` test spares ordinary rows a call into C++.
  return 'size' in value && (isCollection(value) || isMap(value));
}

/** Whether `value` is a plain object, a Map or a keyed collection. */
export function isRecord(value: unknown): value is object {
  if (!isObject(value)) return false;
  if (isCollection(value)) return isKeyed(value);
  return !isArray(value) && (isPlainObject(value) || isMap(value));
}

/** Whether `flattenPaths`, `walk` and `mapLeaves` enter `value`. */
export function isBranch(value: unknown): value is object {
  return isArray(value) || isCollection(value) || isRecord(value);
}

export function entryIn(table: Table, key: unknown, method: string): unknown {
  if (!isCollection(table)) return table.has(key) ? table.get(key) : ABSENT;
  return valueFor(table, method, key, () => ABSENT);
}

/**
 * Resolves a dot string's step to a key: the string itself, or else its number. If the table has
 * neither, it is a number when the table's first key is a number.
 */
export function keyNamed(table: Table, name: string, method: string): unknown {
  const number = numberNamed(name);
  if (number === undefined || entryIn(table, name, method) !== ABSENT) return name;
  return startsWithNumberKey(table) || entryIn(table, number, method) !== ABSENT ? number : name;
}

function startsWithNumberKey(table: Table): boolean {
  if (!isCollection(table)) return typeof table.keys().next().value === 'number';
  if (!isKeyed(table)) return true;
  const storage = storageOf(table);
  const slot = storage.size === 0 ? -1 : storage.slotAt(0);
  return typeof storage.keys?.[slot] === 'number';
}

/** Finds the key of `table` that equals `key`. A Map compares Dates and arrays by identity. */
function equalKeyIn(table: Table, key: unknown, method: string): unknown {
  if (!(isComposite(key) || keyGeneration() > 0) || isCollection(table) || table.has(key))
    return key;
  for (const held of table.keys()) if (equal(held, key, method)) return held;
  return key;
}

/** The key, index or property name that `step` means in `container`, or ABSENT if it is invalid. */
export function keyFor(
  container: object,
  step: unknown,
  { method, isDotString }: ParsedPath,
): unknown {
  if (isTable(container)) {
    return isDotString
      ? keyNamed(container, step as string, method)
      : equalKeyIn(container, step, method);
  }
  if (typeof step === 'string') return isArray(container) ? (numberNamed(step) ?? step) : step;
  return typeof step === 'number' || typeof step === 'symbol' ? step : ABSENT;
}

export function isIndexBelow(key: unknown, limit: number): key is number {
  return Number.isInteger(key) && (key as number) >= 0 && (key as number) < limit;
}

/** Gets an entry, an element or an own property. Writes follow only these. */
export function ownChild(container: object, key: unknown, method: string): unknown {
  if (isTable(container)) return entryIn(container, key, method);
  if (isArray(container)) return isIndexBelow(key, container.length) ? container[key] : ABSENT;
  const name = key as keyof typeof container;
  return Object.hasOwn(container, name) ? container[name] : ABSENT;
}

/** Like `ownChild`, but also runs a class's getters. An inherited method counts as absent. */
export function child(container: object, key: unknown, method: string): unknown {
  const own = ownChild(container, key, method);
  const name = key as string;
  if (own !== ABSENT || isTable(container) || !(name in container)) return own;
  const value = getProperty(container, name);
  if (typeof value === 'function') return ABSENT;
  return value === undefined && name in Object.prototype ? ABSENT : value;
}

export interface Children {
  /** `undefined` where the keys are positions. */
  readonly keys: readonly unknown[] | undefined;
  readonly values: unknown[];
}

/** A snapshot of the entries, the elements, or the own enumerable properties. */
export function childrenOf(container: object, method: string): Children {
  if (isTable(container) && !isCollection(container)) {
    return { keys: [...container.keys()], values: [...container.values()] };
  }
  const holdsElements =
    isArray(container) ||
    isCollection(container) ||
    isSet(container) ||
    typedArrayName(container) !== undefined;
  if (holdsElements) return entriesOfSource(method, 'each value', container);
  const keys = Object.keys(container);
  return { keys, values: keys.map((key) => (container as Record<string, unknown>)[key]) };
}

/** A snapshot of any source that `init` accepts. */
export function entriesOfSource(method: string, argument: string, source: unknown): Children {
  return readSource(method, argument, source, ({ keys, values, size }) => ({
    keys: keys && copyToArray(keys, 0, size),
    values: copyToArray(values, 0, size, method),
  }));
}
