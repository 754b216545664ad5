// `defineKey`: instances that are compared, hashed and ordered by a key.
import { checkFunction } from '../support/checks.js';
import { badArgument, classNameOf, wrongType } from '../support/errors.js';
import { isArray, isDate, isObject, isObjectPrototype } from '../support/kinds.js';
import { checkDepth, checkKeyedSize } from '../support/limits.js';
import type { OrderKey } from './order-options.js';

type ToKey = (instance: never) => unknown;

const definitions = new Map<object, ToKey>();
/** Caches the nearest definition for each prototype, or `null`. */
let inherited = new WeakMap<object, ToKey | null>();
let generation = 0;

/**
 * Makes kollect compare the instances of a class by a key instead of by identity. Wherever kollect
 * compares, hashes or sorts an instance of `type` or of a subclass, it uses the result of
 * `toKey(instance)`. Results still contain the original instances.
 *
 * Call `defineKey` at start-up. The definition applies to the whole of the current thread, and a
 * later call for the same class replaces it.
 *
 * @family create
 *
 * @example
 * class UserId { constructor(readonly hex: string) {} }
 * defineKey(UserId, (id) => id.hex);
 * Collection.of(new UserId('a1'), new UserId('a1')).distinct().size; // => 1
 */
export function defineKey<T extends object>(
  type: (abstract new (...args: never) => T) | { readonly prototype: T },
  toKey: (instance: T) => OrderKey,
): void;
export function defineKey(type: unknown, toKey: ToKey): void {
  const prototype: unknown = typeof type === 'function' ? type.prototype : undefined;
  // Arrays make up keys, and plain objects are rows, so neither can be redefined.
  if (!isObject(prototype) || isObjectPrototype(prototype) || isArray(prototype))
    throw wrongType('defineKey', 'type', 'a class other than Object and Array', type);
  checkFunction('defineKey', 'toKey', toKey);
  definitions.set(prototype, toKey);
  inherited = new WeakMap();
  generation++;
}

/** Counts the calls to `defineKey`, so that an older index knows to rebuild. @internal */
export function keyGeneration(): number {
  return generation;
}

function definitionFor(prototype: object | null): ToKey | null {
  if (prototype === null) return null;
  let toKey = inherited.get(prototype);
  if (toKey === undefined) {
    toKey =
      definitions.get(prototype) ??
      definitionFor(Object.getPrototypeOf(prototype) as object | null);
    inherited.set(prototype, toKey);
  }
  return toKey;
}

/** @internal */
export function hasDefinedKey(value: unknown): boolean {
  return (
    generation > 0 &&
    isObject(value) &&
    definitionFor(Object.getPrototypeOf(value) as object | null) !== null
  );
}

/** The defined key of `value`, or `value` itself if it has none. @internal */
export function keyOfValue(value: unknown, method: string): unknown {
  return generation > 0 && hasDefinedKey(value) ? resolved(value, value, method, 1) : value;
}

let parts = 0;

/** Resolves `part`, which is `instance` or a part of its key. */
function resolved(part: unknown, instance: unknown, method: string, depth: number): unknown {
  if (!isObject(part) && typeof part !== 'symbol' && typeof part !== 'function') return part;
  checkDepth(method, depth);
  // Arrays that share subarrays can expand exponentially.
  checkKeyedSize(method, (parts = depth === 1 ? 0 : parts + (isArray(part) ? part.length : 1)));
  const toKey = isObject(part) ? definitionFor(Object.getPrototypeOf(part) as object | null) : null;
  const key = toKey === null ? part : toKey(part as never);
  if (key !== part) return resolved(key, part, method, depth + 1);
  if (isDate(key)) return key;
  if (isArray(key)) return Array.from(key, (inner) => resolved(inner, instance, method, depth + 1));
  const argument = `the key that defineKey gives for ${classNameOf(instance) ?? 'an instance'}`;
  const expected = 'a boolean, number, bigint, Date, string or array of those';
  throw badArgument('ERR_KOLLECT_UNORDERABLE', method, argument, expected, key);
}
