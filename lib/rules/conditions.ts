// What the operators of `where` mean: each is a test of one key.
import { checkPair } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import { isArray, isDate } from '../support/kinds.js';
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
    throw wrongType(method, "the value for 'between'", 'two ends of one type', value);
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
