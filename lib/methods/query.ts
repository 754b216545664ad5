import type { Collection } from '../collection.js';
import { findFirst, mapToArray, select } from '../storage/scans.js';
import { among } from '../values/conditions.js';
import { instanceTestOf, isNotNull } from '../values/instances.js';
import type { Operator } from '../values/operators.js';
import type {
  AnySelector,
  Callback,
  Path,
  Selector,
  Transform,
  Transformed,
  ValueAt,
} from '../values/selector-types.js';
import { optionalSelectorOf, selectorOf } from '../values/selectors.js';
import { CollectionBase, derive, isKeyed, listOf, read, readSource, wrap } from './base.js';
import { DeepComparison, sourceKindOf } from './deep-equality.js';
import type { Class, Criteria, Instances, Operand } from './query-types.js';
import { filtered, picked, repeats } from './selections.js';
import type { Source } from './source-types.js';
import { conditionsOf, predicateOf } from './where.js';

/** @family Query */
export class QueryMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the elements that have an equal value at each path of `criteria`, or whose key passes one
   * test: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in`, `not in` or `between`, which includes both ends.
   * An ordered test fails if the key or the value is missing, or if they are of different types.
   * Numbers and bigints are one type there.
   *
   * @example
   * const stock = Collection.of({ name: 'tea', price: 3 }, { name: 'jam', price: 5 }, { name: 'ice', price: null });
   * stock.where({ name: 'jam' }).map('price').toArray(); // => [5]
   * stock.where('price', '<', 4).map('name').toArray(); // => ['tea']
   * stock.where('price', 'between', [3, 5]).size; // => 2
   * stock.where((item) => item.name[0], 'not in', ['t', 'j']).map('name').toArray(); // => ['ice']
   */
  where<C>(criteria: Criteria<V, C>): this;
  where<O extends Operator, R>(
    selector: Callback<V, K, R>,
    operator: O,
    value: Operand<R, O>,
  ): this;
  where<O extends Operator, const P = never>(
    path: Path<V, P>,
    operator: O,
    value: Operand<ValueAt<V, P>, O>,
  ): this;
  where(...args: unknown[]): this {
    const conditions = conditionsOf(args);
    const kept = read(this, 'where', (view) =>
      picked(view, select(view, predicateOf(conditions, view.size, view.values[0]), true)),
    );
    return derive(this, kept);
  }

  /**
   * Leaves out `null` and `undefined`.
   *
   * @example
   * Collection.of(0, null, 2, undefined).filterNotNull().toArray(); // => [0, 2]
   */
  filterNotNull(): Collection<NonNullable<V>, K>;
  filterNotNull(): unknown {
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
  filterIsInstance<C extends Class>(type: C): Collection<Instances<V, C>, K>;
  filterIsInstance(type: Class): unknown {
    const method = 'filterIsInstance';
    return derive(this, filtered(this, method, instanceTestOf(method, type), true));
  }

  /**
   * Gives a list of what `transform` makes of each element, without `null` and `undefined`.
   *
   * @example
   * Collection.of<{ bonus?: number }>({ bonus: 5 }, {}).mapNotNull('bonus').toArray(); // => [5]
   */
  mapNotNull<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<NonNullable<Transformed<V, R, P>>>;
  mapNotNull(transform: AnySelector<V, K>): unknown {
    const apply = selectorOf('mapNotNull', 'transform', transform);
    const results = listOf(read(this, 'mapNotNull', (view) => mapToArray(view, apply)));
    return wrap(filtered(results, 'mapNotNull', isNotNull, true));
  }

  /**
   * Keeps each element whose value, or whose key from `selector`, has come before: what `distinct`
   * or `distinctBy` leaves out.
   *
   * @example
   * Collection.of(3, 1, 3, 3).duplicates().toArray(); // => [3, 3]
   * Collection.of('ant', 'wasp', 'bee').duplicates('length').toArray(); // => ['bee']
   */
  duplicates<const P = never>(selector?: Selector<V, K, unknown, P>): this {
    const keyOf = optionalSelectorOf('duplicates', 'selector', selector);
    return derive(this, repeats(this, 'duplicates', keyOf));
  }

  /**
   * Tells whether it has any of `values`, under whatever key.
   *
   * @example
   * Collection.of(1, 2).containsAny([5, 2]); // => true
   */
  containsAny(values: Source<V>): boolean {
    const method = 'containsAny';
    return read(this, method, (view) =>
      readSource(method, 'values', values, (sought) => {
        const [fewer, more] = view.size < sought.size ? [view, sought] : [sought, view];
        return findFirst<unknown, unknown>(more, among(method, fewer.values), true) >= 0;
      }),
    );
  }

  /**
   * Tells whether `other`, as `init` would read it, is of the same kind and has deeply equal
   * contents. At any depth, arrays, typed arrays and lists compare in order; plain objects, Maps and
   * keyed collections by key, in any order; and Sets by their members. Keys, and instances of other
   * classes, compare as everywhere else. What `init` does not take is unequal.
   *
   * @example
   * Collection.of({ tags: ['a'] }).equals([{ tags: ['a'] }]); // => true
   * Collection.init({ a: 1, b: 2 }).equals({ b: 2, a: 1 }); // => true
   * Collection.of(1, 2).equals([2, 1]); // => false
   */
  equals(other: unknown): boolean {
    if (sourceKindOf(other) !== (isKeyed(this) ? 'keyed' : 'list')) return false;
    const comparison = new DeepComparison('equals');
    return read(this, 'equals', ({ storage, keys, values, size }) =>
      readSource(
        'equals',
        'other',
        other,
        (others) =>
          keys === undefined
            ? comparison.lists(values, others.values)
            : comparison.entries(storage, others.storage),
        size + 1,
      ),
    );
  }
}
