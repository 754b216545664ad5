import { findFirst } from '../../algorithms/loops.js';
import { selectByEntry, selectByValue } from '../../algorithms/matching.js';
import { positionOfValue } from '../../algorithms/search.js';
import { read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { KeySource, Source } from '../../core/source-types.js';
import { readSource } from '../../core/sources.js';
import { isKeyed, sizeOf, storageOf } from '../../core/state.js';
import { DeepComparison, sourceKindOf } from '../../operations/nested/deep-equality.js';
import { holdsAll, someGives } from '../../operations/test.js';
import { among } from '../../rules/conditions.js';
import type { Predicate } from '../../rules/selector-types.js';
import { checkExtra } from '../../rules/suspicious-calls.js';

export class TestMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Tells whether there are no elements.
   *
   * @example
   * Collection.init([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    if (arguments.length > 0) checkExtra('isEmpty', arguments, 0);
    return sizeOf(this) === 0;
  }

  /**
   * Tells whether there is at least one element.
   *
   * @example
   * Collection.of(0).isNotEmpty(); // => true
   */
  isNotEmpty(): boolean {
    if (arguments.length > 0) checkExtra('isNotEmpty', arguments, 0);
    return sizeOf(this) > 0;
  }

  /**
   * Tells whether this is a list, and not a keyed collection.
   *
   * @example
   * Collection.init({ 0: 'a' }).isPacked(); // => false
   */
  isPacked(): boolean {
    return !isKeyed(this);
  }

  /**
   * Tells whether every element passes `predicate`, which is so when there are none.
   *
   * @example
   * Collection.of(2, 4).all((n) => n % 2 === 0); // => true
   */
  all(predicate: Predicate<V, K>): boolean {
    return !someGives(this, 'all', predicate, false);
  }

  /**
   * Tells whether there is any element, or any that passes `predicate`.
   *
   * @example
   * Collection.of(1, 2).any((n) => n > 1); // => true
   */
  any(predicate?: Predicate<V, K>): boolean {
    return predicate === undefined ? sizeOf(this) > 0 : someGives(this, 'any', predicate, true);
  }

  /**
   * Tells whether there is no element, or none that passes `predicate`.
   *
   * @example
   * Collection.of(1, 2).none((n) => n > 2); // => true
   */
  none(predicate?: Predicate<V, K>): boolean {
    return predicate === undefined ? sizeOf(this) === 0 : !someGives(this, 'none', predicate, true);
  }

  /**
   * Tells whether there is an element with this key. On a list, a key is an index.
   *
   * @example
   * Collection.init({ a: undefined }).containsKey('a'); // => true
   */
  containsKey(key: K): boolean {
    return storageOf(this).slotOf(key, 'containsKey') >= 0;
  }

  /**
   * Tells whether any value equals `value`.
   *
   * @example
   * Collection.of([1, 2], [3]).containsValue([1, 2]); // => true
   */
  containsValue(value: V): boolean {
    return read(this, 'containsValue', (view) => positionOfValue(view, value) >= 0);
  }

  /**
   * Tells whether a list has every value of `other`, or a keyed collection every entry of it.
   *
   * @example
   * Collection.of(1, 2, 3).containsAll([3, 1]); // => true
   * Collection.init({ a: 1, b: 2 }).containsAll({ a: 2 }); // => false
   */
  containsAll(other: Source<V>): boolean {
    if (arguments.length > 1) checkExtra('containsAll', arguments, 1);
    const select = isKeyed(this) ? selectByEntry : selectByValue;
    return holdsAll(this, 'containsAll', 'other', other, select);
  }

  /**
   * Tells whether it has all of `keys`: a keyed argument's keys, or any other's values.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).containsAllKeys(['b', 'a']); // => true
   */
  containsAllKeys(keys: KeySource<K>): boolean {
    if (arguments.length > 1) checkExtra('containsAllKeys', arguments, 1);
    const method = 'containsAllKeys';
    return read(this, method, ({ storage }) =>
      readSource(method, 'keys', keys, (view) => {
        const isPresent = (value: unknown, key: unknown): boolean =>
          storage.slotOf((view.keys === undefined ? value : key) as K, method) >= 0;
        return findFirst(view, isPresent, false) < 0;
      }),
    );
  }

  /**
   * Tells whether it has all of `values`, under whatever keys.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).containsAllValues([2, 1]); // => true
   */
  containsAllValues(values: Source<V>): boolean {
    if (arguments.length > 1) checkExtra('containsAllValues', arguments, 1);
    return holdsAll(this, 'containsAllValues', 'values', values, selectByValue);
  }

  /**
   * Tells whether it has any of `values`, under whatever key.
   *
   * @example
   * Collection.of(1, 2).containsAny([5, 2]); // => true
   */
  containsAny(values: Source<V>): boolean {
    if (arguments.length > 1) checkExtra('containsAny', arguments, 1);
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
