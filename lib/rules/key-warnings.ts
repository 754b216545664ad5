// Warnings for keys that can never be equal, although their user expects them to be.
import { classNameOf } from '../support/errors.js';
import { isArray, isDate, isObject } from '../support/kinds.js';
import { warn, warnOnce } from '../support/warnings.js';
import type { KeyTest } from './conditions.js';
import { hasDefinedKey, keyOfValue } from './defined-keys.js';
import { isMissing } from './order.js';

const EQUALITY_METHODS = ['equals', 'isEqual', 'isSame'];
const seenClasses = new WeakSet<object>();

/** Looks at a key that is about to be compared. Gives false if it is missing, so that the next is looked at. */
export function lookAtKey(key: unknown, method: string): boolean {
  if (isArray(key)) for (let i = 0; i < key.length && i < 16; i++) lookAtClass(key[i], method);
  else lookAtClass(key, method);
  return !isMissing(key);
}

function lookAtClass(key: unknown, method: string): void {
  const prototype = isObject(key) ? (Object.getPrototypeOf(key) as object | null) : null;
  if (prototype === null || seenClasses.has(prototype) || hasDefinedKey(key)) return;
  seenClasses.add(prototype);
  const own = EQUALITY_METHODS.find((name) => name in prototype);
  // Collections and sequences, of any copy of the package, have `equals` too.
  if (own === undefined || 'containsAllKeys' in prototype || isDate(key) || isArray(key)) return;
  const name = classNameOf(key) ?? 'TheClass';
  const remedy = `Call defineKey(${name}, toKey) at start-up, or give a selector that makes text of it`;
  warn(
    'KOLLECT_IDENTITY_KEY',
    method,
    `each ${name} equals only itself, although the class has ${own}(). ${remedy}`,
  );
}

/** The type of a key, within which it can be equal. `undefined` for a missing one. */
export function keyTypeOf(value: unknown, method: string): string | undefined {
  const key = keyOfValue(value, method);
  if (isMissing(key)) return undefined;
  return !isObject(key) ? typeof key : isArray(key) ? 'array' : isDate(key) ? 'Date' : 'object';
}

/** Warns if the first present keys of two sides that never matched differ in type. */
export function warnOfTypes(
  family: 'join' | 'where',
  method: string,
  a: unknown,
  b: unknown,
): void {
  const types = [keyTypeOf(a, method), keyTypeOf(b, method)];
  if (isArray(a) && isArray(b)) {
    for (let i = 0; i < a.length && i < b.length && i < 16; i++)
      if (!isArray(a[i])) warnOfTypes(family, method, a[i], b[i]);
  }
  if (types[0] === types[1] || types.includes(undefined)) return;
  const [one, other] = [a, b].map(
    (key, i) => (types[i] === 'object' && classNameOf(key)) || types[i],
  );
  const message = `keys of type ${one} never match ${other} values, so none did. Convert one side, with a selector or defineKey`;
  warnOnce('KOLLECT_KEY_TYPES', `${family} ${[one, other].sort().join()}`, method, message);
}

/** Follows the keys that one condition of `where` meets, until one is of its operand's type. */
export class TypeWatch {
  hasPeer: boolean;
  private first: unknown = undefined;
  private readonly type: string | undefined;

  /** In an order, numbers and bigints are of one type. */
  constructor(
    private readonly operand: unknown,
    private readonly isOrdered: boolean,
  ) {
    this.type = this.typeOf(operand);
    this.hasPeer = this.type === undefined;
  }

  /** Whether `key` is present, and of another type than the operand. */
  isStranger(key: unknown): boolean {
    return this.type !== undefined && (this.typeOf(key) ?? this.type) !== this.type;
  }

  watching(test: KeyTest): KeyTest {
    return (key) => {
      if (!this.hasPeer) this.see(key);
      return test(key);
    };
  }

  /** Call it once every key has been tested. */
  finish(): void {
    if (!this.hasPeer) warnOfTypes('where', 'where', this.first, this.operand);
  }

  private see(key: unknown): void {
    const type = this.typeOf(key);
    if (type === this.type) this.hasPeer = true;
    else if (type !== undefined) this.first ??= key;
  }

  private typeOf(key: unknown): string | undefined {
    const type = keyTypeOf(key, 'where');
    return type === 'bigint' && this.isOrdered ? 'number' : type;
  }
}
