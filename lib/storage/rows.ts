import type { DenseNumbers, NumberArray } from '../engine/kernels.js';
import type { Reader } from '../rules/selector-types.js';
import {
  labelled,
  labelOf,
  MIN_TUNED_SIZE,
  type AnyFunction,
  type Template,
} from '../support/template.js';
import { elementOf } from './array-kind.js';
import type { Contents } from './contents.js';
import type { Values } from './typed-arrays.js';

/**
 * Where a loop gets its keys. There are two kinds and no test for a list, because V8 hoists no checks
 * out of a loop that has a branch it never saw taken.
 */
export interface KeyReader<K> {
  at(position: number): K;
}

export const positionKeys: KeyReader<never> = { at: (position) => position as never };

const IGNORES_ELEMENTS = Symbol('ignores the elements');

type Marked = AnyFunction & { [IGNORES_ELEMENTS]?: boolean };

/** Marks a reader of the library's own that takes the position in place of the key. */
export function positional<V, R>(
  label: string,
  reader: (value: V, position: number) => R,
  isBlind = true,
): typeof reader {
  (reader as Marked)[IGNORES_ELEMENTS] = isBlind;
  return labelled(label, reader);
}

export const isPositional = (reader: AnyFunction): boolean => IGNORES_ELEMENTS in reader;

/** Whether `reader` goes by the position alone. */
export const ignoresElements = (reader: AnyFunction): boolean =>
  (reader as Marked)[IGNORES_ELEMENTS] === true;

/** `block`, with the keys that `reader` takes. */
export function blockFor<V, K>(reader: AnyFunction, block: Block<V, K>): Block<V, K> {
  if (block.keys === positionKeys || !isPositional(reader)) return block;
  return {
    values: block.values,
    keys: positionKeys,
    start: block.start,
    end: block.end,
    offset: block.offset,
  };
}

/** What a loop runs over: `values[start…end)`, which are neighbouring elements. */
export interface Block<V, K> {
  readonly values: Readonly<Values<V>>;
  readonly keys: KeyReader<K>;
  readonly start: number;
  readonly end: number;
  /** The position of `values[0]`. */
  readonly offset: number;
}

/** The elements of a collection as one running method sees them, whatever the form of its contents. */
export abstract class Rows<V, K> {
  abstract readonly size: number;
  /** The public method that is running, for error messages. */
  abstract readonly method: string;
  /** `undefined` for a list. */
  abstract readonly keys: readonly K[] | undefined;
  /** Whether these are a list's values in plain arrays, so that a selection of them is just an array. */
  abstract readonly isPlainList: boolean;
  /** Picks the copy of a loop. */
  protected abstract readonly arrayKind: number;
  /** What is known of the keys without visiting the elements. Only algorithms/known-keys.ts looks inside. */
  declare readonly known?: object;

  get isKeyed(): boolean {
    return this.keys !== undefined;
  }

  /**
   * As many of the positions `start…end` as lie in one array. Pass `reader` if only it will see the
   * block, since a positional one needs other keys, and may need no values.
   */
  abstract block(start: number, end: number, reader?: AnyFunction): Block<V, K>;
  /** A plain array of the values at `positions[start…end)`. */
  abstract valuesAt(positions: Uint32Array, start: number, end: number): V[];
  /** New contents for the elements at `positions[start…end)`. */
  abstract pick(positions: Uint32Array, start: number, end: number): Contents<V, K>;
  /** A new array of all the values. */
  abstract toArray(): V[];

  /** The value at a position that a search returned, or `undefined` for -1. */
  valueAt(position: number): V | undefined {
    if (position < 0) return undefined;
    const { values, start } = this.block(position, position + 1);
    return elementOf(values, start);
  }

  /** `selector`, or a function with the same results that is positional and visits fewer elements. */
  readerOf<F extends Reader<never, never>>(selector: F): F {
    return selector;
  }

  /** Call it when the method ends. */
  close(): void {}

  /** The selector's results, if they are known to be numbers. They may be in scratch memory. */
  numbersOf?(selector: Reader<never, never>): DenseNumbers | undefined;
  /** The values, if they are in a typed array of numbers. */
  numberArray?(): NumberArray | undefined;

  /** The copy of a loop in which V8 can inline `callback`, and whatever else `purpose` names. */
  loopFor<F extends AnyFunction>(
    template: Template<F>,
    callback: AnyFunction,
    purpose = this.method,
  ): F {
    const { size } = this;
    if (size < MIN_TUNED_SIZE) return template.plain;
    return template.copyFor(labelOf(callback), this.arrayKind, size, purpose);
  }
}
