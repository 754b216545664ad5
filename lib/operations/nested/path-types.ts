// The compiler sets `P` to `any` when it compares two collections. The exported types then leave `V`
// and `K` out, which keeps Collection covariant.
import type { Collection } from '../../collection/collection.js';

/**
 * A path into nested data: a dot-separated string such as `'users.0.name'`, or an array of steps,
 * each of which is taken literally.
 */
export type AnyPath = string | readonly unknown[];

/**
 * The path `P`, checked against a collection with values `V` and keys `K`. It is a compile error if
 * the types show that the path cannot exist.
 */
export type ReadablePath<V, K, P> = P &
  (unknown extends P ? unknown : RefusedIfAny<InvalidPaths<V, K, P>, 'no such path'>);

/** A {@link ReadablePath} that can be written to, which means that it has no `*` wildcard. */
export type WritablePath<V, K, P> = ReadablePath<V, K, P> &
  (unknown extends P ? unknown : RefusedIfAny<Extract<P, WithWildcard>, 'must have no wildcard'>);

/**
 * The type of the value at the path `P`, if the path exists, in a collection with values `V` and
 * keys `K`. For a path with a `*` wildcard, it is an array of such values.
 */
export type FoundAt<V, K, P> = unknown extends P
  ? unknown
  : P extends WithWildcard
    ? Reached<V, K, P>[]
    : Reached<V, K, P>;

/**
 * The type of value that can be stored at the path `P` in a collection with values `V` and keys
 * `K`. If `P` is a union of paths, the value must be valid for all of them.
 */
export type StorableAt<V, K, P> = unknown extends P
  ? unknown
  : (P extends unknown ? (value: Reached<V, K, P>) => void : never) extends (value: infer T) => void
    ? T
    : never;

type WithWildcard = '*' | `*.${string}` | `${string}.*` | `${string}.*.${string}`;

/** No path has such a property, so the error shows the reason and the paths. */
type RefusedIfAny<Paths, Reason extends string> = [Paths] extends [never]
  ? unknown
  : { [Name in Reason]: Paths };

type InvalidPaths<V, K, P> = P extends unknown
  ? [Reached<V, K, P>] extends [never]
    ? P
    : never
  : never;

type Reached<V, K, P> = string extends P
  ? unknown
  : P extends string
    ? FollowString<ReadonlyMap<K, V>, P>
    : FollowSteps<ReadonlyMap<K, V>, P>;

type FollowString<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? FollowString<StringChild<T, Head>, Rest>
  : StringChild<T, P>;

type FollowSteps<T, P> = P extends readonly []
  ? T
  : P extends readonly [infer Head, ...infer Rest]
    ? FollowSteps<Child<T, Head, Head | NumberIn<Head>>, Rest>
    : unknown;

type StringChild<T, Name extends string> = Name extends '*'
  ? Children<T>
  : Child<T, Name | NumberIn<Name>, Name | NumberIn<Name>>;

type NumberIn<Name> = string extends Name
  ? number
  : Name extends `${infer Index extends number}`
    ? Index
    : never;

type Leaf =
  string | number | bigint | boolean | symbol | null | undefined | ((...args: never[]) => unknown);

/** `Key` is what the step may be in a Map or a Collection, and `Name` what it may be elsewhere. */
type Child<T, Key, Name> = unknown extends T
  ? T
  : T extends Leaf
    ? never
    : T extends ReadonlyMap<infer K, infer V>
      ? Entry<V, K, Key>
      : T extends Collection<infer V, infer K>
        ? Entry<V, K, Key>
        : Property<T, Name>;

type Entry<V, K, Key> = Key extends K ? V : [Extract<K, Key>] extends [never] ? never : V;

// An optional property counts as one that may be absent, and not as one that holds `undefined`.
type Property<T, Name> = [keyof T] extends [never]
  ? unknown
  : Name extends keyof T
    ? Required<T>[Name]
    : Name extends number
      ? Property<T, `${Name}` & keyof T>
      : string extends Name
        ? unknown
        : never;

type Children<T> = unknown extends T
  ? T
  : T extends Leaf
    ? never
    : T extends ReadonlyMap<unknown, infer V>
      ? V
      : T extends Collection<infer V, unknown>
        ? V
        : T extends ReadonlySet<infer V> | (ArrayLike<infer V> & Iterable<unknown>)
          ? V
          : Property<T, Exclude<keyof T, symbol>>;
