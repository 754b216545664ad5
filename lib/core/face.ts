// With only private state, `deepStrictEqual` would find any two collections equal.
// So each has a face: a Proxy that shows its values, and its keys if it is keyed.
import type { AnyBase } from './base.js';

interface Owners {
  isKeyed(owner: AnyBase): boolean;
  keys(owner: AnyBase): unknown[];
  values(owner: AnyBase): unknown[];
}

let owners: Owners;

/** Called once by state.ts, which imports this file. */
export function showThrough(given: Owners): void {
  owners = given;
}

/** What a face shows. Each read returns a new array. */
export interface Shown<V, K> {
  readonly keys?: K[];
  readonly values: V[];
}

/** The name of a collection's one own property. No subclass would give a member such a name. */
export const FACE = 'kollect elements';
export type Faced = { [FACE]?: object };

/** Asks a face for its collection. It returns a function, which a user's own Proxy leaves as it is. */
export const OWNER = Symbol('owner');

/** The Proxy's target, which `console.dir` and `assert` print without the traps. */
class Elements {
  readonly #owner: AnyBase;

  constructor(owner: AnyBase) {
    this.#owner = owner;
  }

  static ownerOf(target: Elements): AnyBase {
    return target.#owner;
  }

  /** `inspect` asks for this before it lists the properties. */
  get [Symbol.toStringTag](): undefined {
    return #owner in this ? void withGetters(this) : undefined;
  }
}

// `structuredClone` cannot copy a Proxy. Its error shows the name that the constructor has in the source.
[Elements.prototype.constructor] = Object.values({
  'Collection (call toPlain() to clone it)'() {},
});

/** Adds the properties that the face shows to its target. That is too slow to do for every collection. */
function withGetters(target: Elements): Elements {
  for (const name of namesIn(target)) {
    if (Object.hasOwn(target, name)) continue;
    const get = (): unknown[] => shownAs(target, name);
    Object.defineProperty(target, name, { get, enumerable: true, configurable: true });
  }
  return target;
}

function namesIn(target: Elements): (string | symbol)[] {
  return owners.isKeyed(Elements.ownerOf(target)) ? ['keys', 'values'] : ['values'];
}

function shownAs(target: Elements, name: string | symbol): unknown[] {
  const owner = Elements.ownerOf(target);
  return name === 'keys' ? owners.keys(owner) : owners.values(owner);
}

const traps: ProxyHandler<Elements> = {
  ownKeys: namesIn,
  getPrototypeOf: () => Object.prototype,
  has: (target, name) => namesIn(target).includes(name) || name in Object.prototype,
  get(target, name): unknown {
    if (name === OWNER) return () => Elements.ownerOf(target);
    return namesIn(target).includes(name)
      ? shownAs(target, name)
      : Reflect.get(Object.prototype, name);
  },
  getOwnPropertyDescriptor: (target, name) =>
    Reflect.getOwnPropertyDescriptor(withGetters(target), name),
  // These two let a deep freeze pass. The target must then have all that the other traps report.
  preventExtensions: (target) =>
    Reflect.setPrototypeOf(withGetters(target), Object.prototype) &&
    Reflect.preventExtensions(target),
  defineProperty: (target, name, property) =>
    Object.keys(property).join() === 'configurable' &&
    Object.hasOwn(target, name) &&
    Reflect.defineProperty(target, name, property),
  set: () => false,
  deleteProperty: () => false,
  setPrototypeOf: () => false,
};

export function faceOf(owner: object): object {
  return new Proxy(new Elements(owner as AnyBase), traps);
}
