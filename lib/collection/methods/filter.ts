import { blocking, run } from '../../algorithms/driver.js';
import { selectFirsts } from '../../algorithms/group.js';
import { complementOf, select } from '../../algorithms/loops.js';
import { derive, read, scan } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import {
  filterByAlternatives,
  filterByConditions,
  filtered,
  picked,
  withoutRepeats,
} from '../../operations/filter.js';
import type {
  Alternatives,
  AnyAlternative,
  Class,
  Criteria,
  Instances,
  Operand,
} from '../../operations/where/where-types.js';
import { alternativesOf, conditionsOf } from '../../operations/where/where.js';
import { instanceTestOf, isNotNull } from '../../rules/instances.js';
import type { Operator } from '../../rules/operators.js';
import type {
  Callback,
  KeyPath,
  KeySelector,
  Predicate,
  ValueAt,
} from '../../rules/selector-types.js';
import { identity, keySelectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkFunction } from '../../support/checks.js';
import type { Collection } from '../collection.js';

export type Without<V, S> = unknown extends S ? V : Exclude<V, S>;

/**
 * A collection of the narrower type `S`, with what a subclass `C` adds. It is a whole `C` only if `S`
 * is no narrower than `V`, since the compiler would otherwise infer `V` from it.
 */
export type Narrowing<C, V, S, K, I extends 0 = 0> = [
  Collection<S, K> &
    (unknown extends C ? unknown : [V] extends [S] ? C : Omit<C, keyof Collection<unknown>>),
][I];

/** `C`, if it is known to add members. Within a subclass's own code that is not known yet. */
export type Subclass<C> = C &
  (unknown extends C ? unknown : keyof C extends keyof Collection<unknown> ? never : unknown);

