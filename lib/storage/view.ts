import type { DenseNumbers, NumberArray } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { keepShapes } from '../support/shapes.js';
import { labelOf, type AnyFunction, type Template } from '../support/template.js';
import { ARRAY_KINDS, arrayKindOf, elementOf, isUnboxed } from './array-kind.js';
import { copyToArray, pickToArray } from './arrays.js';
import { pickList } from './chunked-list.js';
import type { Contents } from './contents.js';
import { KeyedStorage } from './keyed-storage.js';
import { ListStorage } from './list-storage.js';
import { isPositional, positionKeys, Rows, type Block, type KeyReader } from './rows.js';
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
  /** The same rows, as the storage's index has them. */
  private readonly indexed: Rows<V, number> | undefined;
  override readonly known: object | undefined;

  constructor(
    readonly storage: Storage<V, K>,
    readonly method: string,
  ) {
    super();
    this.size = storage.open(method);
    this.values = storage.values;
    this.keys = storage.keys;
    this.indexed = storage.index?.listOf(storage).rows?.(method, true);
    this.known = this.indexed?.known;
  }

  get isPlainList(): boolean {
    return this.keys === undefined && Array.isArray(this.values) && this.indexed === undefined;
  }

  protected get arrayKind(): number {
    return arrayKindOf(this.values);
  }

  block(start = 0, end = this.size, reader?: AnyFunction): Block<V, K> {
    const keys =
      this.keys && !(reader && isPositional(reader)) ? new StoredKeys(this.keys) : positionKeys;
    return { values: this.values, keys, start, end, offset: 0 };
  }

  /** As `loopFor`, for a loop that also reads `second`. */
  loopBeside<F extends AnyFunction>(
    second: Values<unknown>,
    template: Template<F>,
    callback: AnyFunction,
  ): F {
    return isUnboxed(second)
      ? template.copyFor(
          labelOf(callback),
          ARRAY_KINDS + this.arrayKind,
          second.length,
          this.method,
        )
      : this.loopFor(template, callback);
  }

  keyAt(position: number): K {
    return this.keys === undefined ? (position as K) : this.keys[position];
  }

  /** What `reader` returns for the element at `position`. */
  resultOf<R>(reader: (value: V, key: K) => R, position: number): R {
    return reader(
      elementOf(this.values, position),
      isPositional(reader) ? (position as K) : this.keyAt(position),
    );
  }

  override close(): void {
    this.indexed?.close();
  }

  override valueAt(position: number): V | undefined {
    return position < 0 ? undefined : elementOf(this.values, position);
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return pickToArray(this.values, positions, start, end);
  }

  pick(positions: Uint32Array, start: number, end: number): Contents<V, K> {
    if (this.isPlainList) return pickList(this, positions, start, end);
    return (this.indexed ?? this.storage).pick(positions, start, end) as Contents<V, K>;
  }

  toArray(): V[] {
    return copyToArray(this.values, 0, this.size, this.method);
  }

  override readerOf<F extends Reader<never, never>>(selector: F): F {
    return this.indexed?.readerOf(selector) ?? selector;
  }

  override numbersOf(selector: Reader<never, never>): DenseNumbers | undefined {
    return this.indexed?.numbersOf?.(selector);
  }

  override numberArray(): NumberArray | undefined {
    // A callback may have resized a borrowed typed array.
    const isIntact = this.size > 0 && this.values.length === this.size;
    return isIntact ? numberArray(this.values) : undefined;
  }
}

/** Storage that takes over `values`, and `keys` unless it is a list. */
export function storageFor<V, K>(values: Values<V>, keys: readonly K[] | undefined): Storage<V, K> {
  return keys === undefined
    ? (new ListStorage(values) as unknown as Storage<V, K>)
    : new KeyedStorage(keys as K[], values as V[]);
}

/** A view of arrays that the library has made, and that nothing else can write to. */
export function viewOf<V, K>(values: Values<V>, method: string, keys?: readonly K[]): View<V, K> {
  return new View(storageFor(values, keys), method);
}

/**
 * Runs `body` with the storage pinned, so that a write from a callback goes to a copy. Scratch
 * memory taken meanwhile is released at the end.
 */
export function viewing<V, K, R>(
  storage: Storage<V, K>,
  method: string,
  body: (view: View<V, K>) => R,
): R {
  const view = new View(storage, method);
  const mark = scratch.mark();
  storage.pins++;
  try {
    return body(view);
  } finally {
    storage.pins--;
    view.close();
    scratch.release(mark);
  }
}

keepShapes(viewOf([], ''), viewOf([], '', []), new StoredKeys([]));
