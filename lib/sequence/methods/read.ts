import { noSuchKey } from '../../operations/read.js';
import type { Predicate } from '../../rules/selector-types.js';
import { keyOfElement } from '../../rules/selectors.js';
import { checkInteger, checkOptionalFunction } from '../../support/checks.js';
import { finish, finishWith, Lazy } from '../runtime/lazy.js';
import { consuming } from '../stages/basics.js';
import { optionalFiltering } from '../stages/filter.js';
import { firstOf, lastOf } from '../stages/read.js';
import { delaying, onlyAt, slicing } from '../stages/slice.js';
import type { Eventually, Mode, Outcome, RunOptions } from '../types.js';

export class LazyReadMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns the element at the position `key`. If there is no such element, returns the result of
   * `orElse`, or `undefined` if you omit `orElse`. Streams the elements, and stops at the requested
   * position.
   *
   * @example
   * Sequence.range(10).get(2); // => 12
   */
  get<R = undefined>(
    key: number,
    orElse?: ((key: number) => Eventually<M, R>) | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | R> {
    return finishWith(this, 'get', orElse, options, (fallback?: (key: number) => unknown) => {
      checkOptionalFunction('get', 'orElse', fallback);
      return firstOf([onlyAt(key)], () => fallback?.(key));
    });
  }

  /**
   * Returns the element at the position `key`, or `defaultValue` if there is no such element.
   * Streams the elements, and stops at the requested position.
   *
   * @example
   * Sequence.range(0, 3).getOrDefault(5, -1); // => -1
   */
  getOrDefault<D>(key: number, defaultValue: D, options?: RunOptions<M>): Outcome<M, V | D> {
    return finish(this, 'getOrDefault', options, () => firstOf([onlyAt(key)], () => defaultValue));
  }

  /**
   * Returns the element at the position `key`. Throws `ERR_KOLLECT_NO_SUCH_KEY` if there is no such
   * element. Streams the elements, and stops at the requested position.
   *
   * @example
   * Sequence.range(10).getOrThrow(2); // => 12
   * Sequence.range(0, 3).getOrThrow(5); // throws ERR_KOLLECT_NO_SUCH_KEY
   */
  getOrThrow(key: number, options?: RunOptions<M>): Outcome<M, V> {
    return finish(this, 'getOrThrow', options, () => firstOf([onlyAt(key)], () => noSuchKey(key)));
  }

  /**
   * Returns the element at `position`, or `undefined` if there is no such element. A negative
   * position counts from the end. Streams the elements up to `position`, or for a position of `-n`
   * reads them all and buffers the last `n`.
   *
   * @example
   * Sequence.range(0, 9).at(-2); // => 7
   */
  at(position: number, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'at', options, () => {
      checkInteger('at', 'position', position);
      // Holding one fewer back leaves the wanted element as the last to get through.
      return position < 0
        ? lastOf([delaying('at', -position - 1, false)])
        : firstOf([onlyAt(position)]);
    });
  }

  /**
   * Returns the key of the element at `position`, or `undefined` if there is no such element. In a
   * sequence, an element's key is its position from the start. A negative `position` counts from
   * the end. Streams the elements up to `position`, or to the end if `position` is negative.
   *
   * @example
   * Sequence.from(['a', 'b', 'c']).keyAt(-1); // => 2
   */
  keyAt(position: number, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'keyAt', options, () => {
      checkInteger('keyAt', 'position', position);
      if (position >= 0) return firstOf([{ callback: keyOfElement }, onlyAt(position)]);
      let index = position;
      return {
        stages: [consuming(undefined, () => index++)],
        result: () => (index < 0 ? undefined : index),
      };
    });
  }

  /**
   * Returns the first element, or the first element that matches `predicate`. Returns `undefined`
   * if there is no such element. Streams the elements, and stops at the first match.
   *
   * @example
   * Sequence.range(1).first((n) => n * n > 50); // => 8
   */
  first<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  first(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  first(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'first', predicate, options, (test) =>
      firstOf(optionalFiltering(this, 'first', test)),
    );
  }

  /**
   * Returns the last element, or the last element that matches `predicate`. Returns `undefined` if
   * there is no such element. Streams the elements, and reads to the end.
   *
   * @example
   * Sequence.range(0, 9).last((n) => n < 5); // => 4
   */
  last<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  last(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  last(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'last', predicate, options, (test) =>
      lastOf(optionalFiltering(this, 'last', test)),
    );
  }

  /**
   * Returns the only element, or the only element that matches `predicate`. Returns `undefined` if
   * there is no such element, or more than one. Streams the elements, and stops at the second
   * match.
   *
   * @example
   * Sequence.range(0, 9).single((n) => n > 7); // => 8
   */
  single<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  single(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  single(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'single', predicate, options, (test) =>
      lastOf([
        ...optionalFiltering(this, 'single', test),
        slicing(0, 2),
        { accept: (value, _, position) => (position === 0 ? value : undefined) },
      ]),
    );
  }
}
