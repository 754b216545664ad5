import type { Uninferred } from '../../operations/measure-types.js';
import type { KeySelector } from '../../rules/selector-types.js';
import { Lazy } from '../runtime/lazy.js';
import { joining } from '../stages/join.js';
import type {
  Chain,
  ElementOf,
  LazyKeySelector,
  LazySource,
  Mapped,
  Mode,
  PositionOf,
} from '../types.js';

/**
 * The `rightSelector` of a sequence's join: a function, a path or an array of paths that selects
 * the join key from each element of the other source, `S`.
 */
export type LazyRightSelector<S, Q> = KeySelector<ElementOf<S>, PositionOf<S>, unknown, Q>;

export class LazyJoinMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of `[left, right]` pairs that joins each element to every element of `other`
   * with an equal key. With `transform`, yields its result for each pair instead. Streams this
   * sequence, and buffers all of `other`.
   *
   * @example
   * Sequence.range(1).innerJoin([{ id: 2 }], (n) => n, 'id').first(); // => [2, { id: 2 }]
   */
  innerJoin<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
  ): Chain<M, [V, ElementOf<S>]>;
  innerJoin<S extends LazySource<M, unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
    transform: (left: V, right: ElementOf<S>) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  innerJoin(other: unknown, left: unknown, right: unknown, transform?: unknown): unknown {
    return joining(this, 'innerJoin', other, left, right, transform);
  }

  /**
   * Returns a sequence of `[left, right]` pairs that joins each element to every element of `other`
   * with an equal key. An element with no match is paired with `undefined`. With `transform`,
   * yields its result for each pair instead. Streams this sequence, and buffers all of `other`.
   *
   * @example
   * Sequence.range(1).leftJoin([{ id: 2 }], (n) => n, 'id').first(); // => [1, undefined]
   */
  leftJoin<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
  ): Chain<M, [V, ElementOf<S> | undefined]>;
  leftJoin<S extends LazySource<M, unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
    transform: (left: V, right: ElementOf<S> | undefined) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  leftJoin(other: unknown, left: unknown, right: unknown, transform?: unknown): unknown {
    return joining(this, 'leftJoin', other, left, right, transform);
  }

  /**
   * Returns the pairs that `leftJoin` would yield, followed by `[undefined, right]` for each
   * element of `other` that has no match. With `transform`, yields its result for each pair
   * instead. Streams this sequence, and buffers all of `other`.
   *
   * @example
   * Sequence.from([1]).fullJoin([2], (n) => n, (n) => n).toArray(); // => [[1, undefined], [undefined, 2]]
   */
  fullJoin<S extends LazySource<M, unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
  ): Chain<M, [Uninferred<V>, ElementOf<S> | undefined] | [undefined, ElementOf<S>]>;
  fullJoin<S extends LazySource<M, unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: LazyKeySelector<M, V, unknown, P>,
    rightSelector: LazyRightSelector<S, Q>,
    transform: (left: V | undefined, right: ElementOf<S> | undefined) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  fullJoin(other: unknown, left: unknown, right: unknown, transform?: unknown): unknown {
    return joining(this, 'fullJoin', other, left, right, transform);
  }

  /**
   * Returns a sequence of `[left, right]` pairs that joins each element to every element of
   * `other`. With `transform`, yields its result for each pair instead. Streams this sequence, and
   * buffers all of `other`.
   *
   * @example
   * Sequence.range(1).crossJoin(['a', 'b']).take(3).toArray(); // => [[1, 'a'], [1, 'b'], [2, 'a']]
   */
  crossJoin<S extends LazySource<M, unknown>>(other: S): Chain<M, [V, ElementOf<S>]>;
  crossJoin<S extends LazySource<M, unknown>, R>(
    other: S,
    transform: (left: V, right: ElementOf<S>) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  crossJoin(other: unknown, transform?: unknown): unknown {
    const sameKey = (): number => 0;
    return joining(this, 'crossJoin', other, sameKey, sameKey, transform);
  }
}
