import type { NumberArray } from '../engine/kernels.js';
import type { IndexedRows } from '../indexes/indexed-rows.js';
import type { Reader } from '../rules/selector-types.js';
import { partsOf } from '../rules/selectors.js';
import {
  labelOf,
  MIN_TUNED_SIZE,
  sketchOf,
  type AnyFunction,
  type Template,
} from '../support/template.js';
import { arrayKindOf } from './array-kind.js';
import { Deferred, isWorthDeferring, type Unbuilt } from './chunked-list.js';
import { KeyedStorage } from './keyed-storage.js';
import { ListStorage } from './list-storage.js';
import type { Storage } from './storage.js';
import type { Values } from './typed-arrays.js';

const MIN_EXACTLY_LABELLED = 1024;

/** What a collection can hold. A bare array is a list's own, with no holes. */
export type Contents<V, K> = Storage<V, K> | Unbuilt<V> | V[];

/**
 * Gives a loop its keys. There are two kinds and no test for a list, because V8 hoists no checks
 * out of a loop that has a branch it never saw taken.
 */
export interface KeyReader<K> {
  at(position: number): K;
}

export const positionKeys: KeyReader<never> = { at: (position) => position as never };

/** What a loop runs over: `values[start…end)`, which are neighbouring elements. */
export interface Block<V, K> {
  readonly values: Readonly<Values<V>>;
  readonly keys: KeyReader<K>;
  readonly start: number;
  readonly end: number;
  /** The position of `values[0]`. */
  readonly offset: number;
}

/** The elements of a collection as one running method sees them, however they are held. */
export abstract class Rows<V, K> {
  abstract readonly size: number;
  /** The public method at work, for error messages. */
  abstract readonly method: string;
  /** `undefined` for a list. */
  abstract readonly keys: readonly K[] | undefined;
  /** Whether these are a list's values in plain arrays, which is all that can be deferred. */
  abstract readonly isPlainList: boolean;
  protected abstract readonly kind: number;

  /**
   * As many of the positions `start…end` as lie in one array. If only `reader` will see the values,
   * and it reads a column instead, they may be any.
   */
  abstract block(start: number, end: number, reader?: AnyFunction): Block<V, K>;

  /** A plain array of the values at `positions[start…end)`. */
  abstract valuesAt(positions: Uint32Array, start: number, end: number): V[];

  /** A new array of all the values. */
  abstract toArray(): V[];

  /** New contents for the elements at `positions[start…end)`. */
  pick(positions: Uint32Array, start: number, end: number): Contents<V, K> {
    return isWorthDeferring(end - start)
      ? Deferred.list(end - start, (from, to) => this.valuesAt(positions, start + from, start + to))
      : this.valuesAt(positions, start, end);
  }

  /** The same rows with the columns of their index, if they have one. */
  get index(): IndexedRows<V> | undefined {
    return undefined;
  }

  /** `selector`, or what gives its results from the index's columns with no element visited. */
  readerOf<F extends Reader<never, never>>(selector: F): F {
    const { index } = this;
    if (index === undefined) return selector;
    const parts = partsOf(selector)?.map((part) => this.readerOf(part));
    if (parts !== undefined) return ((value, key) => parts.map((part) => part(value, key))) as F;
    const field = index.fieldOf(selector);
    return field ? (field.column.readerAt(field.rows) as unknown as F) : selector;
  }

  /** The values, if they are a column of numbers. */
  numberArray(): NumberArray | undefined {
    return undefined;
  }

  /** The copy of a loop in which V8 can inline `callback`, and whatever else `purpose` names. */
  loopFor<F extends AnyFunction>(
    template: Template<F>,
    callback: AnyFunction,
    purpose = this.method,
  ): F {
    const { size } = this;
    if (size < MIN_TUNED_SIZE) return template.plain;
    const label = size < MIN_EXACTLY_LABELLED ? sketchOf(callback) : labelOf(callback);
    return template.copyFor(label, this.kind, size, purpose);
  }
}

/** A deferred list, read chunk by chunk. */
export class ChunkedRows<V, K> extends Rows<V, K> {
  readonly size: number;
  readonly keys = undefined;
  readonly isPlainList = true;
  protected readonly kind: number;

  constructor(
    private readonly list: Deferred<V>,
    readonly method: string,
  ) {
    super();
    this.size = list.sizeOf(0);
    this.kind = arrayKindOf(list.chunks[0]);
  }

  block(start: number, end: number): Block<V, K> {
    const { chunks, chunkBits } = this.list;
    const values = chunks[start >>> chunkBits];
    const offset = (start >>> chunkBits) << chunkBits;
    end = Math.min(values.length, end - offset);
    return { values, keys: positionKeys, start: start - offset, end, offset };
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return this.list.valuesAt(positions, start, end);
  }

  toArray(): V[] {
    return this.list.build(0, 0, this.size);
  }
}

/** Storage that takes over `values`, and `keys` unless it is a list. */
export function storageFor<V, K>(values: Values<V>, keys: readonly K[] | undefined): Storage<V, K> {
  return keys === undefined
    ? (new ListStorage(values) as unknown as Storage<V, K>)
    : new KeyedStorage(keys as K[], values as V[]);
}
