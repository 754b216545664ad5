import { foldFrom, visit } from '../storage/scans.js';
import { checkFunction } from '../values/checks.js';
import type { Callback, Operation } from '../values/selector-types.js';
import { CollectionBase, read } from './base.js';

/** @family Fold */
export class FoldMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Accumulates from `initial`, first element to last.
   *
   * @example
   * Collection.of('a', 'b').fold('>', (text, letter) => text + letter); // => '>ab'
   */
  fold<A>(initial: A, op: Operation<V, K, A>): A {
    return accumulate(this, 'fold', op, [initial], 1) as A;
  }

  /**
   * Accumulates from `initial`, last element to first. The accumulator is still the first argument.
   *
   * @example
   * Collection.of('a', 'b').foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: Operation<V, K, A>): A {
    return accumulate(this, 'foldRight', op, [initial], -1) as A;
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
    return accumulate(this, 'reduce', op, initial, 1);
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
    return accumulate(this, 'reduceRight', op, initial, -1);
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
    read(this, 'forEach', (view) => visit(view, action));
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
    read(this, 'onEach', (view) => visit(view, action));
    return this;
  }
}

/** `initial` holds the starting value, or is empty if the first element visited is to be that. */
function accumulate<V, K, A>(
  collection: CollectionBase<V, K>,
  method: string,
  op: Operation<V, K, A>,
  initial: A[],
  step: 1 | -1,
): A | undefined {
  checkFunction(method, 'op', op);
  return read(collection, method, (view) => {
    const first = step > 0 ? 0 : view.size - 1;
    if (initial.length > 0) return foldFrom(view, op, initial[0], first, step);
    if (view.size === 0) return undefined;
    return foldFrom(view, op, view.values[first] as unknown as A, first + step, step);
  });
}
