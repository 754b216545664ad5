import type { Predicate } from '../../rules/selector-types.js';
import { finish, Lazy } from '../runtime/lazy.js';
import { testOf } from '../stages/basics.js';
import { firstOf, lastOf } from '../stages/read.js';
import { isValue, locating } from '../stages/search.js';
import type { Mode, Outcome, RunOptions } from '../types.js';

export class LazySearchMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns the position of the first element that equals `value`, or -1 if there is no match.
   * Streams the elements, and stops at the first match.
   *
   * @example
   * Sequence.range(10).indexOf(12); // => 2
   */
  indexOf(value: V, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOf', options, () =>
      firstOf([locating(isValue('indexOf', value))], () => -1),
    );
  }

  /**
   * Returns the position of the last element that equals `value`, or -1 if there is no match.
   * Streams the elements, and reads to the end.
   *
   * @example
   * Sequence.from(['a', 'b', 'a']).lastIndexOf('a'); // => 2
   */
  lastIndexOf(value: V, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'lastIndexOf', options, () =>
      lastOf([locating(isValue('lastIndexOf', value))], -1),
    );
  }

  /**
   * Returns the position of the first element that matches `predicate`, or -1 if there is no match.
   * Streams the elements, and stops at the first match.
   *
   * @example
   * Sequence.range(10).indexOfFirst((n) => n > 10); // => 1
   */
  indexOfFirst(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOfFirst', options, () =>
      firstOf([locating(testOf(this, 'indexOfFirst', predicate))], () => -1),
    );
  }

  /**
   * Returns the position of the last element that matches `predicate`, or -1 if there is no match.
   * Streams the elements, and reads to the end.
   *
   * @example
   * Sequence.range(0, 9).indexOfLast((n) => n < 5); // => 4
   */
  indexOfLast(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOfLast', options, () =>
      lastOf([locating(testOf(this, 'indexOfLast', predicate))], -1),
    );
  }

  /**
   * Returns the position of the first element that equals `value`, or `undefined` if there is no
   * match. Streams the elements, and stops at the first match.
   *
   * @example
   * Sequence.range(0, 3).keyOf(7); // => undefined
   */
  keyOf(value: V, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'keyOf', options, () => firstOf([locating(isValue('keyOf', value))]));
  }
}
