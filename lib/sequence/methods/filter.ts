import type { Collection } from '../../collection/collection.js';
import type {
  Alternatives,
  AnyAlternative,
  Class,
  Criteria,
  Instances,
  Operand,
} from '../../operations/where/where-types.js';
import { alternativesOf, conditionsOf } from '../../operations/where/where.js';
import { instanceTestOf } from '../../rules/instances.js';
import type { Operator } from '../../rules/operators.js';
import type { Callback, KeyPath, Predicate } from '../../rules/selector-types.js';
import { identity, keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { concurrencyOf, concurrently } from '../runtime/concurrent.js';
import { chain, finish, Lazy } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { gathering, testOf } from '../stages/basics.js';
import {
  filterByAlternatives,
  filterByConditions,
  filtering,
  skippingRepeats,
  withoutNulls,
} from '../stages/filter.js';
import type { Chain, LazyKeySelector, Mapped, Mode, Outcome, RunOptions } from '../types.js';
import type { MapOptions } from './transform.js';

export class LazyFilterMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of the elements that match `predicate`. Streams the elements without
   * buffering them.
   *
   * On an AsyncSequence, `concurrency` sets how many calls of `predicate` may run at once. The
   * elements keep their order.
   *
   * @example
   * Sequence.range(1).filter((n) => n % 2 === 0).take(2).toArray(); // => [2, 4]
   */
  filter<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: MapOptions<M>,
  ): Chain<M, S>;
  filter(predicate: Predicate<V, number>, options?: MapOptions<M>): this;
  filter(predicate: Predicate<V, number>, options?: MapOptions<M>): unknown {
    const stage = filtering(this, 'filter', predicate);
    const limit = concurrencyOf(this, 'filter', options);
    if (limit > 1) return concurrently(this, 'filter', predicate as Visitor, limit);
    return chain(this, () => stage);
  }

  /**
   * Returns a sequence of the elements that do not match `predicate`. Streams the elements without
   * buffering them.
   *
   * @example
   * Sequence.range(1, 4).filterNot((n) => n === 2).toArray(); // => [1, 3]
   */
  filterNot<S extends V>(
    predicate: (value: V, position: number) => value is S,
  ): Chain<M, unknown extends S ? V : Exclude<V, S>>;
  filterNot(predicate: Predicate<V, number>): this;
  filterNot(predicate: Predicate<V, number>): unknown {
    const stage = filtering(this, 'filterNot', predicate, false);
    return chain(this, () => stage);
  }

  /**
   * Returns a sequence of the elements that are neither `null` nor `undefined`. Streams the
   * elements without buffering them.
   *
   * @example
   * Sequence.from([0, null, 2]).filterNotNull().toArray(); // => [0, 2]
   */
  filterNotNull(): Chain<M, NonNullable<V>> {
    if (arguments.length > 0) checkExtra('filterNotNull', arguments, 0);
    return chain(this, () => withoutNulls);
  }

  /**
   * Returns a sequence of the elements that are instances of the class `type`. `String`, `Number`
   * and the other wrapper classes match their primitives. Streams the elements without buffering
   * them.
   *
   * @example
   * Sequence.from([1, 'a']).filterIsInstance(Number).toArray(); // => [1]
   */
  filterIsInstance<C extends Class>(type: C): Chain<M, Instances<V, C>> {
    const callback = instanceTestOf('filterIsInstance', type);
    return chain(this, () => ({ callback, keeps: true }));
  }

  /**
   * Returns a sequence of the elements that match a condition, as a Collection's `where` does. Pass
   * either an object that maps paths to the values they must equal, or a selector, an operator and
   * a value. The list of values for `in` or `not in` is read when you call `where`. Streams the
   * elements without buffering them.
   *
   * @example
   * Sequence.from(['ant', 'wasp']).where({ length: 4 }).toArray(); // => ['wasp']
   * Sequence.range(1).where((n) => n * n, '>', 50).first(); // => 8
   */
  where<C>(criteria: Criteria<V, C>): this;
  where<O extends Operator, R>(
    selector: Callback<V, number, R>,
    operator: O,
    value: Operand<Mapped<M, V, R, never>, O>,
  ): this;
  where<O extends Operator, const P = never>(
    path: KeyPath<V, P>,
    operator: O,
    value: Operand<Mapped<M, V, never, P>, O>,
  ): this;
  where(...args: unknown[]): this {
    const conditions = conditionsOf(args);
    return chain(this, (isAsync) => filterByConditions(conditions, isAsync));
  }

  /**
   * Returns a sequence of the elements that match at least one condition. Each condition is an
   * object like the one that `where` takes, or a `[selector, operator, value]` array. Streams the
   * elements without buffering them.
   *
   * @example
   * Sequence.from(['ant', 'wasp', 'bee']).whereAny({ length: 4 }, ['0', '=', 'b']).toArray(); // => ['wasp', 'bee']
   */
  whereAny<const C extends readonly AnyAlternative<V, number>[]>(
    ...conditions: C & NoInfer<Alternatives<V, number, C, M>>
  ): this;
  whereAny(...conditions: unknown[]): this {
    const alternatives = alternativesOf(conditions);
    return chain(this, (isAsync) => filterByAlternatives(alternatives, isAsync));
  }

  /**
   * Returns two lists: the elements that match `predicate`, and the elements that do not. Buffers
   * every element.
   *
   * @example
   * Sequence.range(1, 4).partition((n) => n > 1).map((half) => half.size); // => [2, 1]
   */
  partition(
    predicate: Predicate<V, number>,
    options?: RunOptions<M>,
  ): Outcome<M, [Collection<V>, Collection<V>]> {
    return finish(this, 'partition', options, () =>
      gathering('partition', [testOf(this, 'partition', predicate)], (list, passed) =>
        list.partition(passed),
      ),
    );
  }

  /**
   * Returns a sequence without repeated values, keeping the first occurrence of each. Streams the
   * elements, buffering one entry for each distinct value.
   *
   * @example
   * Sequence.from([3, 1, 3]).distinct().toArray(); // => [3, 1]
   */
  distinct(): this {
    if (arguments.length > 0) checkExtra('distinct', arguments, 0);
    return chain(this, () => skippingRepeats('distinct'));
  }

  /**
   * Returns a sequence of the first element for each distinct key that `selector` returns. Streams
   * the elements, buffering one entry for each distinct key.
   *
   * @example
   * Sequence.from(['ant', 'bee', 'wasp']).distinctBy('length').toArray(); // => ['ant', 'wasp']
   */
  distinctBy<const P = never>(selector: LazyKeySelector<M, V, unknown, P>): this {
    if (arguments.length > 1) checkExtra('distinctBy', arguments, 1);
    const keyOf = keySelectorOf('distinctBy', 'selector', selector as Visitor);
    return chain(this, () => skippingRepeats('distinctBy', keyOf));
  }

  /**
   * Returns a sequence of the elements that equal an earlier element. With `selector`, compares the
   * elements' keys instead. Streams the elements, buffering one entry for each distinct key.
   *
   * @example
   * Sequence.range(1).duplicates((n) => n % 3).first(); // => 4
   */
  duplicates<const P = never>(selector?: LazyKeySelector<M, V, unknown, P>): this {
    if (arguments.length > 1) checkExtra('duplicates', arguments, 1);
    const callback =
      selector === undefined
        ? identity
        : keySelectorOf('duplicates', 'selector', selector as Visitor);
    return chain(this, () => skippingRepeats('duplicates', callback, false));
  }
}
