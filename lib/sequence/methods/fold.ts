import { ArrayFeed } from '../../io/feeds.js';
import type { Callback } from '../../rules/selector-types.js';
import { checkFunction } from '../../support/checks.js';
import { isPlainObject } from '../../support/kinds.js';
import { concurrencyOf, concurrently } from '../runtime/concurrent.js';
import { chain, finish, Lazy } from '../runtime/lazy.js';
import { consuming, visitorOf } from '../stages/basics.js';
import { folding, reducing } from '../stages/fold.js';
import type { Chain, LazyOperation, Mode, Outcome, RunOptions } from '../types.js';
import type { MapOptions } from './transform.js';

export class LazyFoldMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Reduces the elements to one value, from first to last. The accumulator starts as `initial`, and
   * `op` returns its next value for each element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.range(1, 5).fold(1, (product, n) => product * n); // => 24
   */
  fold<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'fold', options, () => folding('fold', op, [initial], false));
  }

  /**
   * Reduces the elements to one value, from last to first. The accumulator starts as `initial`, and
   * `op` returns its next value for each element. Buffers every element.
   *
   * @example
   * Sequence.from(['a', 'b']).foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'foldRight', options, () => folding('foldRight', op, [initial], true));
  }

  /**
   * Reduces the elements to one value, from first to last. The accumulator starts as `initial`, or
   * as the first element if you omit `initial`. Returns `undefined` if there is neither. Streams
   * the elements without buffering them.
   *
   * @example
   * Sequence.range(1, 5).reduce((product, n) => product * n); // => 24
   */
  reduce(op: LazyOperation<M, V, V>): Outcome<M, V | undefined>;
  reduce(
    op: LazyOperation<M, V, V>,
    options: RunOptions<M> & { signal: object },
  ): Outcome<M, V | undefined>;
  reduce<A>(op: LazyOperation<M, V, A>, initial: A, options?: RunOptions<M>): Outcome<M, A>;
  reduce(op: unknown, ...rest: unknown[]): unknown {
    return reducing(this, 'reduce', op, rest, false);
  }

  /**
   * Reduces the elements to one value, from last to first. The accumulator starts as `initial`, or
   * as the last element if you omit `initial`. Returns `undefined` if there is neither. Buffers
   * every element.
   *
   * @example
   * Sequence.from(['a', 'b']).reduceRight((text, letter) => text + letter); // => 'ba'
   */
  reduceRight(op: LazyOperation<M, V, V>): Outcome<M, V | undefined>;
  reduceRight(
    op: LazyOperation<M, V, V>,
    options: RunOptions<M> & { signal: object },
  ): Outcome<M, V | undefined>;
  reduceRight<A>(op: LazyOperation<M, V, A>, initial: A, options?: RunOptions<M>): Outcome<M, A>;
  reduceRight(op: unknown, ...rest: unknown[]): unknown {
    return reducing(this, 'reduceRight', op, rest, true);
  }

  /**
   * Returns a sequence of the intermediate results of a `fold`: first `initial`, and then the
   * accumulator after each element. Streams the elements without buffering them.
   *
   * @example
   * Sequence.range(1).runningFold(0, (total, n) => total + n).take(4).toArray(); // => [0, 1, 3, 6]
   */
  runningFold<A>(initial: A, op: LazyOperation<M, V, A>): Chain<M, A> {
    checkFunction('runningFold', 'op', op);
    return chain(this, () => {
      let accumulator = initial;
      return {
        lead: new ArrayFeed([initial]),
        callback: (value, position) => op(accumulator, value as V, position),
        accept: (_, result) => (accumulator = result as A),
      };
    });
  }

  /**
   * Iterates the sequence and calls `action` for each element. Streams the elements without
   * buffering them.
   *
   * On an AsyncSequence, `concurrency` sets how many calls of `action` may run at once. After a
   * call fails, no new call starts.
   *
   * @example
   * const seen: number[] = [];
   * Sequence.range(1, 3).forEach((n) => seen.push(n));
   * seen; // => [1, 2]
   */
  forEach(
    action: Callback<V, number, unknown>,
    options?: RunOptions<M> & MapOptions<M>,
  ): Outcome<M, void> {
    const result = (): undefined => undefined;
    const { concurrency, ...others } = isPlainObject(options) ? options : {};
    return finish(this, 'forEach', isPlainObject(options) ? others : options, () => {
      const callback = visitorOf('forEach', 'action', action);
      const limit = concurrencyOf(this, 'forEach', { concurrency });
      if (limit === 1) return { stages: [consuming(callback, result)], result };
      return { input: concurrently(this, 'forEach', callback, limit), stages: [], result };
    });
  }

  /**
   * Returns a sequence of the same elements that calls `action` for each element as it is read.
   * Streams the elements without buffering them.
   *
   * @example
   * const seen: number[] = [];
   * Sequence.range(1).onEach((n) => seen.push(n)).first((n) => n > 1); // => 2
   * seen; // => [1, 2]
   */
  onEach(action: Callback<V, number, unknown>): this {
    const callback = visitorOf('onEach', 'action', action);
    return chain(this, () => ({ callback, accept: (value) => value }));
  }
}
