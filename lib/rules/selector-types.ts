/** A function of one element. On a list, the key is the position. */
export type Callback<V, K, R> = (value: V, key: K) => R;

/** A function or a path, as the body of a method sees it. */
export type AnySelector<V, K> = Callback<V, K, unknown> | string;

/** The same where it gives a key, and so may be a list of paths. */
export type AnyKeySelector<V, K> = AnySelector<V, K> | readonly string[];

/** A selector, once a path has been turned into a function. */
export type Reader<V, K> = Callback<V, K, unknown>;

/** One step of a fold. */
export type Operation<V, K, A> = (accumulator: A, value: V, key: K) => A;

/** A test of one element. Any truthy result passes. */
export type Predicate<V, K> = (value: V, key: K) => unknown;

/**
 * A function of one element, or a path into it, whose result type is inferred. A method declares
 * `<R = never, const P = never>` for it.
 */
export type Transform<V, K, R, P> = Callback<V, K, R> | Path<V, P>;

/** What a {@link Transform} gives. */
export type Transformed<V, R, P> = R | ValueAt<V, P>;

/** A function of one element, or a path into it, that must give a `Bound`. */
export type Selector<V, K, Bound, P> = Callback<V, K, Bound> | PathTo<V, P, Bound>;

/** A {@link Transform} that gives a key. A list of paths gives an array key. */
export type KeyTransform<V, K, R, P> = Callback<V, K, R> | KeyPath<V, P>;

/** A {@link Selector} that gives a key. A list of paths gives an array key. */
export type KeySelector<V, K, Bound, P> = Callback<V, K, Bound> | KeyPathTo<V, P, Bound>;

/** A {@link KeySelector} that fits the elements of two sides. */
export type SharedSelector<V, K, W, L, P> =
  Callback<V | W, K | L, unknown> | (KeyPath<V, P> & KeyPath<W, P>);

// The compiler sets `P` to `any` when it compares two collections. The types below then leave `T`
// out, which keeps a Collection<Dog> assignable to a Collection<Animal>.

/**
 * `P` if it is a property name or dot path of `T`, and otherwise the names that would fit. It
 * checks the path given, where a list of all paths would have no end for a recursive type.
 */
export type Path<T, P> = unknown extends P
  ? string
  : P extends Checked<T, P & string>
    ? P
    : P extends string
      ? Checked<T, P>
      : never;

/** A {@link Path} that leads to a `Bound`. */
export type PathTo<T, P, Bound> = Path<T, P> & LeadingTo<T, P, Bound>;

/** A {@link Path}, or a list of them. */
export type KeyPath<T, P> = unknown extends P
  ? string | readonly string[]
  : P extends readonly unknown[]
    ? P extends EachPath<T, P>
      ? P
      : EachPath<T, P>
    : Path<T, P>;

/** A {@link KeyPath} that gives a `Bound`. */
export type KeyPathTo<T, P, Bound> = KeyPath<T, P> & LeadingTo<T, P, Bound>;

type EachPath<T, P> = { readonly [I in keyof P]: Path<T, P[I]> };

type LeadingTo<T, P, Bound> = unknown extends P
  ? unknown
  : [ValueAt<T, P>] extends [Bound]
    ? unknown
    : never;

/** The type at path `P` of `T`, with `undefined` where a step can be missing. */
export type ValueAt<T, P> = unknown extends P
  ? unknown
  : P extends string
    ? Follow<T, P>
    : P extends readonly unknown[]
      ? { -readonly [I in keyof P]: ValueAt<T, P[I]> }
      : never;

type Checked<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? P extends DeclaredName<T>
    ? P
    : Head extends NameOf<T>
      ? `${Head}.${Checked<Step<T, Head>, Rest>}`
      : NameOf<T>
  : P extends NameOf<T>
    ? P
    : NameOf<T>;

type Follow<T, P extends string> = P extends `${infer Head}.${infer Rest}`
  ? P extends DeclaredName<T>
    ? Step<T, P>
    : Follow<Step<T, Head>, Rest>
  : Step<T, P>;

/** Leaves out index signatures, which would take a whole dotted path for one name. */
type DeclaredName<T> = T extends unknown ? (string extends keyof T ? never : keyof T) : never;

type IsAny<T> = 0 extends 1 & T ? true : false;

type NameOf<T> =
  IsAny<T> extends true
    ? string
    : T extends null | undefined
      ? never
      : `${Extract<keyof T, string | number>}`;

type Step<T, Name extends string> =
  IsAny<T> extends true
    ? T
    : T extends null | undefined
      ? undefined
      : Name extends keyof T
        ? T[Name] | (string extends keyof T ? undefined : never)
        : Name extends `${infer Index extends number}`
          ? Index extends keyof T
            ? T[Index] | (number extends keyof T ? undefined : never)
            : undefined
          : undefined;

/** Every path of `T` of up to four steps, for where the type of the path cannot be inferred. */
export type KnownPath<T, Depth extends unknown[] = []> = Depth['length'] extends 4
  ? never
  : NameOf<T> extends infer Name extends string
    ? Name extends unknown
      ? Step<T, Name> extends (...args: never[]) => unknown
        ? IsAny<Step<T, Name>> extends true
          ? Name | `${Name}.${string}`
          : never
        : Name | `${Name}.${KnownPath<Step<T, Name>, [...Depth, 0]>}`
      : never
    : never;
