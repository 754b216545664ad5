// State that is private leaves two collections nothing to differ in, and `deepStrictEqual` would find
// them all equal. So each has a face: a Proxy that shows its values, and its keys if it is keyed.
import type { AnyCollection } from './source-types.js';
import { keysIn, valuesIn } from './sources.js';
import { isKeyed } from './state.js';

/** What a face shows. Each read gives a new array. */
export interface Shown<V, K> {
  readonly keys?: K[];
  readonly values: V[];
}

/** Asks a face for its collection. The answer is a function, which a user's own Proxy leaves as it is. */
export const OWNER = Symbol('owner');

/** The Proxy's target, which `console.dir` prints without the traps. Freezing the owner misses it. */
class Elements {
  readonly #owner: AnyCollection;

  constructor(owner: AnyCollection) {
    this.#owner = owner;
  }

  static ownerOf(target: Elements): AnyCollection {
    return target.#owner;
  }
}

function namesIn(target: Elements): (string | symbol)[] {
  return isKeyed(Elements.ownerOf(target)) ? ['keys', 'values'] : ['values'];
}

function shownAs(target: Elements, name: string | symbol): unknown[] {
  const owner = Elements.ownerOf(target);
  return name === 'keys' ? keysIn('keys', owner) : valuesIn('values', 'source', owner);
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
  getOwnPropertyDescriptor(target, name) {
    if (!namesIn(target).includes(name)) return undefined;
    const property = { get: () => shownAs(target, name), enumerable: true, configurable: true };
    // `assert` prints its diff from the target, and runs the getters that it finds there.
    Object.defineProperty(target, name, property);
    return property;
  },
  set: () => false,
  defineProperty: () => false,
  deleteProperty: () => false,
  preventExtensions: () => false,
  setPrototypeOf: () => false,
};

export function faceOf(owner: object): object {
  return new Proxy(new Elements(owner as AnyCollection), traps);
}
