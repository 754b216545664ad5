import { checkComparator, type Comparator } from '../../values/comparators.js';
import type { OrderKey, OrderOptions } from '../../values/order-options.js';
import { orderingOf } from '../../values/order.js';
import { randomOf, type Random } from '../../values/random.js';
import { selectorOf } from '../../values/selectors.js';
import { chain, Lazy, type Yielding } from '../lazy.js';
import type { Visitor } from '../run.js';
import { buffering } from '../stages.js';
import type { LazySelector, Mode } from '../types.js';

/** @family Sequence steps */
export class LazyOrderMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Orders by value, ascending. Buffers everything.
   *
   * @example
   * Sequence.from([10, 9]).sorted().toArray(); // => [9, 10]
   */
  sorted<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    orderingOf('sorted', order, false);
    return chain(this, () => buffering('sorted', [], (list) => list.sorted(order)));
  }

  /**
   * Orders by value, descending. Buffers everything.
   *
   * @example
   * Sequence.from([9, 10]).sortedDescending().toArray(); // => [10, 9]
   */
  sortedDescending<S extends Yielding<OrderKey>>(this: S, order?: OrderOptions): S {
    orderingOf('sortedDescending', order, true);
    return chain(this, () =>
      buffering('sortedDescending', [], (list) => list.sortedDescending(order)),
    );
  }

  /**
   * Orders by a key, ascending. Buffers everything.
   *
   * @example
   * Sequence.from(['pear', 'fig']).sortedBy('length').first(); // => 'fig'
   */
  sortedBy<const P = never>(selector: LazySelector<M, V, OrderKey, P>, order?: OrderOptions): this {
    const keyOf = selectorOf('sortedBy', 'selector', selector as Visitor);
    orderingOf('sortedBy', order, false);
    return chain(this, () =>
      buffering('sortedBy', [keyOf], (list, key) => list.sortedBy(key, order)),
    );
  }

  /**
   * Orders by a key, descending. Buffers everything.
   *
   * @example
   * Sequence.from(['fig', 'pear']).sortedByDescending('length').first(); // => 'pear'
   */
  sortedByDescending<const P = never>(
    selector: LazySelector<M, V, OrderKey, P>,
    order?: OrderOptions,
  ): this {
    const keyOf = selectorOf('sortedByDescending', 'selector', selector as Visitor);
    orderingOf('sortedByDescending', order, true);
    return chain(this, () =>
      buffering('sortedByDescending', [keyOf], (list, key) => list.sortedByDescending(key, order)),
    );
  }

  /**
   * Orders by a comparator, which has to answer at once, on an AsyncSequence too. Buffers
   * everything.
   *
   * @example
   * Sequence.from([1, 3, 2]).sortedWith((a, b) => b - a).toArray(); // => [3, 2, 1]
   */
  sortedWith(comparator: Comparator<V, number>): this {
    checkComparator('sortedWith', comparator);
    return chain(this, () => buffering('sortedWith', [], (list) => list.sortedWith(comparator)));
  }

  /**
   * Gives the elements in reverse order. Buffers everything.
   *
   * @example
   * Sequence.range(1, 4).reversed().toArray(); // => [3, 2, 1]
   */
  reversed(): this {
    return chain(this, () => buffering('reversed', [], (list) => list.reversed()));
  }

  /**
   * Gives the elements in random order, a new one on each run. Buffers everything.
   *
   * @example
   * Sequence.range(1, 4).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: Random): this {
    randomOf('shuffled', random);
    return chain(this, () => buffering('shuffled', [], (list) => list.shuffled(random)));
  }
}
