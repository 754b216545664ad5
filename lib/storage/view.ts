import type { NumberColumn } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { labelOf, MIN_TUNED_SIZE, type AnyFunction, type Template } from '../support/template.js';
import { shapeOf } from './arrays.js';
import { numberColumn, type Values } from './columns.js';
import { DeferredLists, isWorthDeferring } from './deferred.js';
import type { Storage } from './storage.js';

/** What a collection can hold. */
export type Contents<V, K> = Storage<V, K> | DeferredLists<V>;

/**
 * Gives a loop its keys. There are two kinds and no test for a list, because V8 hoists no checks
 * out of a loop that has a branch it never saw taken.
 */
export interface KeyReader<K> {
  at(position: number): K;
}

const listKeys: KeyReader<unknown> = { at: (position) => position };

class StoredKeys<K> implements KeyReader<K> {
  constructor(private readonly keys: readonly K[]) {}

  at(position: number): K {
    return this.keys[position];
  }
}

/** The elements of a storage as one running method sees them. */
export class View<V, K> {
  readonly size: number;
  readonly values: Readonly<Values<V>>;
  /** `undefined` for a list. */
  readonly keys: readonly K[] | undefined;

  constructor(
    readonly storage: Storage<V, K>,
    /** The public method at work, for error messages. */
    readonly method: string,
  ) {
    this.size = storage.open(method);
    this.values = storage.values;
    this.keys = storage.keys;
  }

  keyAt(position: number): K {
    return this.keys === undefined ? (position as K) : this.keys[position];
  }

  keyReader(): KeyReader<K> {
    return this.keys === undefined ? (listKeys as KeyReader<K>) : new StoredKeys(this.keys);
  }

  /** The value at a position that a search gave, or `undefined` for -1. */
  valueAt(position: number): V | undefined {
    return position < 0 ? undefined : this.values[position];
  }

  /** The values, if they are a column of numbers that user code has not resized meanwhile. */
  numberColumn(): NumberColumn | undefined {
    return this.size > 0 && this.values.length === this.size
      ? numberColumn(this.values)
      : undefined;
  }

  /** Whether `count` of these elements are better left in a DeferredLists than built at once. */
  canDefer(count: number): boolean {
    return isWorthDeferring(count) && this.keys === undefined && Array.isArray(this.values);
  }

  /** New contents for the elements at the first `count` of `positions`. */
  pick(positions: Uint32Array, count: number): Contents<V, K> {
    return this.canDefer(count)
      ? DeferredLists.picked(this.values, positions, count)
      : this.storage.pick(positions, count);
  }

  /** The copy of a loop in which V8 can inline `callback`. */
  loopFor<F extends AnyFunction>(template: Template<F>, callback: AnyFunction): F {
    if (this.size < MIN_TUNED_SIZE) return template.plain;
    return template.copyFor(labelOf(callback), shapeOf(this.values), this.size);
  }
}

/**
 * Runs `body` with the storage pinned, so that a write from a callback goes to a copy. Scratch
 * memory taken meanwhile is given back at the end.
 */
export function viewing<V, K, R>(
  storage: Storage<V, K>,
  method: string,
  body: (view: View<V, K>) => R,
): R {
  const view = new View(storage, method);
  const mark = scratch.mark();
  storage.readers++;
  try {
    return body(view);
  } finally {
    storage.readers--;
    scratch.release(mark);
  }
}
