import { CollectionBase } from '../../core/base.js';
import { sizeOf } from '../../core/state.js';
import { branch, type Condition } from '../../operations/flow.js';
import { checkFunction } from '../../support/checks.js';

export class FlowMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives what `fn` makes of the collection, which puts a function of your own into a chain.
   *
   * @example
   * Collection.of(1, 2, 3).pipe((list) => list.sum() / list.size); // => 2
   */
  pipe<R>(fn: (collection: this) => R): R {
    checkFunction('pipe', 'fn', fn);
    return fn(this);
  }

  /**
   * Calls `fn` with the collection, and gives the collection.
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
   * Gives what `fn` makes of the collection if `condition` is truthy. If not, it gives what
   * `otherwise` makes of it, or the collection itself. A function as the condition is called with
   * the collection.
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
   * Returns what `fn` makes of the collection and `value`, or the collection itself if `value` is `null` or
   * `undefined`. `0`, `''` and `false` are present.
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
   * Gives the collection itself, or if it is empty, whatever `fn` gives.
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
