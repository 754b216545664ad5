// Warnings for keys that can never be equal, although their user expects them to be.
import { classNameOf } from '../support/errors.js';
import { isArray, isDate, isObject } from '../support/kinds.js';
import { warn, warnOnce } from '../support/warnings.js';
import type { KeyTest } from './conditions.js';
import { hasDefinedKey, keyOfValue } from './defined-keys.js';
import { isMissing } from './order.js';

const EQUALITY_METHODS = ['equals', 'isEqual', 'isSame'];
/** How much of an array key is looked at. It may be very long, or hold itself. */
const [MAX_PARTS, MAX_DEPTH] = [16, 3];
/** A part that this many keys lack is no longer looked for, since those keys are comparable without it. */
const MAX_WITHOUT_PART = 1000;
/** How many of a long list of array keys are looked into. */
export const SAMPLED_KEYS = 32;
const REMEDY = 'Convert one side, with a selector or defineKey';
const seenClasses = new WeakSet<object>();

/** Looks at a key that is about to be compared. Gives false if it is missing, so that the next is looked at. */
export function lookAtKey(key: unknown, method: string): boolean {
  if (isArray(key))
    for (let i = 0; i < key.length && i < MAX_PARTS; i++) lookAtClass(key[i], method);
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
    for (let i = 0; i < a.length && i < b.length && i < MAX_PARTS; i++)
      if (!isArray(a[i])) warnOfTypes(family, method, a[i], b[i]);
  }
  if (types[0] === types[1] || types.includes(undefined)) return;
  const [one, other] = [typeNameOf(a, method), typeNameOf(b, method)];
  const message = `keys of type ${one} never match ${other} values, so none did. ${REMEDY}`;
  warnOnce('KOLLECT_KEY_TYPES', `${family} ${[one, other].sort().join()}`, method, message);
}

function typeNameOf(key: unknown, method: string): string | undefined {
  const type = keyTypeOf(key, method);
  return (type === 'object' && classNameOf(key)) || type;
}

/** Array keys are ordered across the types of their parts, so some may have passed. */
function warnOfPart(place: string, part: unknown, operand: unknown): void {
  const [one, other] = [typeNameOf(part, 'where'), typeNameOf(operand, 'where')];
  const message = `key${place} is of type ${one}, but is compared with ${other} values. ${REMEDY}`;
  warnOnce('KOLLECT_KEY_TYPES', `where part ${[one, other].sort().join()}`, 'where', message);
}

function partsOf(value: unknown): readonly unknown[] {
  const key = keyOfValue(value, 'where');
  return isArray(key) ? key : [];
}

/** Replaces the array keys that a watch will look into with copies, so that each is read only once. */
export function copySampled(operands: unknown[]): void {
  for (let i = 0; i < operands.length && i < SAMPLED_KEYS; i++) {
    const key = keyOfValue(operands[i], 'where');
    if (isArray(key) && key.length <= MAX_PARTS) operands[i] = Array.from(key);
  }
}

/**
 * Follows the keys that one condition of `where` meets, until one is of its operands' type. Each part
 * of an array key has a watch of its own, since any one key may lack some parts.
 */
export class TypeWatch {
  /** Nothing is left to look for. */
  hasPeer: boolean;
  readonly parts: TypeWatch[] = [];
  private first: unknown = undefined;
  private keysOfType = 0;
  private readonly operand: unknown;
  private readonly type: string | undefined;

  /** In an order, numbers and bigints are of one type. */
  constructor(
    operands: readonly unknown[],
    private readonly isOrdered: boolean,
    depth = 0,
  ) {
    this.operand = operands.find((one) => this.typeOf(one) !== undefined);
    const type = this.typeOf(this.operand);
    // Operands of several types show that their user has thought of it.
    this.type = operands.some((one) => (this.typeOf(one) ?? type) !== type) ? undefined : type;
    this.hasPeer = this.type === undefined;
    if (this.type !== 'array' || depth === MAX_DEPTH) return;
    const arrays = operands.slice(0, SAMPLED_KEYS).map(partsOf);
    for (let i = 0; i < MAX_PARTS && arrays.some((array) => i < array.length); i++)
      this.parts.push(
        new TypeWatch(
          arrays.map((array) => array[i]),
          isOrdered,
          depth + 1,
        ),
      );
  }

  /** Whether the first present one of `keys`, or of one of their parts, is of another type than the operands. */
  suspects(keys: readonly unknown[]): boolean {
    if (this.type === undefined) return false;
    const first = keys.find((key) => this.typeOf(key) !== undefined);
    if ((this.typeOf(first) ?? this.type) !== this.type) return true;
    return this.parts.some((part, i) => part.suspects(keys.map((key) => partsOf(key)[i])));
  }

  /** `ifEqual` is what `test` returns for a key that equals an operand, which may not have been sampled. */
  watching(test: KeyTest, ifEqual?: boolean): KeyTest {
    return (key) => {
      if (this.hasPeer) return test(key);
      this.see(key);
      const passes = test(key);
      if (passes === ifEqual && this.typeOf(key) === this.type) this.hasPeer = true;
      return passes;
    };
  }

  /** Call it once every key has been tested. */
  finish(place = ''): void {
    if (this.hasPeer) return;
    if (this.keysOfType > 0) this.parts.forEach((part, i) => part.finish(`${place}[${i}]`));
    else if (place === '') warnOfTypes('where', 'where', this.first, this.operand);
    else if (this.first !== undefined) warnOfPart(place, this.first, this.operand);
  }

  private see(key: unknown): void {
    const type = this.typeOf(key);
    if (type !== this.type) {
      if (type !== undefined) this.first ??= key;
      return;
    }
    this.keysOfType++;
    this.hasPeer = true;
    for (let i = 0; i < this.parts.length; i++) {
      const part = this.parts[i];
      if (part.hasPeer) continue;
      try {
        part.see(partsOf(key)[i]);
      } catch {
        // A defined key can throw for a part that the comparison never reaches.
      }
      if (this.keysOfType >= MAX_WITHOUT_PART && part.keysOfType === 0 && part.first === undefined)
        part.hasPeer = true;
      this.hasPeer &&= part.hasPeer;
    }
  }

  private typeOf(key: unknown): string | undefined {
    const type = keyTypeOf(key, 'where');
    return type === 'bigint' && this.isOrdered ? 'number' : type;
  }
}
