// Warnings for keys that the user expects to match, but that can never be equal.
import { classNameOf } from '../support/errors.js';
import { isArray, isDate, isObject, isSet } from '../support/kinds.js';
import { warn, warnOnce } from '../support/warnings.js';
import type { KeyTest } from './conditions.js';
import { hasDefinedKey, keyOfValue } from './defined-keys.js';
import { isMissing } from './order.js';

const EQUALITY_METHODS = ['equals', 'isEqual', 'isSame'];
/** How much of an array key is inspected. It may be very long, or contain itself. */
const [MAX_PARTS, MAX_DEPTH] = [16, 3];
/** Stop watching a part once this many keys lack it, since they can be compared without it. */
const MAX_WITHOUT_PART = 1000;
/** How many array operands are inspected. */
export const SAMPLED_KEYS = 32;
const REMEDY = 'Convert one side, with a selector or defineKey';
const LIST_REMEDY = "To search inside an array or Set, use 'contains' or 'contains any'";
const checkedClasses = new WeakSet<object>();

/** Warns if the key's class needs `defineKey`. Returns false for a missing key: check the next. */
export function lookAtKey(key: unknown, method: string): boolean {
  if (isArray(key))
    for (let i = 0; i < key.length && i < MAX_PARTS; i++) checkKeyClass(key[i], method);
  else checkKeyClass(key, method);
  return !isMissing(key);
}

function checkKeyClass(key: unknown, method: string): void {
  const prototype = isObject(key) ? (Object.getPrototypeOf(key) as object | null) : null;
  if (prototype === null || checkedClasses.has(prototype) || hasDefinedKey(key)) return;
  checkedClasses.add(prototype);
  const own = EQUALITY_METHODS.find((name) => name in prototype);
  // Collections and sequences, of any copy of the package, have `equals` too.
  if (own === undefined || 'containsAllKeys' in prototype || isDate(key) || isArray(key)) return;
  const name = classNameOf(key) ?? 'TheClass';
  const remedy = `Call defineKey(${name}, toKey) at start-up, or pass a selector that converts the key to a string`;
  const problem = `${name} keys are compared by identity, and their ${own}() method is not called`;
  warn('KOLLECT_IDENTITY_KEY', method, `${problem}. ${remedy}`);
}

/** Keys can be equal only within one of these types. Returns `undefined` for a missing key. */
function keyTypeOf(value: unknown, method: string): string | undefined {
  const key = keyOfValue(value, method);
  if (isMissing(key)) return undefined;
  return !isObject(key) ? typeof key : isArray(key) ? 'array' : isDate(key) ? 'Date' : 'object';
}

/** For two sides that never matched: warns if their first non-missing keys differ in type. */
export function warnOfTypes(
  family: 'join' | 'where',
  method: string,
  a: unknown,
  b: unknown,
): void {
  const types = [keyTypeOf(a, method), keyTypeOf(b, method)];
  if (isArray(a) && isArray(b)) {
    for (let i = 0; i < a.length && i < b.length && i < MAX_PARTS; i++)
      if (!isArray(a[i])) warnOfTypes(family, method, a[i], b[i]);
  }
  if (types[0] === types[1] || types.includes(undefined)) return;
  const [one, other] = [typeNameOf(a, method), typeNameOf(b, method)];
  const remedy = family === 'where' && (isArray(a) || isSet(a)) ? LIST_REMEDY : REMEDY;
  const message = `keys of type ${one} never match ${other} values, so nothing matched. ${remedy}`;
  warnOnce('KOLLECT_KEY_TYPES', `${family} ${[one, other].sort().join()}`, method, message);
}

function typeNameOf(key: unknown, method: string): string | undefined {
  const type = keyTypeOf(key, method);
  return (type === 'object' && classNameOf(key)) || type;
}

/** Array keys are ordered even when their parts differ in type, so some may have matched. */
function warnOfPart(place: string, part: unknown, operand: unknown): void {
  const [one, other] = [typeNameOf(part, 'where'), typeNameOf(operand, 'where')];
  const message = `key${place} is of type ${one}, but is compared with ${other} values. ${REMEDY}`;
  warnOnce('KOLLECT_KEY_TYPES', `where part ${[one, other].sort().join()}`, 'where', message);
}

