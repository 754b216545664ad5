import { runningFoldOf, visitLoop } from '../../algorithms/loops.js';
import { listOf, read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { folded } from '../../operations/fold.js';
import type { Callback, Operation } from '../../rules/selector-types.js';
import { checkFunction } from '../../support/checks.js';
import { checkListSize } from '../../support/limits.js';
import type { Collection } from '../collection.js';

export class FoldMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Accumulates from `initial`, first element to last.
   *
   * @example
   * Collection.of('a', 'b').fold('>', (text, letter) => text + letter); // => '>ab'
   */
  fold<A>(initial: A, op: Operation<V, K, A>): A {
    return folded(this, 'fold', op, [initial], 1) as A;
  }

  /**
   * Accumulates from `initial`, last element to first. The accumulator is still the first argument.
   *
   * @example
   * Collection.of('a', 'b').foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: Operation<V, K, A>): A {
    return folded(this, 'foldRight', op, [initial], -1) as A;
  }

  /**
   * Accumulates from the first element, or from `initial`. With neither it gives `undefined`.
   *
   * @example
   * Collection.of(2, 3, 4).reduce((product, n) => product * n); // => 24
   */
  reduce(op: Operation<V, K, V>): V | undefined;
  reduce<A>(op: Operation<V, K, A>, initial: A): A;
  reduce<A>(op: Operation<V, K, A>, ...initial: A[]): unknown {
    return folded(this, 'reduce', op, initial, 1);
  }

  /**
   * Accumulates from the last element, or from `initial`, towards the first.
   *
   * @example
   * Collection.of('a', 'b', 'c').reduceRight((text, letter) => text + letter); // => 'cba'
   */
  reduceRight(op: Operation<V, K, V>): V | undefined;
  reduceRight<A>(op: Operation<V, K, A>, initial: A): A;
  reduceRight<A>(op: Operation<V, K, A>, ...initial: A[]): unknown {
    return folded(this, 'reduceRight', op, initial, -1);
  }

  /**
   * Gives a list of `initial` and of the accumulator after each element.
   *
   * @example
   * Collection.of(1, 2, 3).runningFold(0, (total, n) => total + n).toArray(); // => [0, 1, 3, 6]
   */
  runningFold<A>(initial: A, op: Operation<V, K, A>): Collection<A> {
    checkFunction('runningFold', 'op', op);
    return read(this, 'runningFold', (view) => {
      checkListSize('runningFold', view.size + 1);
      return listOf(runningFoldOf(view, op, initial));
    });
  }

  /**
   * Runs `action` on each element.
   *
   * @example
   * const lines: string[] = [];
   * Collection.init({ a: 1 }).forEach((value, key) => lines.push(`${key}=${value}`));
   * lines; // => ['a=1']
   */
  forEach(action: Callback<V, K, unknown>): void {
    checkFunction('forEach', 'action', action);
    read(this, 'forEach', (view) => view.loopFor(visitLoop, action)(view.block(), action));
  }

  /**
   * Runs `action` on each element, and returns the collection.
   *
   * @example
   * const seen: number[] = [];
   * Collection.of(1, 2).onEach((n) => seen.push(n)).sum(); // => 3
   * seen; // => [1, 2]
   */
  onEach(action: Callback<V, K, unknown>): this {
    checkFunction('onEach', 'action', action);
    read(this, 'onEach', (view) => view.loopFor(visitLoop, action)(view.block(), action));
    return this;
  }
}
