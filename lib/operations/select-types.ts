import type { ValueAt } from '../rules/selector-types.js';

/** The type of the object that `select` returns for an element of type `V` and the paths `P`. */
export type Selected<V, P extends string> = unknown extends P ? unknown : Fields<V, P, ''>;

type Head<P> = P extends `${infer Name}.${string}` ? Name : P & string;
type Below<P, Name extends string> = P extends `${Name}.${infer Rest}` ? Rest : never;

/**
 * The type of the field `Name`, built from the paths in `P`. If two paths overlap, the shorter path
 * is used.
 */
type FieldOf<V, P extends string, Prefix extends string, Name extends string> = Name extends P
  ? ValueAt<V, `${Prefix}${Name}`>
  : Fields<V, Below<P, Name>, `${Prefix}${Name}.`> extends infer Inner
    ? Record<never, never> extends Inner
      ? NotEmpty<IfPresent<V, Below<P, Name>, `${Prefix}${Name}`, Inner>> | undefined
      : Inner
    : never;

/**
 * The fields below the path `At`, when `At` has a value. A property name that contains a dot can
 * supply those fields even when it has none.
 */
type IfPresent<V, P extends string, At extends string, Otherwise> =
  unknown extends ValueAt<V, At>
    ? Otherwise
    : [V extends unknown ? keyof V & `${At}.${P}` : never] extends [never]
      ? Fields<{ parent: NonNullable<ValueAt<V, At>> }, P, 'parent.'>
      : Otherwise;

/** `select` omits an empty object, so if an object has only one field, that field is required. */
type NotEmpty<T> = { [Name in keyof T]-?: Exclude<keyof T, Name> }[keyof T] extends never
  ? Merged<Required<T>>
  : T;

type Fields<V, P extends string, Prefix extends string> = WithOptionals<{
  [Name in Head<P>]: FieldOf<V, P, Prefix, Name>;
}>;

type WithOptionals<T> = Merged<
  { [Name in keyof T as undefined extends T[Name] ? never : Name]: T[Name] } & {
    [Name in keyof T as undefined extends T[Name] ? Name : never]?: Exclude<T[Name], undefined>;
  }
>;

type Merged<T> = { [Name in keyof T]: T[Name] } & {};
