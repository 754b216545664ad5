import type { NumberColumn } from '../engine/kernels.js';
import { labelOf, MIN_TUNED_SIZE, type AnyFunction, type Template } from '../support/template.js';
import { shapeOf } from './arrays.js';
import type { Values } from './columns.js';
import { Deferred, isWorthDeferring } from './deferred.js';
import { KeyedStorage } from './keyed-storage.js';
import { ListStorage } from './list-storage.js';
import type { Storage } from './storage.js';

/** What a collection can hold. */
export type Contents<V, K> = Storage<V, K> | Deferred<V>;

/**
 * Gives a loop its keys. There are two kinds and no test for a list, because V8 hoists no checks
 * out of a loop that has a branch it never saw taken.
 */
export interface KeyReader<K> {
  at(position: number): K;
}

export const positionKeys: KeyReader<never> = { at: (position) => position as never };

/** Neighbouring elements in one array, which is what a loop runs over. */
export interface Block<V, K> {
  readonly values: Readonly<Values<V>>;
  /** The position of `values[0]`. */
  readonly offset: number;
  keyReader(): KeyReader<K>;
}

/** Works on the positions `start…end`, which `block` holds. Gives true if the rest is not needed. */
export type BlockPass<V, K> = (block: Block<V, K>, start: number, end: number) => boolean | void;

/** The elements of a collection as one running method sees them, however they are held. */
export abstract class Rows<V, K> {
  abstract readonly size: number;
  /** The public method at work, for error messages. */
  abstract readonly method: string;
  /** `undefined` for a list. */
  abstract readonly keys: readonly K[] | undefined;
  /** Whether these are a list's values in plain arrays, which is all that can be deferred. */
  abstract readonly isPlainList: boolean;
  protected abstract readonly shape: number;

  /** Runs `pass` over the positions `start…end`, a block at a time. Gives true if it ended early. */
  abstract each(start: number, end: number, pass: BlockPass<V, K>): boolean;

  /** A plain array of the values at `positions[start…end)`. */
  abstract valuesAt(positions: Uint32Array, start: number, end: number): V[];

  /** New contents for the elements at `positions[start…end)`. */
  pick(positions: Uint32Array, start: number, end: number): Contents<V, K> {
    return isWorthDeferring(end - start) && this.isPlainList
      ? Deferred.list(end - start, (from, to) => this.valuesAt(positions, start + from, start + to))
      : this.pickToStorage(positions, start, end);
  }

  /** The values, if they are a column of numbers. */
  numberColumn(): NumberColumn | undefined {
    return undefined;
  }

  /** The copy of a loop in which V8 can inline `callback`. */
  loopFor<F extends AnyFunction>(template: Template<F>, callback: AnyFunction): F {
    if (this.size < MIN_TUNED_SIZE) return template.plain;
    return template.copyFor(labelOf(callback), this.shape, this.size);
  }

  protected pickToStorage(positions: Uint32Array, start: number, end: number): Storage<V, K> {
    return storageFor(this.valuesAt(positions, start, end), undefined);
  }
}

/** A deferred list, read chunk by chunk. */
export class ChunkedRows<V, K> extends Rows<V, K> {
  readonly size: number;
  readonly keys = undefined;
  readonly isPlainList = true;
  protected readonly shape: number;

  constructor(
    private readonly list: Deferred<V>,
    readonly method: string,
  ) {
    super();
    this.size = list.sizeOf(0);
    this.shape = shapeOf(list.chunks[0]);
  }

  each(start: number, end: number, pass: BlockPass<V, K>): boolean {
    const { chunks, chunkBits } = this.list;
    for (let stop; start < end; start = stop) {
      const values = chunks[start >>> chunkBits];
      const offset = (start >>> chunkBits) << chunkBits;
      stop = Math.min(offset + values.length, end);
      if (pass({ values, offset, keyReader: readPositions }, start, stop)) return true;
    }
    return false;
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return this.list.valuesAt(positions, start, end);
  }
}

const readPositions = (): KeyReader<never> => positionKeys;

/** Storage that takes over `values`, and `keys` unless it is a list. */
export function storageFor<V, K>(values: Values<V>, keys: readonly K[] | undefined): Storage<V, K> {
  return keys === undefined
    ? (new ListStorage(values) as unknown as Storage<V, K>)
    : new KeyedStorage(keys as K[], values as V[]);
}
