import { isMap, isObjectPrototype, isPlainObject } from './kinds.js';
import { codeOf } from './source-text.js';

type Properties = Record<PropertyKey, unknown>;

/** Whether a copy would work. The state of built-ins and `#private` members cannot be copied. */
export function canCopy(object: object): boolean {
  if (isPlainObject(object)) return true;
  const isOrdinary = isMap(object) || Object.prototype.toString.call(object) === '[object Object]';
  return isOrdinary && !hasPrivateMembers(object);
}

const usesPrivateNames = new WeakMap<object, boolean>();

// Private names are visible only in the source code of their class.
function hasPrivateMembers(object: object): boolean {
  for (let owner = prototypeOf(object); owner !== null; owner = prototypeOf(owner)) {
    let uses = usesPrivateNames.get(owner);
    if (uses === undefined) {
      const type: unknown = Object.getOwnPropertyDescriptor(owner, 'constructor')?.value;
      uses =
        typeof type === 'function' && reachesPrivateMember(Function.prototype.toString.call(type));
      usesPrivateNames.set(owner, uses);
    }
    if (uses) return true;
  }
  return false;
}

// A Unicode property escape here would make V8 build its table on every import.
const PRIVATE_USE = /\.(#[\w$\x80-\uffff]+)/g;
const STATIC_PRIVATE = /\bstatic\s*(?:(?:async|get|set)\s*)?(?:\*\s*)?(#[\w$\x80-\uffff]+)/g;

/** Matches access through any expression, not only `this`. Static members are not instance state. */
function reachesPrivateMember(source: string): boolean {
  const classText = codeOf(source);
  const statics = new Set(Array.from(classText.matchAll(STATIC_PRIVATE), ([, name]) => name));
  return Array.from(classText.matchAll(PRIVATE_USE)).some(([, name]) => !statics.has(name));
}

/** Whether `name` leads to a getter or a setter of the object's class. */
export function inheritsAccessor(object: object, name: PropertyKey): boolean {
  let owner: object | null = object;
  while (owner !== null && !Object.hasOwn(owner, name)) owner = prototypeOf(owner);
  if (owner === null || owner === object || isObjectPrototype(owner)) return false;
  return !Object.hasOwn(Object.getOwnPropertyDescriptor(owner, name) ?? {}, 'value');
}

function prototypeOf(object: object): object | null {
  return Object.getPrototypeOf(object) as object | null;
}

/** A shallow, unfrozen copy of an object or a Map, of the same class. No getter or setter runs. */
export function copyObject<T extends object>(original: T): T {
  const prototype = prototypeOf(original);
  const copy = (
    isMap(original)
      ? Object.setPrototypeOf(new Map(Map.prototype.entries.call(original)), prototype)
      : Object.create(prototype)
  ) as T;
  for (const name of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, name);
    if (property === undefined) continue;
    const isData = Object.hasOwn(property, 'value');
    if (isData && property.enumerable) {
      putProperty(copy, name, property.value);
    } else {
      if (isData) property.writable = true;
      property.configurable = true;
      Object.defineProperty(copy, name, property);
    }
  }
  return copy;
}

/** Defines an own property on `object`, bypassing any own or inherited setter. */
export function putProperty(object: object, name: PropertyKey, value: unknown): void {
  if (name in object) {
    const property = { value, writable: true, enumerable: true, configurable: true };
    Object.defineProperty(object, name, property);
  } else {
    (object as Properties)[name] = value;
  }
}
