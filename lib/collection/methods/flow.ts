import { CollectionBase } from '../../core/base.js';
import { sizeOf } from '../../core/state.js';
import { branch, type Condition } from '../../operations/flow.js';
import { checkFunction } from '../../support/checks.js';

export class FlowMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Calls `fn` with the collection and returns its result. Use it to put a function of your own
   * into a method chain.
   *
   * @example
   * Collection.of(1, 2, 3).pipe((list) => list.sum() / list.size); // => 2
   */
  pipe<R>(fn: (collection: this) => R): R {
    checkFunction('pipe', 'fn', fn);
    return fn(this);
  }

  /**
   * Calls `fn` with the collection, ignores its result and returns the same collection. Use it for
   * a side effect, such as logging, in a method chain.
   *
   * @example
   * const sizes: number[] = [];
   * Collection.of(1, 2).also((list) => sizes.push(list.size)).sum(); // => 3
   * sizes; // => [2]
   */
  also(fn: (collection: this) => unknown): this {
    checkFunction('also', 'fn', fn);
    fn(this);
    return this;
  }

  /**
   * Returns `fn(collection)` if `condition` is truthy. If not, it returns `otherwise(collection)`,
   * or the collection itself if there is no `otherwise`. If `condition` is a function, it is called
   * with the collection and its result is tested.
   *
   * @example
   * Collection.of(2, 1).when(true, (list) => list.sorted()).toArray(); // => [1, 2]
   * Collection.of(2, 1).when((list) => list.size > 5, (list) => list.take(1)).size; // => 2
   */
  when<R>(condition: Condition<this>, fn: (collection: this) => R): R | this;
  when<R, S>(
    condition: Condition<this>,
    fn: (collection: this) => R,
    otherwise: (collection: this) => S,
  ): R | S;
  when(
    condition: unknown,
    fn: (collection: this) => unknown,
    otherwise?: (collection: this) => unknown,
  ): unknown {
    return branch(this, condition, fn, otherwise);
  }

  /**
   * Returns `fn(collection, value)`, or the collection itself if `value` is `null` or `undefined`.
   * Unlike `when`, it calls `fn` for `0`, `''` and `false`.
   *
   * @example
   * const prices = Collection.of(3, 5, 8);
   * const upTo = (limit?: number) => prices.whenPresent(limit, (list, most) => list.filter((n) => n <= most));
   * [upTo(5).size, upTo(0).size, upTo().size]; // => [2, 0, 3]
   */
  whenPresent<T, R>(value: T, fn: (collection: this, value: NonNullable<T>) => R): R | this {
    checkFunction('whenPresent', 'fn', fn);
    return value === undefined || value === null ? this : fn(this, value);
  }

  /**
   * Returns the result of `fn()` if the collection is empty, and otherwise the collection itself.
   *
   * @example
   * Collection.of(1).drop(1).ifEmpty(() => Collection.of(0)).toArray(); // => [0]
   * Collection.of().ifEmpty(() => null); // => null
   */
  ifEmpty<R>(fn: () => R): this | R {
    checkFunction('ifEmpty', 'fn', fn);
    return sizeOf(this) === 0 ? fn() : this;
  }
}
