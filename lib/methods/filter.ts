import type { Collection } from '../collection.js';
import { complementOf, select } from '../storage/scans.js';
import { checkFunction } from '../values/checks.js';
import type { Predicate, Selector } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { CollectionBase, derive, read } from './base.js';
import { filtered, withoutRepeats } from './selections.js';

/** @family Select */
export class FilterMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the elements that pass `predicate`. A type guard narrows the element type.
   *
   * @example
   * Collection.of(1, 2, 3, 4).filter((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  filter<S extends V>(predicate: (value: V, key: K) => value is S): Collection<S, K>;
  filter(predicate: Predicate<V, K>): this;
  filter(predicate: Predicate<V, K>): unknown {
    return derive(this, filtered(this, 'filter', predicate, true));
  }

  /**
   * Keeps the elements that fail `predicate`.
   *
   * @example
   * Collection.of(1, 2, 3, 4).filterNot((n) => n % 2 === 0).toArray(); // => [1, 3]
   */
  filterNot<S extends V>(predicate: (value: V, key: K) => value is S): Collection<Without<V, S>, K>;
  filterNot(predicate: Predicate<V, K>): this;
  filterNot(predicate: Predicate<V, K>): unknown {
    return derive(this, filtered(this, 'filterNot', predicate, false));
  }

  /**
   * Splits into the elements that pass `predicate` and those that fail it.
   *
   * @example
   * const [even, odd] = Collection.of(1, 2, 3).partition((n) => n % 2 === 0);
   * [even.toArray(), odd.toArray()]; // => [[2], [1, 3]]
   */
  partition<S extends V>(
    predicate: (value: V, key: K) => value is S,
  ): [Collection<S, K>, Collection<Without<V, S>, K>];
  partition(predicate: Predicate<V, K>): [this, this];
  partition(predicate: Predicate<V, K>): unknown {
    checkFunction('partition', 'predicate', predicate);
    return read(this, 'partition', (view) => {
      const passed = select(view, predicate, true);
      const halves = [passed, complementOf(passed, view.size)];
      return halves
        .map(({ positions, count }) => view.pick(positions, count))
        .map((half) => derive(this, half));
    });
  }

  /**
   * Keeps the first of each set of equal values.
   *
   * @example
   * Collection.of(3, 1, 3, 2, 1).distinct().toArray(); // => [3, 1, 2]
   */
  distinct(): this {
    return derive(this, withoutRepeats(this, 'distinct'));
  }

  /**
   * Keeps the first element with each key.
   *
   * @example
   * Collection.of('ant', 'bee', 'wasp').distinctBy('length').toArray(); // => ['ant', 'wasp']
   */
  distinctBy<const P = never>(selector: Selector<V, K, unknown, P>): this {
    const keyOf = selectorOf('distinctBy', 'selector', selector);
    return derive(this, withoutRepeats(this, 'distinctBy', keyOf));
  }
}

type Without<V, S> = unknown extends S ? V : Exclude<V, S>;
