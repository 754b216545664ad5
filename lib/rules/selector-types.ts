/** A function of one element. On a list, the key is the position. */
export type Callback<V, K, R> = (value: V, key: K) => R;

/** A function or a path, as a method's implementation receives it. */
export type AnySelector<V, K> = Callback<V, K, unknown> | string;

/** A selector of keys, which may also be a list of paths. */
export type AnyKeySelector<V, K> = AnySelector<V, K> | readonly string[];

/** A selector, once a path has been turned into a function. */
export type Reader<V, K> = Callback<V, K, unknown>;

/** One step of a fold. */
export type Operation<V, K, A> = (accumulator: A, value: V, key: K) => A;

/** A test of one element. Any truthy result passes. */
export type Predicate<V, K> = (value: V, key: K) => unknown;

// `[A | B][I]` is `A | B` without the name of its alias, so hover text and errors show the members.
// With a plain 0 for `I`, an import of the alias would put the name back.

/**
 * A function of one element, or a path into it, whose result type is inferred. A method declares
 * `<R = never, const P = never>` for it.
 */
export type Transform<V, K, R, P, I extends 0 = 0> = [Callback<V, K, R> | Path<V, P>][I];

/** What a {@link Transform} gives. */
export type Transformed<V, R, P, I extends 0 = 0> = [R | ValueAt<V, P>][I];

/** A function of one element, or a path into it, that must give a `Bound`. */
export type Selector<V, K, Bound, P, I extends 0 = 0> = [
  Callback<V, K, Bound> | PathTo<V, P, Bound>,
][I];

/** A {@link Transform} that gives a key. A list of paths gives an array key. */
export type KeyTransform<V, K, R, P, I extends 0 = 0> = [Callback<V, K, R> | KeyPath<V, P>][I];

/** A {@link Selector} that gives a key. A list of paths gives an array key. */
export type KeySelector<V, K, Bound, P, I extends 0 = 0> = [
  Callback<V, K, Bound> | KeyPathTo<V, P, Bound>,
][I];

/** A {@link KeySelector} that fits the elements of two sides. */
export type SharedSelector<V, K, W, L, P, I extends 0 = 0> = [
  Callback<V | W, K | L, unknown> | (KeyPath<V, P> & KeyPath<W, P>),
][I];

// The compiler sets `P` to `any` when it compares two collections. The types below then leave `T`
// out, which keeps a Collection<Dog> assignable to a Collection<Animal>.
//
// A condition on a type parameter is never resolved. But for a property or `keyof` of a condition
// that distributes over one, the compiler uses its constraint. That makes paths work in generic code.

/**
 * `P` if it is a property name or dot path of `T`, and otherwise the names that would fit. It
 * checks the path given, where a list of all paths would have no end for a recursive type.
 */
export type Path<T, P> = unknown extends P
  ? string
  : [P] extends [never]
    ? P
    : (Checks<T, P, unknown> & Record<string, string>)[Once<P, 'path'>];

/** A {@link Path} that leads to a `Bound`, and otherwise the names that do. */
export type PathTo<T, P, Bound> = unknown extends P
  ? string
  : [P] extends [never]
    ? P
    : (Checks<T, P, Bound> & Record<string, string>)[Once<P, 'pathTo'>];

/** A {@link Path}, or a list of them. */
export type KeyPath<T, P> = unknown extends P
  ? string | readonly string[]
  : [P] extends [never]
    ? P
    : (Checks<T, P, unknown> & Record<string, string | readonly string[]>)[Once<P, 'keyPath'>];

/** A {@link KeyPath} that gives a `Bound`. */
export type KeyPathTo<T, P, Bound> = unknown extends P
  ? string | readonly string[]
  : [P] extends [never]
    ? P
    : (Checks<T, P, Bound> & Record<string, string | readonly string[]>)[Once<P, 'keyPathTo'>];

// Inference walks every branch of a conditional type on each call. So the types above expose a bare
// `P`, and do their work in members reached only once `P` is known. Until then the `Record` applies.
type Once<P, Name> = [P, Name] extends [unknown, infer Same extends string] ? Same : never;

interface Checks<T, P, Bound> {
  path: OnePath<T, P>;
  pathTo: [P] extends [string] ? OnePathTo<T, P, Bound> : never;
  keyPath: P extends readonly unknown[] ? EachPath<T, P> : OnePath<T, P>;
  keyPathTo: [P] extends [string]
    ? OnePathTo<T, P, Bound>
    : P extends readonly (infer Each)[]
      ? | ([ValueAt<T, P>] extends [Bound] ? EachPath<T, P> : never)
        | (Bound[] extends Bound ? readonly PathTo<T, Each, Bound>[] : never)
      : never;
}

