// What a collection holds: a list, keyed entries, or a lazy list.
import type { Rows } from './rows.js';
import type { Storage } from './storage.js';
import type { Values } from './typed-arrays.js';

/** A list is a ListStorage, or just its array (with no holes) until a method needs more. */
export type Contents<V, K> = V[] | Storage<V, K> | LazyList<V>;

/** Elements that are not in one array yet: chunks, a pending sort, or positions in a snapshot. They never change. */
export abstract class LazyList<V> {
  abstract readonly size: number;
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

  /** The index that its storage will have. */
  newIndex(): Index<V> | undefined {
    return undefined;
  }

  /** Other contents with the same elements, if it is only a plan for those. */
  settle?(): Contents<V, number>;
  /** Its rows, for a method that takes them block by block. Unless `isKept`, they may use scratch memory. */
  rows?(method: string, isKept: boolean): Rows<V, number>;
  /** An iterator that copies nothing. */
  iterator?(): IterableIterator<V> | undefined;
}

/** Some elements, with what an index has read of each. */
export type Entries = readonly unknown[];

/**
 * All that a storage knows of its index. A _place_ is a list's position or a keyed storage's slot. Whatever
 * changes the storage tells the index, in a call that neither throws nor runs user code.
 */
export interface Index<V> {
  readonly paths: readonly string[];
  /** The storage's present elements, as a list that answers queries from the index. */
  listOf(storage: Storage<V, unknown>): LazyList<V>;
  /** An index for a copy of the storage. */
  copy(storage: Storage<V, unknown>): Index<V>;
  /** As `copy`, for a copy that takes over the writes. The storage has no gaps. */
  handOver(storage: Storage<V, unknown>): Index<V>;
  /** Storage for `contents`, indexed on the same paths. It may read their fields, and so may throw. */
  adopt(contents: Contents<V, unknown>): Storage<V, unknown>;
  /** Reads the fields of the first `count` of `values`. It runs getters, so call it before any change. */
  read(values: Readonly<Values<V>>, count: number, method: string): Entries;
  /** Makes one of `entries` the element in a place, which may be a gap or the one past the end. */
  put(place: number, key: unknown, entries: Entries, entry: number): void;
  /** Inserts the first `count` of `entries` into a list. */
  insert(position: number, entries: Entries, count: number): void;
  /** Removes the places `start…end`. In keyed storage they become gaps. */
  remove(start: number, end: number): void;
  reorder(how: 'swap' | 'move', from: number, to: number): void;
  closeGaps(): void;
}
