import { listOf } from '../../core/access.js';
import type { KeySource } from '../../core/source-types.js';
import { keysIn } from '../../core/sources.js';
import { SKIP } from '../../io/feed.js';
import type { Predicate } from '../../rules/selector-types.js';
import { checkCount, spanOf } from '../../support/checks.js';
import { isObject } from '../../support/kinds.js';
import { chain, Lazy } from '../runtime/lazy.js';
import { buffering, testOf } from '../stages/basics.js';
import { delaying, slicing, trailingRun } from '../stages/slice.js';
import type { Mode } from '../types.js';

export class LazySliceMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of the first `count` elements. Streams the elements, and closes the source
   * after `count` of them.
   *
   * @example
   * Sequence.range(1).take(2).toArray(); // => [1, 2]
   */
  take(count: number): this {
    checkCount('take', 'count', count);
    return chain(this, () => slicing(0, count));
  }

  /**
   * Returns a sequence of the last `count` elements. Buffers `count` elements.
   *
   * @example
   * Sequence.range(0, 9).takeLast(2).toArray(); // => [7, 8]
   */
  takeLast(count: number): this {
    checkCount('takeLast', 'count', count);
    return chain(this, () => delaying('takeLast', count, true));
  }

  /**
   * Returns a sequence of the leading elements that match `predicate`. Streams the elements, and
   * stops at the first element that does not match.
   *
   * @example
   * Sequence.range(1).takeWhile((n) => n < 3).toArray(); // => [1, 2]
   */
  takeWhile(predicate: Predicate<V, number>): this {
    const callback = testOf(this, 'takeWhile', predicate);
    return chain(this, () => ({
      callback,
      accept(value, passed, _, stage) {
        stage.done = !passed;
        return passed ? value : SKIP;
      },
    }));
  }

  /**
   * Returns a sequence of the trailing elements that match `predicate`. Buffers consecutive
   * matching elements until an element does not match or the sequence ends.
   *
   * @example
   * Sequence.from([1, 9, 2, 3]).takeLastWhile((n) => n < 5).toArray(); // => [2, 3]
   */
  takeLastWhile(predicate: Predicate<V, number>): this {
    const callback = testOf(this, 'takeLastWhile', predicate);
    return chain(this, () => trailingRun('takeLastWhile', callback, true));
  }

  /**
   * Returns a sequence without the first `count` elements. Streams the elements without buffering
   * them.
   *
   * @example
   * Sequence.range(0, 4).drop(2).toArray(); // => [2, 3]
   */
  drop(count: number): this {
    checkCount('drop', 'count', count);
    return chain(this, () => slicing(count, Infinity));
  }

  /**
   * Returns a sequence without the last `count` elements. Buffers `count` elements, and yields each
   * element once `count` more have been read.
   *
   * @example
   * Sequence.range(0, 4).dropLast(2).toArray(); // => [0, 1]
   */
  dropLast(count: number): this {
    checkCount('dropLast', 'count', count);
    return chain(this, () => delaying('dropLast', count, false));
  }

  /**
   * Returns a sequence without the leading elements that match `predicate`. Streams the elements
   * without buffering them.
   *
   * @example
   * Sequence.from([1, 9, 1]).dropWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  dropWhile(predicate: Predicate<V, number>): this {
    const test = testOf(this, 'dropWhile', predicate);
    return chain(this, () => {
      let dropping = true;
      return {
        callback: (value, position) => dropping && test(value, position),
        accept(value, passed) {
          dropping = Boolean(passed);
          return dropping ? SKIP : value;
        },
      };
    });
  }

  /**
   * Returns a sequence without the trailing elements that match `predicate`. Buffers consecutive
   * matching elements until an element does not match or the sequence ends.
   *
   * @example
   * Sequence.from([1, 9, 2, 3]).dropLastWhile((n) => n < 5).toArray(); // => [1, 9]
   */
  dropLastWhile(predicate: Predicate<V, number>): this {
    const callback = testOf(this, 'dropLastWhile', predicate);
    return chain(this, () => trailingRun('dropLastWhile', callback, false));
  }

  /**
   * Returns a sequence of the elements from position `start` up to, but not including, `end`. A
   * negative position counts from the end. If you pass a list of positions instead, yields the
   * elements at those positions, in the order given.
   *
   * Streams the elements, but buffers them all if `start` or `end` is negative, and buffers up to
   * the highest position if you pass a list.
   *
   * @example
   * Sequence.range(0).slice(2, 4).toArray(); // => [2, 3]
   */
  slice(start?: number, end?: number): this;
  slice(keys: KeySource<number>): this;
  slice(start: number | KeySource<number> = 0, end = Infinity): this {
    if (isObject(start)) {
      const keys = keysIn('slice', start) as number[];
      const highest = keys.filter(Number.isInteger).reduce((most, key) => Math.max(most, key), -1);
      return chain(this, () => [
        slicing(0, highest + 1),
        ...buffering('slice', [], (list) => list.slice(keys)),
      ]);
    }
    // An empty list checks the arguments.
    listOf([]).slice(start, end);
    if (start >= 0 && end >= 0)
      return chain(this, () => slicing(Math.trunc(start), Math.trunc(end)));
    return chain(this, () => buffering('slice', [], (list) => list.slice(start, end)));
  }

  /**
   * Returns a sequence of all the elements, or of the first `count` elements. Streams the elements
   * without buffering them.
   *
   * @example
   * Sequence.range(1).copyOf(2).toArray(); // => [1, 2]
   */
  copyOf(count?: number): this {
    if (count !== undefined) checkCount('copyOf', 'count', count);
    return chain(this, () => slicing(0, count ?? Infinity));
  }

  /**
   * Returns a sequence of the elements from position `from` up to, but not including, `to`. Streams
   * the elements without buffering them.
   *
   * @example
   * Sequence.range(0).copyOfRange(1, 3).toArray(); // => [1, 2]
   */
  copyOfRange(from: number, to: number): this {
    checkCount('copyOfRange', 'from', from);
    checkCount('copyOfRange', 'to', to);
    const [start, end] = spanOf('copyOfRange', Infinity, from, to);
    return chain(this, () => slicing(start, end));
  }
}
