/**
 * A function that is called with an element's value and key. In a list or a sequence, the key is
 * the element's position.
 */
export type Callback<V, K, R> = (value: V, key: K) => R;

/** A selector whose path and result are not type-checked: a function of an element, or a path. */
export type AnySelector<V, K> = Callback<V, K, unknown> | string;

/**
 * A selector of keys whose paths and result are not type-checked: a function of an element, a path,
 * or an array of paths.
 */
export type AnyKeySelector<V, K> = AnySelector<V, K> | readonly string[];

/** A selector in function form, after any path has been converted to a function. */
export type Reader<V, K> = Callback<V, K, unknown>;

/**
 * The callback of `fold` or `reduce`. It receives the accumulator and an element's value and key,
 * and returns the next accumulator.
 */
export type Operation<V, K, A> = (accumulator: A, value: V, key: K) => A;

/** A function that tests an element. Any truthy result counts as a match. */
export type Predicate<V, K> = (value: V, key: K) => unknown;

// `[A | B][I]` is `A | B` without the name of its alias, so tooltips and errors show the members.
// With a plain 0 for `I`, an import of the alias would put the name back.

/**
 * A function of an element, or a path into the element, whose result type is inferred. `R` is the
 * function's return type and `P` is the path. A method that takes a Transform declares the type
 * parameters `<R = never, const P = never>`.
 */
export type Transform<V, K, R, P, I extends 0 = 0> = [Callback<V, K, R> | Path<V, P>][I];

/**
 * The result type of a {@link Transform}: the function's return type `R`, or the type at the path
 * `P` in `V`.
 */
export type Transformed<V, R, P, I extends 0 = 0> = [R | ValueAt<V, P>][I];

/** A function of an element, or a path into the element, whose result must be of type `Bound`. */
export type Selector<V, K, Bound, P, I extends 0 = 0> = [
  Callback<V, K, Bound> | PathTo<V, P, Bound>,
][I];

/**
 * A {@link Transform} whose result is used as a key. It may also be an array of paths, and the key
 * is then an array of the values at those paths.
 */
export type KeyTransform<V, K, R, P, I extends 0 = 0> = [Callback<V, K, R> | KeyPath<V, P>][I];

/**
 * A {@link Selector} whose result is used as a key. It may also be an array of paths, and the key
 * is then an array of the values at those paths.
 */
export type KeySelector<V, K, Bound, P, I extends 0 = 0> = [
  Callback<V, K, Bound> | KeyPathTo<V, P, Bound>,
][I];

/**
 * A {@link KeySelector} that is applied to the elements of two inputs, as in `minusBy`, and so must
 * be valid for both element types.
 */
export type SharedSelector<V, K, W, L, P, I extends 0 = 0> = [
  Callback<V | W, K | L, unknown> | (KeyPath<V, P> & KeyPath<W, P>),
][I];

// The compiler sets `P` to `any` when it compares two collections. The types below then leave `T`
// out, which keeps a Collection<Dog> assignable to a Collection<Animal>.
//
// A condition on a type parameter is never resolved. But for a property or `keyof` of a condition
// that distributes over one, the compiler uses its constraint. That makes paths work in generic code.

/**
 * A property name or dot path of `T`, such as `'address.city'`.
 *
 * The type is `P` if `P` is a valid path. Otherwise it is the valid alternatives, so that the
 * compiler's error lists them. It checks the path that you pass, because a recursive type has
 * infinitely many paths to list.
 */
export type Path<T, P> = unknown extends P
  ? string
  : [P] extends [never]
    ? P
    : (Checks<T, P, unknown> & Record<string, string>)[Once<P, 'path'>];

/**
 * A {@link Path} to a value of type `Bound`. If `P` leads to another type, the compiler's error
 * lists the properties that are of type `Bound`.
 */
export type PathTo<T, P, Bound> = unknown extends P
  ? string
  : [P] extends [never]
    ? P
    : (Checks<T, P, Bound> & Record<string, string>)[Once<P, 'pathTo'>];

/** A {@link Path} of `T`, or an array of such paths. */
export type KeyPath<T, P> = unknown extends P
  ? string | readonly string[]
  : [P] extends [never]
    ? P
    : (Checks<T, P, unknown> & Record<string, string | readonly string[]>)[Once<P, 'keyPath'>];

/** A {@link KeyPath} that selects a key of type `Bound`. */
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

/**
 * The type of the value at the path `P` in `T`. It includes `undefined` if a step of the path can
 * be missing.
 */
export type ValueAt<T, P> = unknown extends P
  ? unknown
  : P extends string
    ? Lookup<T, P>['value']
    : P extends readonly unknown[]
      ? { -readonly [I in keyof P]: ValueAt<T, P[I]> }
      : never;

/** The type of the value at the path `P` in `T`, after that value has been awaited. */
export type AwaitedAt<T, P> = unknown extends P
  ? unknown
  : P extends string
    ? Lookup<T, P>['awaited']
    : ValueAt<T, P>;

/**
 * Looks up the path `P` in each member of the union `T`. A helper for {@link Path} and
 * {@link ValueAt}.
 */
export type Lookup<T, P extends string> = T extends unknown
  ? { path: Checked<T, P>; value: Follow<T, P>; awaited: Awaited<Follow<T, P>> }
  : never;

/** Has keys only if `P` leads to a `Bound` in every member of `T`. */
type Verdict<T, P, Bound> = T extends unknown
  ? Record<[ValueAt<T, P>] extends [Bound] ? string : never, true>
  : never;

/** The names of the properties of `T` whose values are of type `Bound`. */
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
 * A union of the paths of `T`, used where TypeScript cannot infer the path as a type argument.
 *
 * Types that refer to each other have too many paths to list. So after the second step of a path, a
 * type with several nested objects accepts any string.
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
