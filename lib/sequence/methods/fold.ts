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
   * Accumulates from `initial`, first element to last. Streams.
   *
   * @example
   * Sequence.range(1, 5).fold(1, (product, n) => product * n); // => 24
   */
  fold<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'fold', options, () => folding('fold', op, [initial], false));
  }

  /**
   * Accumulates from `initial`, last element to first. Buffers everything.
   *
   * @example
   * Sequence.from(['a', 'b']).foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'foldRight', options, () => folding('foldRight', op, [initial], true));
  }

  /**
   * Accumulates from the first element, or from `initial`. Streams.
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
   * Accumulates from the last element, or from `initial`, towards the first. Buffers everything.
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
   * Gives `initial`, and then the accumulator after each element. Streams.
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
   * Runs `action` on each element. Streams. On an AsyncSequence, `concurrency` keeps that many calls
   * running; after a failure no new call starts.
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
   * Runs `action` on each element as it goes by. Streams.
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
