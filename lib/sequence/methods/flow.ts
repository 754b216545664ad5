import { branch, type Condition } from '../../operations/flow.js';
import { checkFunction } from '../../support/checks.js';
import { chain, Lazy } from '../runtime/lazy.js';
import { fallbackFeed } from '../stages/flow.js';
import type { Chain, ElementOf, Eventually, LazySource, Mode } from '../types.js';

export class LazyFlowMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Calls `fn` with this sequence immediately, and returns the result. Streams, because `pipe`
   * itself reads no elements.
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
   * Calls `fn` with this sequence immediately, and returns the sequence. A promise that `fn`
   * returns is not awaited. To call a function for each element, use `onEach`. Streams, because
   * `also` itself reads no elements.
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
   * Returns `fn(sequence)` if `condition` is truthy. If it is falsy, returns `otherwise(sequence)`,
   * or this sequence if you omit `otherwise`. Streams, because `when` itself reads no elements.
   *
   * `condition` is a value, or a function of the sequence that returns a value. It is evaluated
   * immediately, and `when` throws if it is a promise.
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
   * Returns `fn(sequence, value)`, or this sequence if `value` is `null` or `undefined`. `0`, `''`
   * and `false` count as present. `fn` is called immediately. Streams, because `whenPresent` itself
   * reads no elements.
   *
   * @example
   * Sequence.range(1).whenPresent(2, (numbers, count) => numbers.drop(count)).first(); // => 3
   */
  whenPresent<T, R>(value: T, fn: (sequence: this, value: NonNullable<T>) => R): R | this {
    checkFunction('whenPresent', 'fn', fn);
    return value === undefined || value === null ? this : fn(this, value);
  }

  /**
   * Returns a sequence of the same elements or, if there are none, of the values in the source that
   * `fn` returns. `fn` is called each time an iteration finds no elements. Streams both this
   * sequence and the fallback.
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