function partsOf(value: unknown): readonly unknown[] {
  const key = keyOfValue(value, 'where');
  return isArray(key) ? key : [];
}

/** Copies the array operands that a TypeWatch will inspect, so that each is accessed only once. */
export function copySampled(operands: unknown[]): void {
  for (let i = 0; i < operands.length && i < SAMPLED_KEYS; i++) {
    const key = keyOfValue(operands[i], 'where');
    if (isArray(key) && key.length <= MAX_PARTS) operands[i] = Array.from(key);
  }
}

/**
 * Watches the keys that a `where` condition tests, until one has its operands' type. Each part of
 * an array key has its own watch, since a key may lack some parts.
 */
export class TypeWatch {
  /** True once there is nothing to warn about. */
  isSatisfied: boolean;
  readonly parts: TypeWatch[] = [];
  private first: unknown = undefined;
  private keysOfType = 0;
  private readonly operand: unknown;
  private readonly type: string | undefined;

  /** With `isOrdered`, numbers and bigints count as one type. */
  constructor(
    operands: readonly unknown[],
    private readonly isOrdered: boolean,
    depth = 0,
  ) {
    this.operand = operands.find((one) => this.typeOf(one) !== undefined);
    const type = this.typeOf(this.operand);
    // Operands of several types suggest that the user has allowed for mixed keys.
    this.type = operands.some((one) => (this.typeOf(one) ?? type) !== type) ? undefined : type;
    this.isSatisfied = this.type === undefined;
    if (this.type !== 'array' || depth === MAX_DEPTH) return;
    const arrays = operands.slice(0, SAMPLED_KEYS).map(partsOf);
    for (let i = 0; i < MAX_PARTS && arrays.some((array) => i < array.length); i++) {
      const parts = arrays.map((array) => array[i]);
      this.parts.push(new TypeWatch(parts, isOrdered, depth + 1));
    }
  }

  /** Whether the operands are arrays, with which a comparison can throw. */
  get comparesArrays(): boolean {
    return this.type === 'array';
  }

  /** Whether the first non-missing key, or key part, differs in type from the operands. */
  hasMismatch(keys: readonly unknown[]): boolean {
    if (this.type === undefined) return false;
    const first = keys.find((key) => this.typeOf(key) !== undefined);
    if ((this.typeOf(first) ?? this.type) !== this.type) return true;
    return this.parts.some((part, i) => part.hasMismatch(keys.map((key) => partsOf(key)[i])));
  }

  /** Wraps `test`. `ifEqual` is its result for a key that equals an operand, sampled or not. */
  watching(test: KeyTest, ifEqual?: boolean): KeyTest {
    return (key) => {
      if (this.isSatisfied) return test(key);
      this.observe(key);
      const passes = test(key);
      if (passes === ifEqual && this.typeOf(key) === this.type) this.isSatisfied = true;
      return passes;
    };
  }

  /** Call it once every key has been tested. */
  warnIfMismatched(place = ''): void {
    if (this.isSatisfied) return;
    if (this.keysOfType > 0)
      this.parts.forEach((part, i) => part.warnIfMismatched(`${place}[${i}]`));
    else if (place === '') warnOfTypes('where', 'where', this.first, this.operand);
    else if (this.first !== undefined) warnOfPart(place, this.first, this.operand);
  }

  private observe(key: unknown): void {
    const type = this.typeOf(key);
    if (type !== this.type) {
      if (type !== undefined) this.first ??= key;
      return;
    }
    this.keysOfType++;
    this.isSatisfied = true;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      if (part.isSatisfied) continue;
      try {
        part.observe(partsOf(key)[i]);
      } catch {
        // A defined key can throw for a part that the comparison never reaches.
      }
      if (this.keysOfType >= MAX_WITHOUT_PART && part.keysOfType === 0 && part.first === undefined)
        part.isSatisfied = true;
      this.isSatisfied &&= part.isSatisfied;
    }
  }

  private typeOf(key: unknown): string | undefined {
    const type = keyTypeOf(key, 'where');
    return type === 'bigint' && this.isOrdered ? 'number' : type;
  }
}
