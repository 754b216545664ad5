import { derive, read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { KeySource } from '../../core/source-types.js';
import { sizeOf, storageOf } from '../../core/state.js';
import { atKeys, fromEitherEnd, sliced, slicedAtRun } from '../../operations/slice.js';
import type { Predicate } from '../../rules/selector-types.js';
import { checkCount, spanOf } from '../../support/checks.js';
import { wrongType } from '../../support/errors.js';
import { isObject } from '../../support/kinds.js';

export class SliceMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the first `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).take(2).toArray(); // => [1, 2]
   */
  take(count: number): this {
    checkCount('take', 'count', count);
    return sliced(this, 'take', 0, count);
  }

  /**
   * Keeps the last `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): this {
    checkCount('takeLast', 'count', count);
    return sliced(this, 'takeLast', sizeOf(this) - count);
  }

  /**
   * Keeps the elements before the first that fails `predicate`.
   *
   * @example
   * Collection.of(1, 2, 9, 1).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'takeWhile', predicate, 'leading', 'front');
  }

  /**
   * Keeps the elements after the last that fails `predicate`.
   *
   * @example
   * Collection.of(1, 9, 2, 3).takeLastWhile((n) => n < 5).toArray(); // => [2, 3]
   */
  takeLastWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'takeLastWhile', predicate, 'trailing', 'back');
  }

  /**
   * Leaves out the first `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).drop(2).toArray(); // => [3]
   */
  drop(count: number): this {
    checkCount('drop', 'count', count);
    return sliced(this, 'drop', count);
  }

  /**
   * Leaves out the last `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).dropLast(2).toArray(); // => [1]
   */
  dropLast(count: number): this {
    checkCount('dropLast', 'count', count);
    return sliced(this, 'dropLast', 0, sizeOf(this) - count);
  }

  /**
   * Leaves out the elements before the first that fails `predicate`.
   *
   * @example
   * Collection.of(1, 2, 9, 1).dropWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  dropWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'dropWhile', predicate, 'leading', 'back');
  }

  /**
   * Leaves out the elements after the last that fails `predicate`.
   *
   * @example
   * Collection.of(1, 9, 2, 3).dropLastWhile((n) => n < 5).toArray(); // => [1, 9]
   */
  dropLastWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'dropLastWhile', predicate, 'trailing', 'front');
  }

  /**
   * Keeps the positions from `start` up to `end`, as Array's `slice` does. Given keys instead, it
   * keeps the elements with those keys, in the given order, and skips absent ones.
   *
   * @example
   * Collection.of('a', 'b', 'c').slice(-2).toArray(); // => ['b', 'c']
   * Collection.init({ a: 1, b: 2, c: 3 }).slice(['c', 'x', 'a']).toObject(); // => { c: 3, a: 1 }
   */
  slice(start?: number, end?: number): this;
  slice(keys: KeySource<K>): this;
  slice(start: number | KeySource<K> = 0, end?: number): this {
    if (isObject(start))
      return derive(
        this,
        read(this, 'slice', (view) => atKeys(view, start)),
      );
    if (typeof start !== 'number') throw wrongType('slice', 'start', 'a number, or keys', start);
    if (end !== undefined && typeof end !== 'number')
      throw wrongType('slice', 'end', 'a number', end);
    const size = sizeOf(this);
    return sliced(this, 'slice', fromEitherEnd(start, size), fromEitherEnd(end ?? size, size));
  }

  /**
   * Copies the collection, or its first `count` elements. A whole copy shares owned storage, so
   * it takes constant time until one side writes.
   *
   * @example
   * const original = Collection.of(1, 2, 3);
   * original.copyOf().set(0, 9).toArray(); // => [9, 2, 3]
   * original.copyOf(2).toArray(); // => [1, 2]
   */
  copyOf(count?: number): this {
    if (count === undefined) return derive(this, storageOf(this).share('copyOf'));
    checkCount('copyOf', 'count', count);
    return sliced(this, 'copyOf', 0, count);
  }

  /**
   * Copies the positions from `from` up to, but not including, `to`.
   *
   * @example
   * Collection.of('a', 'b', 'c').copyOfRange(1, 9).toArray(); // => ['b', 'c']
   */
  copyOfRange(from: number, to: number): this {
    checkCount('copyOfRange', 'from', from);
    checkCount('copyOfRange', 'to', to);
    return sliced(this, 'copyOfRange', ...spanOf('copyOfRange', Infinity, from, to));
  }
}
