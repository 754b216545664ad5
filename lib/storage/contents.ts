// What a collection holds: a list, keyed entries, or a lazy list.
import type { Rows } from './rows.js';
import type { Storage } from './storage.js';

/** A list is a ListStorage, or just its array (with no holes) until a method needs more. */
export type Contents<V, K> = V[] | Storage<V, K> | LazyList<V>;

/** Elements that are not in one array yet: chunks, a pending sort, or positions in a snapshot. They never change. */
export abstract class LazyList<V> {
  abstract readonly size: number;
  /** The index that its storage will have. */
  declare readonly index?: Index<V>;
  /** Whether `cut` and `materialize` return keyed storage. */
  declare readonly isKeyed?: boolean;

  /** A new array of the values at `start…end`. */
  abstract toArray(start: number, end: number): V[];

  /** New contents for the elements at `start…end`. */
  cut(start: number, end: number): Contents<V, number> {
    return this.toArray(start, end);
  }

  /** What replaces it in a collection, once a method needs an array. */
  materialize(): Contents<V, number> {
    return this.toArray(0, this.size);
  }

  /** Its rows, for a method that takes them block by block. Unless `isKept`, they may use scratch memory. */
  rows?(method: string, isKept: boolean): Rows<V, number>;
  /** An iterator that copies nothing. */
  iterator?(): IterableIterator<V> | undefined;
}

/** All that a storage knows of its index. */
export interface Index<V> {
  readonly paths: readonly string[];
  /** False from a write other than an append until the next `listOf`. */
  readonly isCurrent: boolean;
  /** The storage's present elements, as a list that answers queries from the index. */
  listOf(storage: Storage<V, unknown>): LazyList<V>;
  /** The storage calls it before it changes or moves elements. */
  willChange(): void;
  /** An index on the same paths, for another storage. */
  copy(hasSameElements: boolean): Index<V>;
}
