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
   * Returns a new collection of the first `count` elements, or of all the elements if there are
   * fewer. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 3).take(2).toArray(); // => [1, 2]
   */
  take(count: number): this {
    checkCount('take', 'count', count);
    return sliced(this, 'take', 0, count);
  }

  /**
   * Returns a new collection of the last `count` elements, or of all the elements if there are
   * fewer. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 3).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): this {
    checkCount('takeLast', 'count', count);
    return sliced(this, 'takeLast', sizeOf(this) - count);
  }

  /**
   * Returns a new collection of the leading elements that pass `predicate`. It stops at the first
   * element that fails. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 9, 1).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'takeWhile', predicate, 'leading', 'front');
  }

  /**
   * Returns a new collection of the trailing elements that pass `predicate`, in their original
   * order. It searches from the end and stops at the first element that fails. A keyed collection
   * keeps its keys.
   *
   * @example
   * Collection.of(1, 9, 2, 3).takeLastWhile((n) => n < 5).toArray(); // => [2, 3]
   */
  takeLastWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'takeLastWhile', predicate, 'trailing', 'back');
  }

  /**
   * Returns a new collection without the first `count` elements. The result is empty if there are
   * fewer. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 3).drop(2).toArray(); // => [3]
   */
  drop(count: number): this {
    checkCount('drop', 'count', count);
    return sliced(this, 'drop', count);
  }

  /**
   * Returns a new collection without the last `count` elements. The result is empty if there are
   * fewer. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 3).dropLast(2).toArray(); // => [1]
   */
  dropLast(count: number): this {
    checkCount('dropLast', 'count', count);
    return sliced(this, 'dropLast', 0, sizeOf(this) - count);
  }

  /**
   * Returns a new collection without the leading elements that pass `predicate`. The result starts
   * at the first element that fails. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 2, 9, 1).dropWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  dropWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'dropWhile', predicate, 'leading', 'back');
  }

  /**
   * Returns a new collection without the trailing elements that pass `predicate`. The result ends
   * at the last element that fails. A keyed collection keeps its keys.
   *
   * @example
   * Collection.of(1, 9, 2, 3).dropLastWhile((n) => n < 5).toArray(); // => [1, 9]
   */
  dropLastWhile(predicate: Predicate<V, K>): this {
    return slicedAtRun(this, 'dropLastWhile', predicate, 'trailing', 'front');
  }

  /**
   * Returns a new collection of the elements from position `start` up to, but not including, `end`.
   * Negative positions count from the end, as in Array's `slice`.
   *
   * `slice(keys)` returns the elements with the given keys instead, in the order of `keys`, and
   * skips absent keys. In both forms a list is renumbered, and a keyed collection keeps its keys.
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
    if (typeof start !== 'number')
      throw wrongType('slice', 'start', 'a number or a list of keys', start);
    if (end !== undefined && typeof end !== 'number')
      throw wrongType('slice', 'end', 'a number', end);
    const size = sizeOf(this);
    return sliced(this, 'slice', fromEitherEnd(start, size), fromEitherEnd(end ?? size, size));
  }

  /**
   * Returns a shallow copy of the collection, or of its first `count` elements.
   *
   * A full copy takes constant time, because the two collections share their storage until one of
   * them is changed. The exception is a list that still borrows your array, whose elements are
   * copied immediately.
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
   * Returns a shallow copy of the elements from position `from` up to, but not including, `to`. A
   * keyed collection keeps its keys. Positions past the end are clamped. Throws
   * `ERR_KOLLECT_OUT_OF_RANGE` if a position is negative or `from` is greater than `to`.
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
