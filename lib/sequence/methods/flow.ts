import { branch, type Condition } from '../../operations/flow.js';
import { checkFunction } from '../../support/checks.js';
import { chain, Lazy } from '../runtime/lazy.js';
import { fallbackFeed } from '../stages/flow.js';
import type { Chain, ElementOf, Eventually, LazySource, Mode } from '../types.js';

export class LazyFlowMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives what `fn` makes of the sequence. It calls `fn` at once, and reads nothing. Streams.
   *
   * @example
   * const firstTwo = (numbers: Sequence<number>) => numbers.take(2);
   * Sequence.range(1).pipe(firstTwo).toArray(); // => [1, 2]
   */
  pipe<R>(fn: (sequence: this) => R): R {
    checkFunction('pipe', 'fn', fn);
    return fn(this);
  }

  /**
   * Calls `fn` with the sequence at once, without awaiting it, and gives the sequence. To see the
   * elements, use `onEach`. Streams.
   *
   * @example
   * const counts: number[] = [];
   * Sequence.from([1, 2]).also((numbers) => counts.push(numbers.count())).sum(); // => 3
   * counts; // => [2]
   */
  also(fn: (sequence: this) => unknown): this {
    checkFunction('also', 'fn', fn);
    fn(this);
    return this;
  }

  /**
   * Gives what `fn` makes of the sequence if `condition` is truthy, and if not, what `otherwise`
   * makes of it, or the sequence itself. It decides at once, so a promise is no condition. Streams.
   *
   * @example
   * Sequence.range(1).when(true, (numbers) => numbers.drop(2)).first(); // => 3
   */
  when<R>(condition: Condition<this>, fn: (sequence: this) => R): R | this;
  when<R, S>(
    condition: Condition<this>,
    fn: (sequence: this) => R,
    otherwise: (sequence: this) => S,
  ): R | S;
  when(
    condition: unknown,
    fn: (sequence: this) => unknown,
    otherwise?: (sequence: this) => unknown,
  ): unknown {
    return branch(this, condition, fn, otherwise);
  }

  /**
   * Returns what `fn` makes of the sequence and `value`, or the sequence itself if `value` is `null` or
   * `undefined`. `0`, `''` and `false` are present. It decides at once. Streams.
   *
   * @example
   * Sequence.range(1).whenPresent(2, (numbers, count) => numbers.drop(count)).first(); // => 3
   */
  whenPresent<T, R>(value: T, fn: (sequence: this, value: NonNullable<T>) => R): R | this {
    checkFunction('whenPresent', 'fn', fn);
    return value === undefined || value === null ? this : fn(this, value);
  }

  /**
   * Passes the elements on. A run that finds none goes on with the values of what `fn` gives.
   * Streams both.
   *
   * @example
   * Sequence.from([1]).drop(1).ifEmpty(() => [0]).toArray(); // => [0]
   */
  ifEmpty<S extends LazySource<M, unknown>>(
    fn: () => Eventually<M, S>,
  ): Chain<M, V | ElementOf<S>> {
    checkFunction('ifEmpty', 'fn', fn);
    return chain(this, () => {
      let isEmpty = true;
      return {
        accept: (value) => ((isEmpty = false), value),
        flush: () => (isEmpty ? fallbackFeed(this, fn()) : undefined),
      };
    });
  }
}
