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
   * Gives the value at an index, or else the result of `orElse`, or `undefined`. Streams up to it.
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
   * Gives the value at an index, or `defaultValue` if there is none. Streams up to it.
   *
   * @example
   * Sequence.range(0, 3).getOrDefault(5, -1); // => -1
   */
  getOrDefault<D>(key: number, defaultValue: D, options?: RunOptions<M>): Outcome<M, V | D> {
    return finish(this, 'getOrDefault', options, () => firstOf([onlyAt(key)], () => defaultValue));
  }

  /**
   * Gives the value at an index, and throws if there is none. Streams up to it.
   *
   * @example
   * Sequence.range(10).getOrThrow(2); // => 12
   * Sequence.range(0, 3).getOrThrow(5); // throws ERR_KOLLECT_NO_SUCH_KEY
   */
  getOrThrow(key: number, options?: RunOptions<M>): Outcome<M, V> {
    return finish(this, 'getOrThrow', options, () => firstOf([onlyAt(key)], () => noSuchKey(key)));
  }

  /**
   * Gives the value at a position. Streams up to it; a negative one counts from the end and
   * buffers that many.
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
   * Gives the index of a position, or `undefined` if no element is there. Streams up to it, or to
   * the end for a negative one.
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
   * Gives the first value, or the first that passes `predicate`. Streams up to it.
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
   * Gives the last value, or the last that passes `predicate`. Streams.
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
   * Gives the only value, or the only one that passes `predicate`, or `undefined`. Streams up to a
   * second one.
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
