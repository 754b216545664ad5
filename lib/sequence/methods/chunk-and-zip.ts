import { pairOf } from '../../algorithms/loops.js';
import type { Collection } from '../../collection/collection.js';
import { isCollection } from '../../core/identity.js';
import { END, SKIP } from '../../io/feed.js';
import { pull } from '../../io/feeds.js';
import type { AnySelector, Transform } from '../../rules/selector-types.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkFunction, checkPositive } from '../../support/checks.js';
import { isArray } from '../../support/kinds.js';
import { chain, finish, Lazy, otherSource, type Yielding } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';
import { buffering, gathering } from '../stages/basics.js';
import { cuttingRuns, cuttingWhile, windowing } from '../stages/chunk-and-zip.js';
import type {
  Chain,
  ElementOf,
  LazyKeySelector,
  LazySource,
  Mapped,
  Mode,
  Outcome,
  RunOptions,
} from '../types.js';

export class LazyChunkAndZipMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Splits the sequence into lists of `size` elements. The last list may be shorter. With
   * `transform`, yields its result for each list instead. Buffers one chunk at a time.
   *
   * @example
   * Sequence.range(1, 4).chunked(2, (chunk) => chunk.sum()).toArray(); // => [3, 3]
   */
  chunked(size: number): Chain<M, Collection<V>>;
  chunked<R = never, const P = never>(
    size: number,
    transform: Transform<Collection<V>, number, R, P>,
  ): Chain<M, Mapped<M, Collection<V>, R, P>>;
  chunked(size: number, transform?: AnySelector<never, number>): unknown {
    return windowing(this, 'chunked', size, size, true, transform);
  }

  /**
   * Splits the sequence into lists of consecutive elements that have equal keys. Buffers one chunk
   * at a time.
   *
   * @example
   * Sequence.range(0).chunkedBy((n) => n < 3).first()?.toArray(); // => [0, 1, 2]
   */
  chunkedBy<const P = never>(selector: LazyKeySelector<M, V, unknown, P>): Chain<M, Collection<V>> {
    if (arguments.length > 1) checkExtra('chunkedBy', arguments, 1);
    const keyOf = keySelectorOf('chunkedBy', 'selector', selector as Visitor);
    return chain(this, () => cuttingRuns('chunkedBy', keyOf));
  }

  /**
   * Splits the sequence into lists of consecutive elements. A new list starts wherever
   * `predicate(previous, next)` returns a falsy value. Buffers one chunk at a time.
   *
   * @example
   * Sequence.from([1, 2, 4]).chunkedWhile((previous, next) => next - previous === 1).count(); // => 2
   */
  chunkedWhile(predicate: (previous: V, next: V) => unknown): Chain<M, Collection<V>> {
    checkFunction('chunkedWhile', 'predicate', predicate);
    return chain(this, (isAsync) =>
      cuttingWhile(predicate as (previous: unknown, next: unknown) => unknown, isAsync),
    );
  }

  /**
   * Returns a sequence of sliding windows, each a list of `size` elements. Each window starts
   * `step` elements after the previous window (1 by default). If `partial` is true, the shorter
   * windows at the end are included. With `transform`, yields its result for each window instead.
   * Buffers one window at a time.
   *
   * @example
   * Sequence.range(1).windowed(2, 1, false, (window) => window.sum()).take(2).toArray(); // => [3, 5]
   */
  windowed(size: number, step?: number, partial?: boolean): Chain<M, Collection<V>>;
  windowed<R = never, const P = never>(
    size: number,
    step: number | undefined,
    partial: boolean | undefined,
    transform: Transform<Collection<V>, number, R, P>,
  ): Chain<M, Mapped<M, Collection<V>, R, P>>;
  windowed(
    size: number,
    step = 1,
    partial = false,
    transform?: AnySelector<never, number>,
  ): unknown {
    return windowing(this, 'windowed', size, step, partial, transform);
  }

  /**
   * Splits the sequence into at most `parts` lists, whose sizes differ by at most one. Buffers
   * every element.
   *
   * @example
   * Sequence.range(0, 5).splitInto(3).map('size').toArray(); // => [2, 2, 1]
   */
  splitInto(parts: number): Chain<M, Collection<V>> {
    checkPositive('splitInto', 'parts', parts);
    return chain(this, () => buffering('splitInto', [], (list) => list.splitInto(parts)));
  }

  /**
   * Pairs each element with the element of `other` at the same position, and stops when either
   * input ends. With `transform`, yields its result for each pair instead. Streams both inputs.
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
    return chain(
      this,
      () => {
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
      },
      other,
    );
  }

  /**
   * Pairs each element with the element after it. With `transform`, yields its result for each pair
   * instead. Streams the elements, buffering only the previous element.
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

  /**
   * Splits a sequence of pairs into two lists: the first value of every pair, and the second value
   * of every pair. Buffers every element.
   *
   * @example
   * Sequence.from(['a', 'b']).toPairs().unzip().map((half) => half.toArray()); // => [[0, 1], ['a', 'b']]
   */
  unzip<T extends readonly [unknown, unknown]>(
    this: Yielding<T>,
    options?: RunOptions<M>,
  ): Outcome<M, [Collection<T[0]>, Collection<T[1]>]> {
    return finish(this, 'unzip', options, () => gathering('unzip', [], (list) => list.unzip()));
  }
}
