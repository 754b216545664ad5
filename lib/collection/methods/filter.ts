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

/**
 * The members of the union `V` that are not an `S`, or all of `V` if `S` is `unknown` or `any`. It
 * is the type of the values that fail a type guard in `filterNot` and `partition`.
 */
export type Without<V, S> = unknown extends S ? V : Exclude<V, S>;

/**
 * The result of a method that narrows the value type from `V` to `S`, such as `filter` with a type
 * guard, on a subclass `C` of Collection. It is a `Collection<S, K>` with the members that the
 * subclass adds.
 *
 * The result is assignable to `C` itself only if `S` is no narrower than `V`. Otherwise the
 * compiler would infer the wider type `V` from it.
 */
export type Narrowing<C, V, S, K, I extends 0 = 0> = [
  Collection<S, K> &
    (unknown extends C ? unknown : [V] extends [S] ? C : Omit<C, keyof Collection<unknown>>),
][I];

/**
 * The type of `this` in the overloads that apply only to subclasses of Collection. It accepts `C`
 * if `C` is known to add members. Inside the subclass's own methods the compiler does not know that
 * yet, so it chooses the ordinary overload.
 */
export type Subclass<C> = C &
  (unknown extends C ? unknown : keyof C extends keyof Collection<unknown> ? never : unknown);

export class FilterMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a new collection of the elements that pass `predicate`. A list is renumbered, and a
   * keyed collection keeps its keys. A type guard narrows the value type.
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
   * Returns a new collection of the elements that fail `predicate`. A list is renumbered, and a
   * keyed collection keeps its keys.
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
   * Returns a new collection without the values `null` and `undefined`. A list is renumbered, and a
   * keyed collection keeps its keys.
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
   * Returns a new collection of the values that are instances of the class `type`. A keyed
   * collection keeps its keys. `String`, `Number`, `Boolean`, `BigInt` and `Symbol` match the
   * corresponding primitives, and `Object` matches every value that is not a primitive.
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
   * Returns a new collection of the elements that match a condition. A keyed collection keeps its
   * keys.
   *
   * `where(criteria)` takes an object of paths and values. An element matches if it has an equal
   * value at every path. `where(selector, operator, value)` compares the selected field with
   * `value`, using one of these operators:
   *
   * - Equality: `=`, `!=`, `in` and `not in`.
   * - Order: `<`, `<=`, `>`, `>=` and `between`, which includes both ends. An element does not
   *   match if its field or `value` is missing (`null`, `undefined`, NaN or an invalid Date), or if
   *   the two have different types. Numbers and bigints count as one type.
   * - For strings: `starts with`.
   * - For arrays, Sets and strings: `contains`, `contains any` and `contains all`.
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
   * Returns a new collection of the elements that match at least one of `conditions`. Each element
   * appears once, in its original order, and a keyed collection keeps its keys.
   *
   * A condition is either an object of paths and values or a `[selector, operator, value]` array,
   * with the same meaning as in `where`. With no conditions, the result is empty.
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
   * Returns two new collections: the elements that pass `predicate`, and the elements that fail it.
   * The parts of a keyed collection keep their keys.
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
   * Returns a new collection with only the first occurrence of each value. A keyed collection keeps
   * its keys. Dates and arrays are compared by content. Other objects are compared by identity,
   * unless `defineKey` was called for their class.
   *
   * @example
   * Collection.of(3, 1, 3, 2, 1).distinct().toArray(); // => [3, 1, 2]
   */
  distinct(): this {
    if (arguments.length > 0) checkExtra('distinct', arguments, 0);
    return derive(this, withoutRepeats(this, 'distinct'));
  }

  /**
   * Returns a new collection with only the first element for each distinct result of `selector`. A
   * keyed collection keeps its keys.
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
   * Returns a new collection of the elements that repeat an earlier value, or an earlier result of
   * `selector`. These are the elements that `distinct` or `distinctBy` leaves out. A keyed
   * collection keeps its keys.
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
