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
   * Keeps the first `count` elements, and then closes the source. Streams.
   *
   * @example
   * Sequence.range(1).take(2).toArray(); // => [1, 2]
   */
  take(count: number): this {
    checkCount('take', 'count', count);
    return chain(this, () => slicing(0, count));
  }

  /**
   * Keeps the last `count` elements. Buffers that many.
   *
   * @example
   * Sequence.range(0, 9).takeLast(2).toArray(); // => [7, 8]
   */
  takeLast(count: number): this {
    checkCount('takeLast', 'count', count);
    return chain(this, () => delaying('takeLast', count, true));
  }

  /**
   * Ends at the first element that fails `predicate`. Streams.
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
   * Keeps the elements after the last that fails `predicate`. Buffers the present run of passing
   * elements.
   *
   * @example
   * Sequence.from([1, 9, 2, 3]).takeLastWhile((n) => n < 5).toArray(); // => [2, 3]
   */
  takeLastWhile(predicate: Predicate<V, number>): this {
    const callback = testOf(this, 'takeLastWhile', predicate);
    return chain(this, () => trailingRun('takeLastWhile', callback, true));
  }

  /**
   * Leaves out the first `count` elements. Streams.
   *
   * @example
   * Sequence.range(0, 4).drop(2).toArray(); // => [2, 3]
   */
  drop(count: number): this {
    checkCount('drop', 'count', count);
    return chain(this, () => slicing(count, Infinity));
  }

  /**
   * Leaves out the last `count` elements. Streams, that many elements behind.
   *
   * @example
   * Sequence.range(0, 4).dropLast(2).toArray(); // => [0, 1]
   */
  dropLast(count: number): this {
    checkCount('dropLast', 'count', count);
    return chain(this, () => delaying('dropLast', count, false));
  }

  /**
   * Leaves out the elements before the first that fails `predicate`. Streams.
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
   * Leaves out the elements after the last that fails `predicate`. Buffers the present run of
   * passing elements.
   *
   * @example
   * Sequence.from([1, 9, 2, 3]).dropLastWhile((n) => n < 5).toArray(); // => [1, 9]
   */
  dropLastWhile(predicate: Predicate<V, number>): this {
    const callback = testOf(this, 'dropLastWhile', predicate);
    return chain(this, () => trailingRun('dropLastWhile', callback, false));
  }

  /**
   * Keeps the positions from `start` up to `end`. Streams, but buffers everything if either is
   * negative. Given a list of positions, it buffers up to the highest.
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
   * Keeps all elements, or the first `count`. Streams.
   *
   * @example
   * Sequence.range(1).copyOf(2).toArray(); // => [1, 2]
   */
  copyOf(count?: number): this {
    if (count !== undefined) checkCount('copyOf', 'count', count);
    return chain(this, () => slicing(0, count ?? Infinity));
  }

  /**
   * Keeps the positions from `from` up to, but not including, `to`. Streams.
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
