import type { Collection } from '../collection/collection.js';

type Container<T> =
  readonly T[] | ReadonlySet<T> | Collection<T, unknown> | (ArrayBufferView & Iterable<T>);

/**
 * The element type that `flatMap` produces when its callback returns an `R`. Iterables are
 * flattened, except for strings and Maps.
 */
export type FlatMapped<R> = unknown extends R
  ? R
  : R extends string | ReadonlyMap<unknown, unknown>
    ? R
    : R extends Iterable<infer T>
      ? T
      : R;

/**
 * The element type that `flatten` produces from elements of type `V` at a depth of `D`. A depth of
 * type `number` is treated as `Infinity`, because `Infinity` has no literal type.
 */
export type Flattened<V, D> = unknown extends D
  ? unknown
  : Opened<V, number extends D ? never : D, []>;

type Opened<V, D, Levels extends unknown[]> = unknown extends V
  ? V
  : Levels['length'] extends D
    ? V
    : Levels['length'] extends 12
      ? Exclude<V, Container<unknown>>
      : V extends ReadonlyMap<unknown, unknown>
        ? V
        : V extends Container<unknown> & Iterable<infer T>
          ? Opened<T, D, [...Levels, 0]>
          : V;
