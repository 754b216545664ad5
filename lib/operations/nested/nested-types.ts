import type { Collection } from '../../collection/collection.js';

/** Types that paths never enter. Class instances belong here too, but cannot be told by type. */
type Opaque =
  | Date
  | RegExp
  | Error
  | ArrayBufferView
  | ReadonlySet<unknown>
  | PromiseLike<unknown>
  | ((...args: never) => unknown);

// `number extends K` would say the same, but would make Collection invariant in `K`.
/** `V[]` if a key of type `K` can be a position in a list, and otherwise `never`. */
export type ArrayIfListed<V, K> = K extends
  string | bigint | boolean | symbol | object | null | undefined
  ? never
  : V[];

/** `T` with its Collections unwrapped. Number keys may be a list's or not. */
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

/** `T` with an `R` in the place of each leaf. */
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

/** Gives the value for a place where both sides of `mergeDeep` have one, and they cannot be merged. */
export type Resolver = (mine: unknown, theirs: unknown, steps: unknown[]) => unknown;
