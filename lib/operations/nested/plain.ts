// Unwraps the Collections in a value, copying only the containers that lead to a Collection.
import { read } from '../../core/access.js';
import { isCollection } from '../../core/identity.js';
import { isArray, isObject, isPlainObject } from '../../support/kinds.js';
import { checkDepth, checkListSize } from '../../support/limits.js';
import { putProperty } from '../../support/object-copy.js';
import { jsonOf } from '../convert.js';
import { copyContainer } from './container-copies.js';

/** A container that took this many steps is cached, since shared parts can expand exponentially. */
const MIN_CACHED_STEPS = 256;

/** Makes the getters of `copy` forward to those of `original`, which have not been run. */
type ForwardGetters = (copy: object, original: object) => void;

class Unwrapper {
  private steps = 0;
  private known: Map<object, unknown> | undefined = undefined;

  constructor(
    private readonly method: string,
    private readonly enters: (value: object) => boolean,
    private readonly forwardGetters: ForwardGetters | undefined,
  ) {}

  of(value: unknown, depth: number): unknown {
    const start = this.steps++;
    if (!isObject(value) || !this.enters(value)) return value;
    checkDepth(this.method, depth);
    const plain = this.known?.get(value) ?? this.unwrapped(value, depth);
    if (this.steps - start >= MIN_CACHED_STEPS) {
      (this.known ??= new Map()).set(value, plain);
      this.steps = start + 1;
    }
    return plain;
  }

  private unwrapped(container: object, depth: number): object {
    const { method, forwardGetters } = this;
    let copy: object | undefined = isCollection(container)
      ? read(container, method, jsonOf)
      : undefined;
    const source = (copy ?? container) as Record<string | number, unknown>;
    const names = isArray(source) ? undefined : Object.keys(source);
    const count = (names ?? (source as unknown as unknown[])).length;
    checkListSize(method, count);
    const skipsGetters = forwardGetters !== undefined && names !== undefined && copy === undefined;
    for (let i = 0; i < count; i++) {
      const name = names === undefined ? i : names[i];
      if (skipsGetters && Object.getOwnPropertyDescriptor(source, name)?.get !== undefined) {
        copy ??= copyContainer(container, method);
        continue;
      }
      const child = source[name];
      const plain = this.of(child, depth + 1);
      if (!Object.is(plain, child))
        putProperty((copy ??= copyContainer(container, method)), name, plain);
    }
    if (skipsGetters && copy !== undefined) forwardGetters(copy, container);
    return copy ?? container;
  }
}

export function isPlainContainer(value: object): boolean {
  return isArray(value) || isPlainObject(value) || isCollection(value);
}

/** With `forwardGetters`, no getter is run, so every object that has a getter is copied. */
export function plainOf(
  method: string,
  value: unknown,
  enters = isPlainContainer,
  forwardGetters?: ForwardGetters,
): unknown {
  return new Unwrapper(method, enters, forwardGetters).of(value, 1);
}
