// The Proxy behind `asIndexable`. Its target holds no elements: it only makes a list's view an array.
import { read } from '../core/access.js';
import type { AnyCollection } from '../core/source-types.js';
import { isKeyed } from '../core/state.js';
import { wrongNumber } from '../support/errors.js';
import { ABSENT, entryIn, isIndexBelow, keyNamed } from './nested/containers.js';
import { fromEitherEnd } from './slice.js';
import { setValue, spliceValues } from './writes.js';

type Name = string | symbol;

const METHOD = 'asIndexable';

export function indexableOver(collection: AnyCollection): object {
  const keyed = isKeyed(collection);
  const target = keyed ? (Object.create(null) as object) : [];
  // Node's `inspect` goes past the traps to the target.
  Object.defineProperty(target, Symbol.for('nodejs.util.inspect.custom'), {
    value: () => collection,
    configurable: true,
  });
  return new Proxy(target, keyed ? new EntryTraps(collection) : new ListTraps(collection));
}

class EntryTraps implements ProxyHandler<object> {
  constructor(protected readonly collection: AnyCollection) {}

  get(target: object, name: Name): unknown {
    const value = this.valueNamed(name);
    return value === ABSENT ? inherited(target)[name] : value;
  }

  has(target: object, name: Name): boolean {
    return this.valueNamed(name) !== ABSENT || name in inherited(target);
  }

  set(_: object, name: Name, value: unknown): boolean {
    setValue(this.collection, METHOD, this.keyOf(name), value);
    return true;
  }

  deleteProperty(_: object, name: Name): boolean {
    this.collection.remove(this.keyOf(name));
    return true;
  }

  ownKeys(): Name[] {
    return read(this.collection, METHOD, ({ keys = [] }) => {
      const names = new Set<Name>();
      for (const key of keys) {
        if (typeof key === 'string' || typeof key === 'symbol') names.add(key);
        else if (typeof key === 'number') names.add(String(key));
      }
      return [...names];
    });
  }

  getOwnPropertyDescriptor(_: object, name: Name): PropertyDescriptor | undefined {
    const value = this.valueNamed(name);
    if (value === ABSENT) return undefined;
    return { value, writable: true, enumerable: true, configurable: true };
  }

  /** An entry is a plain value: it cannot be an accessor, hidden or locked. */
  defineProperty(target: object, name: Name, property: PropertyDescriptor): boolean {
    const { writable = true, enumerable = true, configurable = true } = property;
    const isPlain = 'value' in property && writable && enumerable && configurable;
    return isPlain && this.set(target, name, property.value);
  }

  // A Proxy with a closed target could no longer report the collection's keys.
  preventExtensions(): boolean {
    return false;
  }

  setPrototypeOf(): boolean {
    return false;
  }

  private keyOf(name: Name): unknown {
    return typeof name === 'string' ? keyNamed(this.collection, name, METHOD) : name;
  }

  private valueNamed(name: Name): unknown {
    return entryIn(this.collection, this.keyOf(name), METHOD);
  }
}

const NOTHING = Object.create(null) as object;

function inherited(target: object): Record<Name, unknown> {
  return (Object.getPrototypeOf(target) ?? NOTHING) as Record<Name, unknown>;
}

/** Adds an array's `length`, and iterates as the collection does. */
class ListTraps extends EntryTraps {
  override get(target: object, name: Name): unknown {
    if (name === 'length') return this.collection.size;
    if (name === Symbol.iterator) return () => this.collection[Symbol.iterator]();
    if (name === 'splice') return (...args: unknown[]) => this.splice(args);
    if (name === 'push') return (...values: unknown[]) => this.insert(this.collection.size, values);
    if (name === 'unshift') return (...values: unknown[]) => this.insert(0, values);
    return super.get(target, name);
  }

  // Array's own methods move one element at a time, past the end too, and could fail half way.

  private insert(position: number, values: unknown[]): number {
    spliceValues(this.collection, METHOD, position, position, values);
    return this.collection.size;
  }

  private splice(args: unknown[]): unknown[] {
    const { size } = this.collection;
    const clamped = (value: number, most: number): number => Math.min(Math.max(value, 0), most);
    const start = clamped(fromEitherEnd(Number(args[0]), size), size);
    const count = args.length === 1 ? size : Math.trunc(Number(args[1])) || 0;
    const end = start + clamped(count, size - start);
    const removed = this.collection.slice(start, end).toArray();
    spliceValues(this.collection, METHOD, start, end, args.slice(2));
    return removed;
  }

  override set(target: object, name: Name, value: unknown): boolean {
    if (name !== 'length') return super.set(target, name, value);
    const { collection } = this;
    if (!isIndexBelow(value, collection.size + 1)) {
      throw wrongNumber(METHOD, 'length', `an integer from 0 to ${collection.size}`, value);
    }
    for (let last = collection.size - 1; last >= value; last--) collection.remove(last);
    return true;
  }

  override deleteProperty(target: object, name: Name): boolean {
    return name !== 'length' && super.deleteProperty(target, name);
  }

  override ownKeys(): Name[] {
    const names = Array.from({ length: this.collection.size }, (_, i) => String(i));
    names.push('length');
    return names;
  }

  override getOwnPropertyDescriptor(target: object, name: Name): PropertyDescriptor | undefined {
    if (name !== 'length') return super.getOwnPropertyDescriptor(target, name);
    return { value: this.collection.size, writable: true, enumerable: false, configurable: false };
  }
}
