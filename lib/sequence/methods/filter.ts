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
   * Keeps the elements that pass `predicate`. Streams. On an AsyncSequence, `concurrency` runs that
   * many calls at once and keeps their order.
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
   * Keeps the elements that fail `predicate`. Streams.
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
   * Leaves out `null` and `undefined`. Streams.
   *
   * @example
   * Sequence.from([0, null, 2]).filterNotNull().toArray(); // => [0, 2]
   */
  filterNotNull(): Chain<M, NonNullable<V>> {
    if (arguments.length > 0) checkExtra('filterNotNull', arguments, 0);
    return chain(this, () => withoutNulls);
  }

  /**
   * Keeps the instances of a class, or the primitives that `String`, `Number` and the like stand
   * for. Streams.
   *
   * @example
   * Sequence.from([1, 'a']).filterIsInstance(Number).toArray(); // => [1]
   */
  filterIsInstance<C extends Class>(type: C): Chain<M, Instances<V, C>> {
    const callback = instanceTestOf('filterIsInstance', type);
    return chain(this, () => ({ callback, keeps: true }));
  }

  /**
   * Keeps the elements that match `criteria`, or whose key passes one test, as on a Collection.
   * Streams. The values for `in` and `not in` are read at once.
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
   * Keeps the elements that meet at least one condition, as on a Collection. Streams.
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
   * Splits into lists of the elements that pass `predicate` and of those that fail it. Buffers
   * everything.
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
   * Keeps the first of each set of equal values. Streams, and remembers each distinct value.
   *
   * @example
   * Sequence.from([3, 1, 3]).distinct().toArray(); // => [3, 1]
   */
  distinct(): this {
    if (arguments.length > 0) checkExtra('distinct', arguments, 0);
    return chain(this, () => skippingRepeats('distinct'));
  }

  /**
   * Keeps the first element with each key. Streams, and remembers each distinct key.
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
   * Keeps each element whose value, or whose key from `selector`, has come before. Streams, and
   * remembers each distinct key.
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
