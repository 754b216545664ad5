import { isCollection, readKeys } from '../../methods/base.js';
import type { KeySource } from '../../methods/source-types.js';
import { checkFunction } from '../../values/checks.js';
import { pairOf } from '../../values/heap.js';
import { isArray } from '../../values/kinds.js';
import { ArrayFeed, pull } from '../feeds.js';
import { chain, Lazy, otherSource } from '../lazy.js';
import { END, SKIP, type Behaviour, type Feed } from '../run.js';
import { matching, withoutRepeats } from '../stages.js';
import type { Chain, ElementOf, LazySource, Mapped, Mode } from '../types.js';

/** @family Sequence steps */
export class LazyCombineMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Goes on with the values of `other`. Streams both.
   *
   * @example
   * Sequence.from([1]).plus([2, 3]).toArray(); // => [1, 2, 3]
   */
  plus<S extends LazySource<M, unknown>>(other: S): Chain<M, V | ElementOf<S>> {
    const open = otherSource(this, 'plus', 'other', other);
    return chain(this, () => appending(open));
  }

  /**
   * Gives the distinct values of both sides. Streams both, and remembers each distinct value.
   *
   * @example
   * Sequence.from([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
   */
  union<S extends LazySource<M, unknown>>(other: S): Chain<M, V | ElementOf<S>> {
    const open = otherSource(this, 'union', 'other', other);
    return chain(this, () => [appending(open), withoutRepeats('union')]);
  }

  /**
   * Leaves out the values that `other` has. Streams, and buffers `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).minus([1]).toArray(); // => [2, 2]
   */
  minus(other: LazySource<M, V>): this {
    const open = otherSource(this, 'minus', 'other', other);
    return chain(this, () => matching('minus', open, false));
  }

  /**
   * Keeps the distinct values that `other` lacks. Streams, buffers `other`, and remembers each
   * distinct value.
   *
   * @example
   * Sequence.from([1, 2, 2]).subtract([1]).toArray(); // => [2]
   */
  subtract(other: LazySource<M, V>): this {
    const open = otherSource(this, 'subtract', 'other', other);
    return chain(this, () => [matching('subtract', open, false), withoutRepeats('subtract')]);
  }

  /**
   * Keeps the distinct values that `other` has too. Streams, and buffers `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).intersect([2]).toArray(); // => [2]
   */
  intersect(other: LazySource<M, V>): this {
    const open = otherSource(this, 'intersect', 'other', other);
    return chain(this, () => [matching('intersect', open, true), withoutRepeats('intersect')]);
  }

  /**
   * Does what `intersect` does, as on a list. Streams, and buffers `other`.
   *
   * @example
   * Sequence.from([1, 2, 2]).intersectValues([2]).toArray(); // => [2]
   */
  intersectValues(other: LazySource<M, V>): this {
    const open = otherSource(this, 'intersectValues', 'other', other);
    return chain(this, () => [
      matching('intersectValues', open, true),
      withoutRepeats('intersectValues'),
    ]);
  }

  /**
   * Keeps the elements whose positions are among `keys`. Streams, and buffers `keys`.
   *
   * @example
   * Sequence.from(['a', 'b', 'c']).intersectKeys([2, 0]).toArray(); // => ['a', 'c']
   */
  intersectKeys(keys: KeySource<number>): this {
    const positions = readKeys('intersectKeys', keys);
    return chain(this, () => matching('intersectKeys', () => new ArrayFeed(positions), true, true));
  }

  /**
   * Pairs values by position, as far as the shorter side goes. Streams both.
   *
   * @example
   * Sequence.range(1).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   */
  zip<S extends LazySource<M, unknown>>(other: S): Chain<M, [V, ElementOf<S>]>;
  zip<S extends LazySource<M, unknown>, R>(
    other: S,
    transform: (a: V, b: ElementOf<S>) => R,
  ): Chain<M, Mapped<M, V, R, never>>;
  zip(other: unknown, transform: (a: V, b: unknown) => unknown = pairOf): unknown {
    const open = otherSource(this, 'zip', 'other', other);
    checkFunction('zip', 'transform', transform);
    return chain(this, () => {
      const side = open();
      // With its length known, the source is not read past the last pair.
      const length = isCollection(other) ? other.size : isArray(other) ? other.length : Infinity;
      let partner: unknown;
      const pairing: Behaviour = {
        side,
        callback: () => pull(side),
        done: length === 0,
        accept(value, pulled, position, stage) {
          [partner] = pulled as [unknown];
          stage.done = partner === END || position + 1 === length;
          return partner === END ? SKIP : value;
        },
      };
      return [pairing, { callback: (value) => transform(value as V, partner) }];
    });
  }

  /**
   * Pairs each value with the next. Streams.
   *
   * @example
   * Sequence.from([1, 4, 9]).zipWithNext((a, b) => b - a).toArray(); // => [3, 5]
   */
  zipWithNext(): Chain<M, [V, V]>;
  zipWithNext<R>(transform: (a: V, b: V) => R): Chain<M, Mapped<M, V, R, never>>;
  zipWithNext(transform: (a: V, b: V) => unknown = pairOf): unknown {
    checkFunction('zipWithNext', 'transform', transform);
    return chain(this, () => {
      let previous: V;
      return {
        callback: (value, position) => position > 0 && transform(previous, value as V),
        accept(value, result, position) {
          previous = value as V;
          return position > 0 ? result : SKIP;
        },
      };
    });
  }
}

function appending(open: () => Feed): Behaviour {
  const side = open();
  return { side, flush: () => side };
}
