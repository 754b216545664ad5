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
   * Calls `op(accumulator, value, key)` for each element from first to last, and returns the final
   * accumulator. The accumulator starts as `initial`, so an empty collection returns `initial`.
   *
   * @example
   * Collection.of('a', 'b').fold('>', (text, letter) => text + letter); // => '>ab'
   */
  fold<A>(initial: A, op: Operation<V, K, A>): A {
    return folded(this, 'fold', op, [initial], 1) as A;
  }

  /**
   * Calls `op(accumulator, value, key)` for each element from last to first, and returns the final
   * accumulator. The accumulator starts as `initial`. It is the callback's first argument, as in
   * `fold`.
   *
   * @example
   * Collection.of('a', 'b').foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: Operation<V, K, A>): A {
    return folded(this, 'foldRight', op, [initial], -1) as A;
  }

  /**
   * Combines the elements from first to last with `op(accumulator, value, key)`, and returns the
   * final accumulator. The accumulator starts as `initial`, or as the first value if you omit
   * `initial`. An empty collection with no `initial` returns `undefined`, whereas Array's `reduce`
   * throws.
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
   * Combines the elements from last to first with `op(accumulator, value, key)`, and returns the
   * final accumulator. The accumulator starts as `initial`, or as the last value if you omit
   * `initial`. An empty collection with no `initial` returns `undefined`.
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
   * Returns a new list of every accumulator of a `fold`: first `initial`, and then the result of
   * `op` for each element. The list is one element longer than the collection.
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
   * Calls `action(value, key)` for each element, in order.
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
   * Calls `action(value, key)` for each element, in order, and returns the same collection so that
   * a chain can continue.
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
