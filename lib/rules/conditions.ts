// What the operators of `where` mean: each is a test of one key.
import { checkPair } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import { isArray, isDate, isSet, isString, valuesOfSet } from '../support/kinds.js';
import { keyOfValue } from './defined-keys.js';
import { equal } from './equality.js';
import { KeyIndex } from './key-index.js';
import { lookAtKey } from './key-warnings.js';
import { isMissing, plainAscending, unorderable } from './order.js';

export type KeyTest = (key: unknown) => boolean;

export function equalTo(method: string, sought: unknown, wanted: boolean): KeyTest {
  lookAtKey(sought, method);
  return (key) => equal(key, sought, method) === wanted;
}

export function among(method: string, values: ArrayLike<unknown>, wanted = true): KeyTest {
  const index = new KeyIndex();
  for (let i = 0; i < values.length; i++) index.set(values[i], 0, method);
  return (key) => index.get(key, method) >= 0 === wanted;
}

/** Tests whether an array, a Set or a string has some of `values`, or all of them. Any other key fails. */
export function containing(method: string, values: readonly unknown[], needsAll: boolean): KeyTest {
  const ids = new KeyIndex();
  let count = 0;
  for (const value of values) if (ids.claim(value, count, method) === count) count++;
  const sought = values.map((value) => keyOfValue(value, method));
  // Between two strings, `===` is the library's equality.
  const only = values.length === 1 && isString(sought[0]) ? sought[0] : undefined;
  return (value) => {
    const key = keyOfValue(value, method);
    if (isString(key))
      return sought[needsAll ? 'every' : 'some']((part) => isString(part) && key.includes(part));
    const items = isArray(key) ? key : isSet(key) ? [...valuesOfSet(key)] : undefined;
    if (items === undefined) return false;
    const found = needsAll && count > 1 ? new Set<number>() : undefined;
    for (let i = 0; i < items.length; i++) {
      const item = items[i];
      const id =
        only !== undefined && isString(item) ? +(item === only) - 1 : ids.get(item, method);
      if (id >= 0 && (found === undefined || found.add(id).size === count)) return true;
    }
    return needsAll && count === 0;
  };
}

export function startingWith(method: string, prefix: unknown): KeyTest {
  if (prefix === undefined || prefix === null) return () => false;
  if (!isString(prefix)) throw wrongType(method, "the value for 'starts with'", 'a string', prefix);
  return (value) => {
    const key = keyOfValue(value, method);
    return isString(key) && key.startsWith(prefix);
  };
}

const SIGNS = {
  '<': (sign: number) => sign < 0,
  '<=': (sign: number) => sign <= 0,
  '>': (sign: number) => sign > 0,
  '>=': (sign: number) => sign >= 0,
};

/** Tests `key <operator> bound`. A key of another type fails. */
export function bounded(method: string, operator: keyof typeof SIGNS, bound: unknown): KeyTest {
  if (isMissing(bound)) return () => false;
  const type = orderedTypeOf(bound);
  if (type === undefined) throw unorderable(method, 'value', bound);
  const limit = plainAscending.sortKey(bound, method);
  const passes = SIGNS[operator];
  return (value) => {
    const key = keyOfValue(value, method);
    return (
      orderedTypeOf(key) === type &&
      passes(plainAscending.compare(plainAscending.sortKey(key, method), limit))
    );
  };
}

/** Checks the operand of `between`. */
export function endsOf(method: string, value: unknown): [low: unknown, high: unknown] {
  checkPair(method, "the value for 'between'", value);
  const [low, high] = Array.from(value as unknown[], (end) => keyOfValue(end, method));
  const types = [orderedTypeOf(low), orderedTypeOf(high)];
  if (types[0] !== types[1] && !types.includes(undefined)) {
    throw wrongType(method, "the value for 'between'", 'two bounds of the same type', value);
  }
  return [low, high];
}

export function between(method: string, low: unknown, high: unknown): KeyTest {
  const [fromLow, toHigh] = [bounded(method, '>=', low), bounded(method, '<=', high)];
  return (key) => fromLow(key) && toHigh(key);
}

/** Returns `undefined` for a missing or unorderable key. */
function orderedTypeOf(key: unknown): string | undefined {
  if (isMissing(key)) return undefined;
  const type = typeof key;
  if (type === 'number' || type === 'bigint') return 'number';
  if (type === 'string' || type === 'boolean') return type;
  return isArray(key) ? 'array' : isDate(key) ? 'date' : undefined;
}