export class FilterMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the elements that pass `predicate`. A type guard narrows the element type.
   *
   * @example
   * Collection.of(1, 2, 3, 4).filter((n) => n % 2 === 0).toArray(); // => [2, 4]
   */
  filter<S extends V, T>(
    this: Subclass<T>,
    predicate: (value: V, key: K) => value is S,
  ): Narrowing<T, V, S, K>;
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
  filterNot<S extends V, T>(
    this: Subclass<T>,
    predicate: (value: V, key: K) => value is S,
  ): Narrowing<T, V, Without<V, S>, K>;
  filterNot<S extends V>(predicate: (value: V, key: K) => value is S): Collection<Without<V, S>, K>;
  filterNot(predicate: Predicate<V, K>): this;
  filterNot(predicate: Predicate<V, K>): unknown {
    return derive(this, filtered(this, 'filterNot', predicate, false));
  }

  /**
   * Leaves out `null` and `undefined`.
   *
   * @example
   * Collection.of(0, null, 2, undefined).filterNotNull().toArray(); // => [0, 2]
   */
  filterNotNull<T>(this: Subclass<T>): Narrowing<T, V, NonNullable<V>, K>;
  filterNotNull(): Collection<NonNullable<V>, K>;
  filterNotNull(): unknown {
    if (arguments.length > 0) checkExtra('filterNotNull', arguments, 0);
    return derive(this, filtered(this, 'filterNotNull', isNotNull, true));
  }

  /**
   * Keeps the instances of a class. `String`, `Number`, `Boolean`, `BigInt` and `Symbol` stand for
   * the primitives, and `Object` for everything that is not one.
   *
   * @example
   * const mixed = Collection.of<unknown>(1, 'a', new Date(0));
   * mixed.filterIsInstance(Date).map((date) => date.getTime()).toArray(); // => [0]
   * mixed.filterIsInstance(String).toArray(); // => ['a']
   */
  filterIsInstance<C extends Class, T>(
    this: Subclass<T>,
    type: C,
  ): Narrowing<T, V, Instances<V, C>, K>;
  filterIsInstance<C extends Class>(type: C): Collection<Instances<V, C>, K>;
  filterIsInstance(type: Class): unknown {
    const method = 'filterIsInstance';
    return derive(this, filtered(this, method, instanceTestOf(method, type), true));
  }

  /**
   * Keeps the elements that have an equal value at each path of `criteria`, or whose key passes one
   * test: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in`, `not in`, `between` (with both ends), `starts with`,
   * or for arrays, Sets and strings, `contains`, `contains any` and `contains all`.
   * An ordered test fails if the key or the value is missing, or if they are of different types.
   * Numbers and bigints are one type there.
   *
   * @example
   * const stock = Collection.of({ name: 'tea', price: 3 }, { name: 'jam', price: 5 }, { name: 'ice', price: null });
   * stock.where({ name: 'jam' }).map('price').toArray(); // => [5]
   * stock.where('price', '<', 4).map('name').toArray(); // => ['tea']
   * stock.where('price', 'between', [3, 5]).size; // => 2
   * stock.where((item) => item.name[0], 'not in', ['t', 'j']).map('name').toArray(); // => ['ice']
   * stock.where('name', 'contains', 'a').size; // => 2
   */
  where<C>(criteria: Criteria<V, C>): this;
  where<O extends Operator, R>(
    selector: Callback<V, K, R>,
    operator: O,
    value: Operand<R, O>,
  ): this;
  where<O extends Operator, const P = never>(
    path: KeyPath<V, P>,
    operator: O,
    value: Operand<ValueAt<V, P>, O>,
  ): this;
  where(...args: unknown[]): this {
    return derive(this, filterByConditions(this, conditionsOf(args)));
  }

  /**
   * Keeps the elements that meet at least one condition, once each and in order. A condition is an object
   * as `where` takes it, or `[selector, operator, value]`. With no condition, it keeps nothing.
   *
   * @example
   * const stock = Collection.of({ name: 'tea', price: 3 }, { name: 'jam', price: 5 }, { name: 'ice', price: 4 });
   * stock.whereAny({ name: 'tea' }, ['price', '>', 4]).map('name').toArray(); // => ['tea', 'jam']
   */
  whereAny<const C extends readonly AnyAlternative<V, K>[]>(
    ...conditions: C & NoInfer<Alternatives<V, K, C>>
  ): this;
  whereAny(...conditions: unknown[]): this {
    return derive(this, filterByAlternatives(this, alternativesOf(conditions)));
  }

  /**
   * Splits into the elements that pass `predicate` and those that fail it.
   *
   * @example
   * const [even, odd] = Collection.of(1, 2, 3).partition((n) => n % 2 === 0);
   * [even.toArray(), odd.toArray()]; // => [[2], [1, 3]]
   */
  partition<S extends V, T>(
    this: Subclass<T>,
    predicate: (value: V, key: K) => value is S,
  ): [Narrowing<T, V, S, K>, Narrowing<T, V, Without<V, S>, K>];
  partition<S extends V>(
    predicate: (value: V, key: K) => value is S,
  ): [Collection<S, K>, Collection<Without<V, S>, K>];
  partition(predicate: Predicate<V, K>): [this, this];
  partition(predicate: Predicate<V, K>): unknown {
    checkFunction('partition', 'predicate', predicate);
    return read(this, 'partition', (view) => {
      const passed = select(view, predicate, true);
      return [passed, complementOf(passed, view.size)]
        .map((half) => picked(view, half))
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
    if (arguments.length > 0) checkExtra('distinct', arguments, 0);
    return derive(this, withoutRepeats(this, 'distinct'));
  }

  /**
   * Keeps the first element with each key.
   *
   * @example
   * Collection.of('ant', 'bee', 'wasp').distinctBy('length').toArray(); // => ['ant', 'wasp']
   */
  distinctBy<const P = never>(selector: KeySelector<V, K, unknown, P>): this {
    if (arguments.length > 1) checkExtra('distinctBy', arguments, 1);
    const keyOf = keySelectorOf('distinctBy', 'selector', selector);
    return derive(this, withoutRepeats(this, 'distinctBy', keyOf));
  }

  /**
   * Keeps each element whose value, or whose key from `selector`, has come before: what `distinct`
   * or `distinctBy` leaves out.
   *
   * @example
   * Collection.of(3, 1, 3, 3).duplicates().toArray(); // => [3, 3]
   * Collection.of('ant', 'wasp', 'bee').duplicates('length').toArray(); // => ['bee']
   */
  duplicates<const P = never>(selector?: KeySelector<V, K, unknown, P>): this {
    if (arguments.length > 1) checkExtra('duplicates', arguments, 1);
    const keyOf =
      selector === undefined ? identity : keySelectorOf('duplicates', 'selector', selector);
    return scan(this, 'duplicates', (rows) => {
      const firsts = run(selectFirsts(blocking, rows, keyOf));
      return derive(this, picked(rows, complementOf(firsts, rows.size)));
    });
  }
}
