import type { Collection } from '../collection/collection.js';

type Container<T> =
  readonly T[] | ReadonlySet<T> | Collection<T, unknown> | (ArrayBufferView & Iterable<T>);

/** The elements that `flatMap` makes of a result of type `R`. */
export type FlatMapped<R> = unknown extends R
  ? R
  : R extends string | ReadonlyMap<unknown, unknown>
    ? R
    : R extends Iterable<infer T>
      ? T
      : R;

/**
 * The elements of `V` opened `D` levels down. A depth that is only known to be a number is taken
 * to be `Infinity`, which has no type of its own.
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
