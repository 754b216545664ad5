import type { NumberArray } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { IndexedRows } from '../indexes/indexed-rows.js';
import { keepShapes } from '../support/shapes.js';
import { labelOf, type AnyFunction, type Template } from '../support/template.js';
import { arrayKindOf, elementOf, isGuarded, SHAPES } from './array-kind.js';
import { copyToArray, pickToArray } from './arrays.js';
import {
  positionKeys,
  Rows,
  storageFor,
  type Block,
  type Contents,
  type KeyReader,
} from './rows.js';
import type { Storage } from './storage.js';
import { numberArray, type Values } from './typed-arrays.js';

class StoredKeys<K> implements KeyReader<K> {
  constructor(private readonly keys: readonly K[]) {}

  at(position: number): K {
    return this.keys[position];
  }
}

/** The rows of a storage. They are one block, so any of them can be read at once. */
export class View<V, K> extends Rows<V, K> {
  readonly size: number;
  readonly values: Readonly<Values<V>>;
  readonly keys: readonly K[] | undefined;

  constructor(
    readonly storage: Storage<V, K>,
    readonly method: string,
  ) {
    super();
    this.size = storage.open(method);
    this.values = storage.values;
    this.keys = storage.keys;
  }

  get isPlainList(): boolean {
    return (
      this.keys === undefined && Array.isArray(this.values) && this.storage.paths === undefined
    );
  }

  override get index(): IndexedRows<V> | undefined {
    return this.storage.indexed()?.open(this.method, true);
  }

  protected get kind(): number {
    return arrayKindOf(this.values);
  }

  block(start = 0, end = this.size): Block<V, K> {
    const keys = this.keys ? new StoredKeys(this.keys) : positionKeys;
    return { values: this.values, keys, start, end, offset: 0 };
  }

  /** As `loopFor`, for a loop that also reads `second`. */
  loopBeside<F extends AnyFunction>(
    second: Values<unknown>,
    template: Template<F>,
    callback: AnyFunction,
  ): F {
    return isGuarded(second)
      ? template.copyFor(labelOf(callback), SHAPES + this.kind, second.length, this.method)
      : this.loopFor(template, callback);
  }

  keyAt(position: number): K {
    return this.keys === undefined ? (position as K) : this.keys[position];
  }

  /** The value at a position that a search gave, or `undefined` for -1. */
  valueAt(position: number): V | undefined {
    return position < 0 ? undefined : elementOf(this.values, position);
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return pickToArray(this.values, positions, start, end);
  }

  toArray(): V[] {
    return copyToArray(this.values, 0, this.size, this.method);
  }

  override numberArray(): NumberArray | undefined {
    // User code may have resized a borrowed column meanwhile.
    const isIntact = this.size > 0 && this.values.length === this.size;
    return isIntact ? numberArray(this.values) : undefined;
  }

  override pick(positions: Uint32Array, start: number, end: number): Contents<V, K> {
    if (this.isPlainList) return super.pick(positions, start, end);
    return (this.index ?? this.storage).pick(positions, start, end);
  }
}

/** A view of arrays that the library has made, and that nothing else can write to. */
export function viewOf<V, K>(values: Values<V>, method: string, keys?: readonly K[]): View<V, K> {
  return new View(storageFor(values, keys), method);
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

keepShapes(viewOf([], ''), viewOf([], '', []), new StoredKeys([]));
