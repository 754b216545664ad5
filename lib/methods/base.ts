import type { Collection } from '../collection.js';
import type { Values } from '../storage/columns.js';
import { ListStorage } from '../storage/list-storage.js';
import { storageFrom } from '../storage/sources.js';
import type { Storage } from '../storage/storage.js';
import { viewing, type View } from '../storage/view.js';
import { wrongType } from '../values/errors.js';
import { isIterable, isMap } from '../values/kinds.js';

/** Marks the library's own constructor calls, which hand over ready storage. */
const ADOPT = Symbol('adopt');

/** What every method family extends: the one field that a collection has. */
export class CollectionBase<V, K> {
  /** @internal */
  _storage: Storage<V, K>;

  /** Makes a list, which borrows `values` as `Collection.init` does. Meant for subclasses. */
  constructor(values?: Iterable<V>);
  /** @internal */
  constructor(token: typeof ADOPT, storage: Storage<V, K>);
  constructor(values: Iterable<V> | typeof ADOPT = [], storage?: Storage<V, K>) {
    this._storage = (values === ADOPT ? storage : listStorageFor(values)) as Storage<V, K>;
  }
}

/** The `this` of a method that makes sense only for values of type `T`. */
export type Holding<T> = CollectionBase<T, unknown> & Iterable<T>;

function listStorageFor(values: unknown): Storage<unknown, unknown> {
  if (!isIterable(values) || isMap(values) || (isCollection(values) && isKeyed(values))) {
    throw wrongType('new Collection', 'values', 'an array, a list or another iterable', values);
  }
  return acquire('new Collection', 'values', values);
}

// Set once by collection.ts, which imports the families that import this file.
let Plain = CollectionBase;

/** @internal */
export function registerCollection(constructor: typeof CollectionBase): void {
  Plain = constructor;
}

/** @internal */
export function isCollection(value: unknown): value is Collection<unknown, unknown> {
  return value instanceof CollectionBase;
}

/** @internal */
export function isKeyed<V, K>(collection: CollectionBase<V, K>): boolean {
  return collection._storage.keys !== undefined;
}

/** A plain Collection that takes over `storage`. @internal */
export function wrap<V, K>(storage: Storage<V, K>): Collection<V, K> {
  return new Plain(ADOPT, storage) as Collection<V, K>;
}

/** A plain list that takes over `values`. @internal */
export function listOf<V>(values: Values<V>): Collection<V> {
  return wrap(new ListStorage(values));
}

/** A collection of the same class as `model`, for methods that only select or reorder. @internal */
export function derive<V, K, C extends CollectionBase<V, K>>(model: C, storage: Storage<V, K>): C {
  if (model.constructor === Plain) return new Plain(ADOPT, storage) as C;
  // A subclass's constructor runs, so that its fields exist, but never sees the library's arrays.
  return replace(new (model.constructor as new (values: V[]) => C)([]), storage);
}

/** Runs `body` over the elements as they are now, whatever its callbacks write. @internal */
export function read<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  body: (view: View<V, K>) => R,
): R {
  return viewing(collection._storage, method, body);
}

/**
 * The collection's storage, made safe to write to. Run every callback and check first, so that a
 * failure leaves the collection unchanged.
 * @internal
 */
export function write<V, K>(collection: CollectionBase<V, K>, method: string): Storage<V, K> {
  return (collection._storage = collection._storage.separate(method));
}

/** Gives the collection other storage, and ends its share of the present one. @internal */
export function replace<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  storage: Storage<V, K>,
): C {
  collection._storage.release();
  collection._storage = storage;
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
