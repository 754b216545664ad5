import { wrongType } from '../support/errors.js';
import { isArray, isObject } from '../support/kinds.js';

type Test = (value: unknown) => boolean;

// `instanceof` would miss primitives, objects with no prototype and arrays from another realm.
const BUILT_IN_TESTS = new Map<unknown, Test>([
  [String, (value) => typeof value === 'string'],
  [Number, (value) => typeof value === 'number'],
  [Boolean, (value) => typeof value === 'boolean'],
  [BigInt, (value) => typeof value === 'bigint'],
  [Symbol, (value) => typeof value === 'symbol'],
  [Function, (value) => typeof value === 'function'],
  [Object, (value) => isObject(value) || typeof value === 'function'],
  [Array, (value) => isArray(value)],
]);

export const isNotNull: Test = (value) => value !== undefined && value !== null;

/** Checks that `type` is a class, and returns a test for its instances. */
export function instanceTestOf(method: string, type: unknown): Test {
  const builtIn = BUILT_IN_TESTS.get(type);
  if (builtIn !== undefined) return builtIn;
  if (typeof type !== 'function' || !canHaveInstances(type as () => unknown))
    throw wrongType(method, 'type', 'a class', type);
  return (value) => value instanceof type;
}

// `instanceof` throws for an arrow function. A bound class has no prototype either, but works.
function canHaveInstances(type: () => unknown): boolean {
  if (isObject(type.prototype)) return true;
  try {
    void ({} instanceof type);
    return true;
  } catch {
    return false;
  }
}
