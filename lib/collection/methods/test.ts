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
   * Returns `true` if the collection has no elements.
   *
   * @example
   * Collection.init([]).isEmpty(); // => true
   */
  isEmpty(): boolean {
    if (arguments.length > 0) checkExtra('isEmpty', arguments, 0);
    return sizeOf(this) === 0;
  }

  /**
   * Returns `true` if the collection has at least one element.
   *
   * @example
   * Collection.of(0).isNotEmpty(); // => true
   */
  isNotEmpty(): boolean {
    if (arguments.length > 0) checkExtra('isNotEmpty', arguments, 0);
    return sizeOf(this) > 0;
  }

  /**
   * Returns `true` for a list and `false` for a keyed collection.
   *
   * @example
   * Collection.init({ 0: 'a' }).isPacked(); // => false
   */
  isPacked(): boolean {
    return !isKeyed(this);
  }

  /**
   * Returns `true` if every element passes `predicate`, or if the collection is empty.
   *
   * @example
   * Collection.of(2, 4).all((n) => n % 2 === 0); // => true
   */
  all(predicate: Predicate<V, K>): boolean {
    return !someGives(this, 'all', predicate, false);
  }

  /**
   * Returns `true` if at least one element passes `predicate`. Without a predicate, it returns
   * `true` if the collection is not empty.
   *
   * @example
   * Collection.of(1, 2).any((n) => n > 1); // => true
   */
  any(predicate?: Predicate<V, K>): boolean {
    return predicate === undefined ? sizeOf(this) > 0 : someGives(this, 'any', predicate, true);
  }

  /**
   * Returns `true` if no element passes `predicate`. Without a predicate, it returns `true` if the
   * collection is empty.
   *
   * @example
   * Collection.of(1, 2).none((n) => n > 2); // => true
   */
  none(predicate?: Predicate<V, K>): boolean {
    return predicate === undefined ? sizeOf(this) === 0 : !someGives(this, 'none', predicate, true);
  }

  /**
   * Returns `true` if the collection has an element with `key`, even if its value is `undefined`.
   * In a list, the key is a position.
   *
   * @example
   * Collection.init({ a: undefined }).containsKey('a'); // => true
   */
  containsKey(key: K): boolean {
    return storageOf(this).slotOf(key, 'containsKey') >= 0;
  }

  /**
   * Returns `true` if any value equals `value`. Dates and arrays are compared by content. Other
   * objects are compared by identity, unless `defineKey` was called for their class.
   *
   * @example
   * Collection.of([1, 2], [3]).containsValue([1, 2]); // => true
   */
  containsValue(value: V): boolean {
    return read(this, 'containsValue', (view) => positionOfValue(view, value) >= 0);
  }

  /**
   * Returns `true` if the collection contains everything in `other`, or if `other` is empty. A list
   * compares values. A keyed collection compares entries, so both the key and the value must match.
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
   * Returns `true` if the collection has every key in `keys`. If `keys` is a Map, a plain object or
   * a keyed collection, its keys are looked up. Otherwise its values are.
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
   * Returns `true` if the collection contains every value in `values`. Keys are ignored.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).containsAllValues([2, 1]); // => true
   */
  containsAllValues(values: Source<V>): boolean {
    if (arguments.length > 1) checkExtra('containsAllValues', arguments, 1);
    return holdsAll(this, 'containsAllValues', 'values', values, selectByValue);
  }

  /**
   * Returns `true` if the collection contains at least one of `values`. Keys are ignored.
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
   * Returns `true` if `other` has deeply equal contents. `other` is read as `Collection.init` would
   * read it, and a list never equals a keyed collection. A value that `init` does not accept
   * returns `false`. These rules apply at every depth:
   *
   * - Arrays, typed arrays and lists are compared in order.
   * - Plain objects, Maps and keyed collections are compared by key, in any order.
   * - Nested Sets are compared by their members.
   * - Keys, and instances of other classes, follow the usual
   *   [equality rules](../rules.md#equality).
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
