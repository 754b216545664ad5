// How a method reads a collection, writes to it, and makes another.
import type { Collection } from '../collection/collection.js';
import { scratch } from '../engine/scratch.js';
import { IndexedList } from '../indexes/indexed-list.js';
import { IndexedStorage } from '../indexes/indexed-storage.js';
import { Deferred } from '../storage/chunked-list.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import { ChunkedRows, type Contents, type Rows } from '../storage/rows.js';
import { Storage } from '../storage/storage.js';
import type { Values } from '../storage/typed-arrays.js';
import { viewing, type View } from '../storage/view.js';
import { failure } from '../support/errors.js';
import type { CollectionBase } from './base.js';
import type { AnyCollection } from './source-types.js';
import {
  contentsOf,
  giveState,
  isKeyed,
  setContents,
  setValidator,
  storageOf,
  validatorOf,
} from './state.js';

// Makes plain Collections around ready contents, past the public constructor and its checks.
const Adopter = function (
  this: AnyCollection,
  contents: Contents<unknown, unknown>,
  part?: number,
) {
  giveState(this, contents, part);
} as unknown as (new <V, K>(contents: Contents<V, K>, part?: number) => Collection<V, K>) & {
  prototype: object;
};

/** Called once by collection.ts, which imports the families that import this file. */
export function registerCollection({ prototype }: typeof CollectionBase): void {
  Adopter.prototype = prototype;
}

/** A plain Collection that takes over `contents`, or one `part` of a bundle. */
export function wrap<V, K>(contents: Contents<V, K>, part?: number): Collection<V, K> {
  return new Adopter(contents, part);
}

/** A plain list that takes over `values`. */
export function listOf<V>(values: Values<V>): Collection<V> {
  return new Adopter(Array.isArray(values) ? (values as V[]) : new ListStorage(values));
}

/**
 * A collection of the same class as `model` and with the same checks, for methods that only select
 * or reorder.
 */
export function derive<V, K, C extends CollectionBase<V, K>>(
  model: C,
  contents: Contents<V, K>,
): C {
  // A subclass's constructor runs, so that its fields exist, but never sees the library's arrays.
  const derived =
    model.constructor === Adopter.prototype.constructor
      ? (wrap(contents) as unknown as C)
      : takeOver(new (model.constructor as new (values: V[]) => C)([]), contents);
  const validator = validatorOf(model);
  if (validator !== undefined) setValidator(derived, validator);
  return derived;
}

/** Runs `body` over the elements as they are now, whatever its callbacks write. */
export function read<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (view: View<V, K>) => R,
): R {
  return viewing(storageOf(collection), method, body);
}

/** The collection as rows of a table, if it is indexed. */
export function indexedListOf<V, K>(collection: CollectionBase<V, K>): IndexedList<V> | undefined {
  const contents = contentsOf(collection);
  if (contents instanceof Storage) return contents.indexed();
  return contents instanceof IndexedList ? contents : undefined;
}

/**
 * The rows of an indexed list, or of a long one that is not built yet. They never change, so they need
 * no pin. Unless they are to be `kept`, they may take scratch memory.
 */
export function steadyRowsOf<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  kept = false,
): Rows<V, K> | undefined {
  const list = contentsOf(collection);
  if (list instanceof Deferred)
    return list.starts.length === 2 ? new ChunkedRows(list, method) : undefined;
  const indexed =
    list instanceof Storage ? list.indexed() : list instanceof IndexedList ? list : undefined;
  return indexed?.open(method, kept) as Rows<V, K> | undefined;
}

/** As `read`, for a method that takes the elements block by block, and so need not build a list. */
export function scan<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (rows: Rows<V, K>) => R,
): R {
  const mark = scratch.mark();
  try {
    const rows = steadyRowsOf(collection, method);
    return rows === undefined ? read(collection, method, body) : body(rows);
  } finally {
    scratch.release(mark);
  }
}

/**
 * The collection's storage, made safe to write to. Run every callback and check first, so that a
 * failure leaves the collection unchanged.
 */
export function write<V, K>(collection: CollectionBase<V, K>, method: string): Storage<V, K> {
  checkNotFrozen(collection, method);
  const held = storageOf(collection);
  const storage = held.separate(method);
  if (storage !== held) setContents(collection, storage);
  return storage;
}

function checkNotFrozen(collection: object, method: string): void {
  // The first test is several times as fast.
  if (!Object.isExtensible(collection) && Object.isFrozen(collection))
    throw failure(
      'ERR_KOLLECT_INVALID_TYPE',
      method,
      'the collection is frozen. Write to a copy from copyOf()',
    );
}

/** A write that replaces all the elements. */
export function replace<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  contents: Contents<V, K>,
): C {
  checkNotFrozen(collection, method);
  return takeOver(collection, contents);
}

/** Gives the collection other contents, and ends its share of the present ones. */
export function takeOver<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  contents: Contents<V, K>,
): C {
  const held = contentsOf(collection);
  if (held instanceof Storage) held.release();
  const paths = Array.isArray(held) ? undefined : (held as { paths?: readonly string[] }).paths;
  const values = contents instanceof ListStorage && !contents.paths ? contents.values : contents;
  // An index outlasts every write.
  if (paths && Array.isArray(values))
    contents = new IndexedStorage(values, paths) as Contents<V, never>;
  setContents(collection, contents);
  return collection;
}

/** Empties the collection, with no look at its elements. */
export function emptied<C extends CollectionBase<unknown, unknown>>(
  collection: C,
  method: string,
): C {
  return replace(
    collection,
    method,
    isKeyed(collection) ? new KeyedStorage<unknown, unknown>([], []) : [],
  );
}
