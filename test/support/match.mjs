import { inspect } from 'node:util';
import { Collection } from 'kollect';
import { expect } from 'vitest';
import { Model } from './model.mjs';

const show = (value) => inspect(value, { maxArrayLength: 12, breakLength: Infinity });
const differs = (actual, expected) => `: expected ${show(expected)}, got ${show(actual)}`;
const under = (step, found) => found && step + found;

function collectionDifference(actual, expected) {
  if (!(actual instanceof Collection)) return differs(actual, expected);
  const found =
    under('.isPacked', difference(actual.isPacked(), !expected.isKeyed)) ??
    under('.size', difference(actual.size, expected.size)) ??
    under('.values', difference(actual.toArray(), expected.values));
  if (found || !expected.isKeyed) return found;
  // The index behind get() can go stale while the order stays right.
  const probes = expected.size > 0 ? [0, expected.size >> 1, expected.size - 1] : [];
  const items = probes.map((i) => expected.items[i]);
  const looked = items.map(([, key]) => [actual.get(key), key]);
  return (
    under('.keys', difference(actual.keys().toArray(), expected.keys)) ??
    under('.get', difference(looked, items))
  );
}

function difference(actual, expected) {
  if (Object.is(actual, expected)) return undefined;
  if (expected instanceof Model) return collectionDifference(actual, expected);
  // Primitives count as frozen too.
  if (Object.isFrozen(expected) || Object.isFrozen(actual)) return differs(actual, expected);
  if (Object.getPrototypeOf(actual) !== Object.getPrototypeOf(expected)) {
    return differs(actual, expected);
  }
  if (!Array.isArray(expected)) {
    const contents = (x) => (Symbol.iterator in x ? [...x] : Object.entries(x));
    return difference(contents(actual), contents(expected));
  }
  if (actual.length !== expected.length) return `.length${differs(actual.length, expected.length)}`;
  for (let i = 0; i < expected.length; i++) {
    if (actual[i] === undefined && !(i in actual)) return `[${i}]: a hole`;
    const found = difference(actual[i], expected[i]);
    if (found) return `[${i}]${found}`;
  }
  return undefined;
}

/**
 * Compares a Collection with a Model, primitives and frozen objects with Object.is, and other
 * containers by their contents. Input values are frozen, so an equal stand-in does not pass.
 */
export function expectMatch(actual, expected, label = 'result') {
  const found = difference(actual, expected);
  if (found) expect.fail(label + found);
}
