// As in selector-types.ts, `unknown extends …` keeps a collection covariant.
import type { Operator } from '../../rules/operators.js';
import type { KeyTypes, OrderKey } from '../../rules/order-options.js';
import type { Callback, KeyPath, Path, ValueAt } from '../../rules/selector-types.js';

/**
 * The type of the value that `where` accepts after the operator `O`, when the selector's result is
 * of type `T`. For example, `'between'` takes a pair of bounds.
 */
export type Operand<T, O extends Operator> = unknown extends O ? unknown : NoInfer<Operands<T>[O]>;

interface Operands<T> {
  '=': Equal<T>;
  '!=': Equal<T>;
  '<': Limits<T>['one'];
  '<=': Limits<T>['one'];
  '>': Limits<T>['one'];
  '>=': Limits<T>['one'];
  in: Several<Equal<T>>;
  'not in': Several<Equal<T>>;
  between: Limits<T>['both'];
  contains: Contents<T>['item'];
  'contains any': Several<Contents<T>['item']>;
  'contains all': Several<Contents<T>['item']>;
  'starts with': Contents<T>['prefix'];
}

type Contents<T> = unknown extends T
  ? { item: unknown; prefix: string }
  : T extends string
    ? { item: string; prefix: string }
    : T extends readonly (infer Item)[] | ReadonlySet<infer Item>
      ? { item: Equal<Item>; prefix: never }
      : { item: never; prefix: never };

// As in selector-types.ts, reading a property lets generic code use its constraint.
type Limits<T> = T extends unknown ? { one: Bound<T>; both: Ends<Bound<T>> } : never;

// `T` is outside the conditional type, which generic code cannot resolve.
type Equal<T> = T | (T extends readonly unknown[] ? Readonly<T> : never);

type Several<T> = Iterable<T> & object & NotAMap;

// A Map has both `has` and `get`. A Set or a Collection has only one.
type NotAMap = { readonly has?: never } | { readonly get?: never };

/**
 * The type of the bounds that keys of type `T` can be compared with. A bound need not be a value
 * that a key could have.
 */
type Bound<T> = unknown extends T
  ? NonNullable<OrderKey> | readonly unknown[]
  : T extends number | bigint
    ? number | bigint
    : T extends string
      ? string
      : T extends boolean
        ? boolean
        : T extends Date
          ? Date
          : T extends readonly unknown[]
            ? Readonly<T>
            : Extract<T, KeyTypes[keyof KeyTypes]>;

type Ends<T> = T extends number | bigint
  ? readonly [number | bigint, number | bigint]
  : T extends boolean
    ? readonly [boolean, boolean]
    : readonly [T, T];

/**
 * The object that `where` takes, such as `{ 'address.city': 'Oslo' }`. Each property name must be a
 * path of `V`, and its value must have the type found at that path.
 */
export type Criteria<V, C> = NotACallbackOrList &
  (unknown extends C
    ? unknown
    : { readonly [Name in keyof C]: Criterion<V, `${Name & (string | number)}`, C[Name]> });

/**
 * Type-checks the arguments `C` of `whereAny`. Each argument must be a {@link Criteria} object or a
 * `[selector, operator, value]` array.
 */
export type Alternatives<V, K, C, M = 'sync'> = object[] extends C
  ? unknown // TypeScript checks a call once before it has typed the selectors' parameters and inferred `C`.
  : { readonly [I in keyof C]: Alternative<V, K, C[I], M> };

type Alternative<V, K, C, M> = C extends readonly [infer S, infer O, ...unknown[]]
  ? S extends (...args: never) => infer R
    ? readonly [Callback<V, K, R>, Operator, Operand<Settled<R, M>, O & Operator>]
    : readonly [KeyPath<V, S>, Operator, Operand<Settled<ValueAt<V, S>, M>, O & Operator>]
  : C extends readonly unknown[]
    ? readonly [selector: unknown, operator: Operator, value: unknown]
    : Criteria<V, C>;

type Settled<T, M> = M extends 'async' ? Awaited<T> : T;

/**
 * One argument of `whereAny`, before its paths and values are checked. It lets TypeScript infer the
 * parameter types of a selector function.
 */
export type AnyAlternative<V, K> =
  | readonly [
      selector: Callback<V, K, unknown> | string | readonly string[],
      operator: Operator,
      value: unknown,
    ]
  | object;

type Criterion<V, P, Given> = [
  Wanted<V, P, Misspelt<V, P, Given>> | WantedOfEach<V, P>['value'],
][0];

type Wanted<V, P, Otherwise = never> = P extends Path<V, P> ? Equal<ValueAt<V, P>> : Otherwise;

/**
 * A type that no value has, so that the compiler's error lists the valid paths. Only `never`
 * rejects an `any`.
 */
type Misspelt<V, P, Given> = unknown extends Given
  ? never
  : Given & { 'must be one of these paths': Path<V, P> };

type WantedOfEach<V, P> = V extends unknown ? { value: Wanted<V, P> } : never;

type NotACallbackOrList = object & {
  readonly [Symbol.hasInstance]?: never;
  readonly [Symbol.iterator]?: never;
};

/**
 * The argument of `filterIsInstance`: any class, including an abstract class, or `BigInt` or
 * `Symbol`.
 */
export type Class =
  (abstract new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor;

/**
 * The element type that `filterIsInstance` returns when it filters values of type `V` by the class
 * `C`.
 */
export type Instances<V, C> = unknown extends C ? unknown : Narrowed<V, InstanceOf<C>>;

type InstanceOf<C> = C extends StringConstructor
  ? string
  : C extends NumberConstructor
    ? number
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ObjectConstructor
            ? object
            : C extends ArrayConstructor
              ? readonly unknown[]
              : C extends abstract new (...args: never) => infer I
                ? I
                : never;

type Narrowed<V, I> = unknown extends V
  ? I
  : [Related<V, I>] extends [never]
    ? V & I
    : Related<V, I>;

type Related<V, I> = V extends I ? V : I extends V ? I : never;
