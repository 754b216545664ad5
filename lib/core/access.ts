// How a method reads a collection, writes to it, and makes another.
import type { Collection } from '../collection/collection.js';
import { scratch } from '../engine/scratch.js';
import { LazyList, type Contents, type Index } from '../storage/contents.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Rows } from '../storage/rows.js';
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
  span?: number,
) {
  giveState(this, contents, span);
} as unknown as new <V, K>(held: Contents<V, K>, span?: number) => Collection<V, K>;

/** Called once by collection.ts, which imports the families that import this file. */
export function registerCollection({ prototype }: typeof CollectionBase): void {
  Adopter.prototype = prototype;
}

/** A plain Collection that takes over `contents`, or one `span` of them. */
export function wrap<V, K>(contents: Contents<V, K>, span?: number): Collection<V, K> {
  return new Adopter(contents, span);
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
    model.constructor === (Adopter.prototype as object).constructor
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

/** The elements as a lazy list, if the collection holds one or its index makes one. */
export function lazyListOf<V, K>(collection: CollectionBase<V, K>): LazyList<V> | undefined {
  let contents = contentsOf(collection);
  if (contents instanceof LazyList && contents.settle)
    setContents(collection, (contents = contents.settle() as Contents<V, K>));
  if (Array.isArray(contents)) return undefined;
  return contents instanceof LazyList ? contents : contents.index?.listOf(contents);
}

/** As `read`, for a method that takes the elements block by block, and so need not build a list. */
export function scan<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (rows: Rows<V, K>) => R,
): R {
  const list = lazyListOf(collection);
  if (list?.rows === undefined) return read(collection, method, body);
  const mark = scratch.mark();
  let rows: Rows<V, number> | undefined;
  try {
    return body((rows = list.rows(method, false)) as Rows<V, K>);
  } finally {
    rows?.close();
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
  if (Object.isExtensible(collection) || !Object.isFrozen(collection)) return;
  const problem = 'the collection is frozen. Call copyOf() to get a copy that you can modify';
  throw failure('ERR_KOLLECT_INVALID_TYPE', method, problem);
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

/** Puts other contents in the collection, and ends its share of the present ones. */
export function takeOver<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  contents: Contents<V, K>,
): C {
  // An index outlasts every write. It may run getters, so it comes first.
  contents =
    (indexOf(contentsOf(collection))?.adopt(contents) as Storage<V, K> | undefined) ?? contents;
  const held = contentsOf(collection);
  if (held instanceof Storage) held.release();
  setContents(collection, contents);
  return collection;
}

function indexOf<V, K>(contents: Contents<V, K>): Index<V> | undefined {
  if (Array.isArray(contents)) return undefined;
  return contents instanceof LazyList ? contents.newIndex() : contents.index;
}

/** Empties the collection, with no look at its elements. */
export function emptied<C extends CollectionBase<unknown, unknown>>(
  collection: C,
  method: string,
): C {
  const nothing = isKeyed(collection) ? new KeyedStorage<unknown, unknown>([], []) : [];
  return replace(collection, method, nothing);
}