type OnePath<T, P> = P extends string
  ? (P extends Checked<T, P> ? P : Checked<T, P>) | Lookup<T, P>['path']
  : never;

type OnePathTo<T, P, Bound> = [
  | ([ValueAt<T, P>] extends [Bound] ? OnePath<T, P> : NameTo<T, Bound>)
  | (OnePath<T, P> & keyof Verdict<T, P, Bound>),
][0];

type EachPath<T, P> = { readonly [I in keyof P]: Path<T, P[I]> };

/** The type at path `P` of `T`, with `undefined` where a step can be missing. */
export type ValueAt<T, P> = unknown extends P
  ? unknown
  : P extends string
    ? Lookup<T, P>['value']
    : P extends readonly unknown[]
      ? { -readonly [I in keyof P]: ValueAt<T, P[I]> }
      : never;

/** A {@link ValueAt}, once it is awaited. */
export type AwaitedAt<T, P> = unknown extends P
  ? unknown
  : P extends string
    ? Lookup<T, P>['awaited']
    : ValueAt<T, P>;

/** Path `P` in each member of `T`. */
export type Lookup<T, P extends string> = T extends unknown
  ? { path: Checked<T, P>; value: Follow<T, P>; awaited: Awaited<Follow<T, P>> }
  : never;

/** Has keys only if `P` leads to a `Bound` in every member of `T`. */
type Verdict<T, P, Bound> = T extends unknown
  ? Record<[ValueAt<T, P>] extends [Bound] ? string : never, true>
  : never;

/** The properties of `T` that hold a `Bound`. */
export type NameTo<T, Bound> =
  NameOf<T> extends infer Name
    ? Name extends string
      ? [Step<T, Name>] extends [Bound]
        ? Name
        : never
      : never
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

/** Omits index signatures, which would match a whole dotted path as one name. */
type DeclaredName<T> = T extends unknown ? (string extends keyof T ? never : keyof T) : never;

type IsAny<T> = 0 extends 1 & T ? true : false;

type NameOf<T> =
  IsAny<T> extends true
    ? string
    : T extends null | undefined
      ? never
      : Undotted<`.${Extract<keyof T, string | number>}`> | EntryOf<T>[0];

// Names that come straight from `keyof` would show in an error as `keyof T`.
type Undotted<Text> = Text extends `.${infer Name}` ? Name : never;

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
            : EntryValue<EntryOf<T>, Name> | undefined
          : EntryValue<EntryOf<T>, Name> | undefined;

/** The keys and values of a Map or a Collection, since paths look inside those too. */
type EntryOf<T> = 'size' extends keyof T
  ? T extends
      ReadonlyMap<infer K, infer V> | { isPacked: unknown; entries(): Iterable<[infer K, infer V]> }
    ? [name: unknown extends K ? string : `${Extract<K, string | number>}`, value: V]
    : never
  : never;

type EntryValue<Entry, Name> = Entry extends [infer Names, infer V]
  ? Name extends Names
    ? V
    : never
  : never;

/**
 * The paths of `T`, for where the type of the path cannot be inferred. Related models have too many to
 * list, so past the second step, a type with several nested objects takes any text.
 */
export type KnownPath<T> = (T extends unknown ? { paths: PathsOf<T, []> } : never)['paths'];

type PathsOf<T, Depth extends unknown[]> =
  IsAny<T> extends true
    ? string
    : Depth['length'] extends 4
      ? never
      : [Depth['length'], IsUnion<BranchOf<T>>] extends [2 | 3, true]
        ? string
        : PathsFrom<T, NameOf<T>, Depth> | (Depth extends [] ? never : LetterOfField<T>);

type PathsFrom<T, Name, Depth extends unknown[]> = Name extends string
  ? IsAny<Step<T, Name>> extends true
    ? Name | `${Name}.${string}`
    : Step<T, Name> extends Method
      ? never
      : Name | `${Name}.${PathsBelow<NonNullable<Step<T, Name>>, Depth>}`
  : never;

// Every pattern in a union is tried on every literal, so nested strings share one: LetterOfField.
type PathsBelow<T, Depth extends unknown[]> = T extends string
  ? 'length' | (Depth extends [] ? `${number}` : never)
  : T extends Leaf
    ? never
    : PathsOf<T, [...Depth, 0]>;

type LetterOfField<T> = [NameTo<T, string | null | undefined>] extends [never]
  ? never
  : `${string}.${number}`;

type Method = (...args: never[]) => unknown;

type Leaf = number | bigint | boolean | Date | Method | null | undefined;

type BranchOf<T> = Exclude<NameOf<T>, NameTo<T, Leaf | string>>;

type IsUnion<T, Whole = T> = [T] extends [never]
  ? false
  : T extends unknown
    ? [Whole] extends [T]
      ? false
      : true
    : never;
