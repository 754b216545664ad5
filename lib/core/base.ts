import type { Storage } from '../storage/storage.js';
import { wrongType } from '../support/errors.js';
import { isIterable, isMap } from '../support/kinds.js';
import { isCollection, OWN } from './identity.js';
import { acquire } from './sources.js';
import { giveState, isKeyed } from './state.js';

/** What every method family extends. */
export class CollectionBase<V, K> {
  /** Never set: it ties the type parameters to the class. @internal */
  declare readonly _types: [V, K];

  /**
   * Creates a list. Like `Collection.init`, it borrows an array instead of copying it.
   *
   * The constructor is intended for subclasses. A method that only selects or reorders elements
   * creates its result by calling the subclass's constructor with an empty array.
   */
  constructor(values?: Iterable<V>) {
    if (
      values !== undefined &&
      (!isIterable(values) || isMap(values) || (isCollection(values) && isKeyed(values)))
    )
      throw wrongType('new Collection', 'values', 'an array, a list or another iterable', values);
    giveState(
      this,
      values === undefined
        ? values
        : (acquire('new Collection', 'values', values) as Storage<V, K>),
    );
  }
}

Object.defineProperty(CollectionBase.prototype, OWN, { value: true });

/** @internal */
export type AnyBase = CollectionBase<unknown, unknown>;

/** The `this` type of a collection method that requires values of type `T`. */
export type Holding<T> = CollectionBase<T, unknown> & Iterable<T>;

/**
 * The `this` type of a method that requires a list. The call does not compile if the key type `K`
 * cannot be a number, because the collection must then be keyed.
 */
export type Listed<K> = { keyAt(position: number): K | undefined } & MayBePosition<K>['verdict'];

// Reading a property lets generic code pass, where a bare condition would never be resolved.
type MayBePosition<K> = K extends number
  ? { verdict: unknown }
  : number extends K
    ? { verdict: unknown }
    : { verdict: never };
