import { inspect } from 'node:util';
import { expect } from 'vitest';

/** Checks a dense, plain array against `expected` with Object.is. Quick on long arrays. */
export function expectSame(actual, expected) {
  expect(Object.getPrototypeOf(actual)).toBe(Array.prototype);
  expect(actual.length).toBe(expected.length);
  for (let i = 0; i < actual.length; i++) {
    if (!(i in actual) || !Object.is(actual[i], expected[i])) {
      expect.fail(`at ${i}: expected ${inspect(expected[i])}, got ${inspect(actual[i])}`);
    }
  }
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  return expect.fail('expected an error');
}

/** `code` is given without its ERR_KOLLECT_ prefix. */
export function expectError(action, errorClass, code, message) {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(errorClass);
  expect(error.code).toBe(`ERR_KOLLECT_${code}`);
  expect(error.message).toMatch(message);
}
