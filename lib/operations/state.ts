import { DeferredView } from '../algorithms/deferred-view.js';
import type { Collection } from '../collection/collection.js';
import { scratch } from '../engine/scratch.js';
import type { Validator } from '../rules/validator.js';
import { copyToArray } from '../storage/arrays.js';
import type { Values } from '../storage/columns.js';
import { DeferredLists } from '../storage/deferred.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import { viewing, type Contents, type View } from '../storage/view.js';
import { wrongType } from '../support/errors.js';
import { isIterable, isMap } from '../support/kinds.js';
import { storageFrom } from './sources.js';

/** The `_part` of a collection that has its storage. */
const BUILT = -1;

/** What every method family extends: the state of a collection. */
export class CollectionBase<V, K> {
  /** @internal */
  _contents: Contents<V, K>;
  /** Which of the deferred lists in `_contents` this is. @internal */
  _part: number;
  /** Only a validated collection has its own. The others inherit `undefined`, at no cost. @internal */
  declare _elementValidator: Validator | undefined;

  /**
   * Makes a list, which borrows `values` as `Collection.init` does. Meant for subclasses: a method
   * that only selects or reorders calls the subclass's constructor with an empty array.
   */
  constructor(values: Iterable<V> = []) {
    if (!isIterable(values) || isMap(values) || (isCollection(values) && isKeyed(values))) {
      throw wrongType('new Collection', 'values', 'an array, a list or another iterable', values);
    }
    this._contents = acquire('new Collection', 'values', values) as Storage<V, K>;
    this._part = BUILT;
  }

  /** Builds a deferred list on first use. @internal */
  get _storage(): Storage<V, K> {
    if (this._part !== BUILT) {
      const values = (this._contents as DeferredLists<V>).build(this._part);
      this._contents = new ListStorage(values) as unknown as Storage<V, K>;
      this._part = BUILT;
    }
    return this._contents as Storage<V, K>;
  }
}

CollectionBase.prototype._elementValidator = undefined;

/** The `this` of a method that makes sense only for values of type `T`. */
export type Holding<T> = CollectionBase<T, unknown> & Iterable<T>;

// Makes plain Collections around ready contents, past the public constructor and its checks.
const Adopter = function (
  this: CollectionBase<unknown, unknown>,
  contents: Contents<unknown, unknown>,
  part: number,
) {
  this._contents = contents;
  this._part = part;
} as unknown as new <V, K>(contents: Contents<V, K>, part: number) => Collection<V, K>;

/** Called once by collection.ts, which imports the families that import this file. @internal */
export function registerCollection(constructor: typeof CollectionBase): void {
  Object.assign(Adopter, { prototype: constructor.prototype });
}

/** @internal */
export function isCollection(value: unknown): value is Collection<unknown, unknown> {
  return value instanceof CollectionBase;
}

/** @internal */
export function isKeyed<V, K>(collection: CollectionBase<V, K>): boolean {
  return collection._part === BUILT && collection._storage.keys !== undefined;
}

/** The lists that the collection is one of, if it is not built yet. @internal */
export function deferredOf<V, K>(collection: CollectionBase<V, K>): DeferredLists<V> | undefined {
  return collection._part === BUILT ? undefined : (collection._contents as DeferredLists<V>);
}

/** The size, which builds nothing. @internal */
export function sizeOf<V, K>(collection: CollectionBase<V, K>): number {
  return deferredOf(collection)?.sizeOf(collection._part) ?? collection._storage.size;
}

/** A plain Collection that takes over `contents`. @internal */
export function wrap<V, K>(contents: Contents<V, K>, part = 0): Collection<V, K> {
  return new Adopter(contents, contents instanceof DeferredLists ? part : BUILT);
}

/** A plain list that takes over `values`. @internal */
export function listOf<V>(values: Values<V>): Collection<V> {
  return new Adopter(new ListStorage(values), BUILT);
}

/**
 * A collection of the same class as `model` and with the same checks, for methods that only select
 * or reorder.
 * @internal
 */
export function derive<V, K, C extends CollectionBase<V, K>>(
  model: C,
  contents: Contents<V, K>,
): C {
  let derived = wrap(contents) as unknown as C;
  if (model.constructor !== derived.constructor) {
    // A subclass's constructor runs, so that its fields exist, but never sees the library's arrays.
    derived = replace(new (model.constructor as new (values: V[]) => C)([]), contents);
  }
  if (model._elementValidator !== undefined) derived._elementValidator = model._elementValidator;
  return derived;
}

/** Runs `body` over the elements as they are now, whatever its callbacks write. @internal */
export function read<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (view: View<V, K>) => R,
): R {
  return viewing(collection._storage, method, body);
}

/** As `read`, for a method that can work on a deferred list without building it. @internal */
export function readUnbuilt<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (view: View<V, K> | DeferredView<V, K>) => R,
): R {
  const lists = deferredOf(collection);
  if (lists?.starts.length !== 2) return viewing(collection._storage, method, body);
  const mark = scratch.mark();
  try {
    return body(new DeferredView(lists));
  } finally {
    scratch.release(mark);
  }
}

/**
 * The collection's storage, made safe to write to. Run every callback and check first, so that a
 * failure leaves the collection unchanged.
 * @internal
 */
export function write<V, K>(collection: CollectionBase<V, K>, method: string): Storage<V, K> {
  return (collection._contents = collection._storage.separate(method));
}

/** Gives the collection other contents, and ends its share of the present ones. @internal */
export function replace<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  contents: Contents<V, K>,
): C {
  if (collection._part === BUILT) collection._storage.release();
  collection._contents = contents;
  collection._part = contents instanceof DeferredLists ? 0 : BUILT;
  return collection;
}

/** Storage for a new collection of whatever `init` takes: shared, borrowed or copied. @internal */
export function acquire(
  method: string,
  argument: string,
  source: unknown,
): Storage<unknown, unknown> {
  return isCollection(source)
    ? source._storage.share(method)
    : storageFrom(method, argument, source);
}

/** As `read`, for an argument that may be whatever `init` takes. @internal */
export function readSource<R>(
  method: string,
  argument: string,
  source: unknown,
  body: (view: View<unknown, unknown>) => R,
  limit?: number,
): R {
  const storage = isCollection(source)
    ? source._storage
    : storageFrom(method, argument, source, limit);
  return viewing(storage, method, body);
}

/** A copy of the values of whatever `init` takes. @internal */
export function readValues(method: string, argument: string, source: unknown): unknown[] {
  return readSource(method, argument, source, ({ values, size }) => copyToArray(values, 0, size));
}

/** A copy of a keyed argument's keys, or of any other's values. @internal */
export function readKeys(method: string, source: unknown): unknown[] {
  return readSource(method, 'keys', source, ({ keys, values, size }) =>
    copyToArray(keys ?? values, 0, size),
  );
}
