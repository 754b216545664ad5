import type { ValueAt } from '../rules/selector-types.js';

/** What `select` makes of a `V` for the paths `P`. */
export type Selected<V, P extends string> = unknown extends P ? unknown : Fields<V, P, ''>;

type Head<P> = P extends `${infer Name}.${string}` ? Name : P & string;
type Below<P, Name extends string> = P extends `${Name}.${infer Rest}` ? Rest : never;

/** The whole paths of `P` that give the field `Name` its value. Of two that overlap, the shorter wins. */
type FieldOf<V, P extends string, Prefix extends string, Name extends string> = Name extends P
  ? ValueAt<V, `${Prefix}${Name}`>
  : Fields<V, Below<P, Name>, `${Prefix}${Name}.`> extends infer Inner
    ? Inner | (Record<never, never> extends Inner ? undefined : never)
    : never;

type Fields<V, P extends string, Prefix extends string> = WithOptionals<{
  [Name in Head<P>]: FieldOf<V, P, Prefix, Name>;
}>;

type WithOptionals<T> = Merged<
  { [Name in keyof T as undefined extends T[Name] ? never : Name]: T[Name] } & {
    [Name in keyof T as undefined extends T[Name] ? Name : never]?: Exclude<T[Name], undefined>;
  }
>;

type Merged<T> = { [Name in keyof T]: T[Name] } & {};
