import type { Collection } from '../../collection/collection.js';

/**
 * Types that paths never look inside. The same is true of class instances, but their types cannot
 * be told apart from those of plain objects.
 */
type Opaque =
  | Date
  | RegExp
  | Error
  | ArrayBufferView
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | ((...args: never) => unknown);

// `number extends K` would say the same, but would make Collection invariant in `K`.
/**
 * The array that `toJSON` and `toPlain` return for a list. It is `V[]` if a collection with keys of
 * type `K` can be a list, and otherwise `never`.
 */
export type ArrayIfListed<V, K> = K extends
  string | bigint | boolean | symbol | object | null | undefined
  ? never
  : V[];

/**
 * The type `T` with every nested Collection replaced by an array or a plain object, as `toPlain`
 * does. A Collection with number keys may be either a list or a keyed collection, so its type
 * becomes a union of both forms.
 */
export type Plain<T> = unknown extends T
  ? T
  : T extends Collection<infer V, infer K>
    ? number extends K
      ? Plain<V>[] | Record<string | number, Plain<V>>
      : Record<string, Plain<V>>
    : T extends Opaque | ReadonlyMap<unknown, unknown>
      ? T
      : T extends object
        ? { [Name in keyof T]: Plain<T[Name]> }
        : T;

/** The nested type `T` with the type of every leaf value replaced by `R`. */
export type WithLeaves<T, R> = unknown extends T
  ? unknown
  : T extends Collection<infer V, infer K>
    ? Collection<WithLeaves<V, R>, K>
    : T extends ReadonlyMap<infer K, infer V>
      ? Map<K, WithLeaves<V, R>>
      : T extends Opaque
        ? R
        : T extends object
          ? { [Name in keyof T]: WithLeaves<T[Name], R> }
          : R;

/**
 * The callback that resolves a conflict in `mergeDeep`. It is called when both inputs have a value
 * at the same path and the two values cannot be merged. It receives this collection's value, the
 * other value and the path as an array of steps, and returns the value to store.
 */
export type Resolver = (mine: unknown, theirs: unknown, steps: unknown[]) => unknown;
