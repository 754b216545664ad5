import { selectByEntry, selectByValue } from '../storage/matching.js';
import { findFirst } from '../storage/scans.js';
import { positionOfValue } from '../storage/search.js';
import { checkFunction } from '../values/checks.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, isKeyed, read, readSource, sizeOf } from './base.js';
import type { Comparison } from './selections.js';
import type { KeySource, Source } from './source-types.js';

/** @family Test */
export class MembershipMethods<V, K> extends CollectionBase<V, K> {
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
   * Tells whether there is an element with this key. On a list, a key is an index.
   *
   * @example
   * Collection.init({ a: undefined }).containsKey('a'); // => true
   */
  containsKey(key: K): boolean {
    return this._storage.slotOf(key, 'containsKey') >= 0;
  }

  /**
   * Tells whether a list has every value of `other`, or a keyed collection every entry of it.
   *
   * @example
   * Collection.of(1, 2, 3).containsAll([3, 1]); // => true
   * Collection.init({ a: 1, b: 2 }).containsAll({ a: 2 }); // => false
   */
  containsAll(other: Source<V>): boolean {
    return holdsAll(
      this,
      'containsAll',
      'other',
      other,
      isKeyed(this) ? selectByEntry : selectByValue,
    );
  }

  /**
   * Tells whether it has all of `keys`: a keyed argument's keys, or any other's values.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).containsAllKeys(['b', 'a']); // => true
   */
  containsAllKeys(keys: KeySource<K>): boolean {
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
    return holdsAll(this, 'containsAllValues', 'values', values, selectByValue);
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
}

function someGives<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  predicate: Predicate<V, K>,
  wanted: boolean,
): boolean {
  checkFunction(method, 'predicate', predicate);
  return read(collection, method, (view) => findFirst(view, predicate, wanted) >= 0);
}

function holdsAll<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  other: unknown,
  comparison: Comparison,
): boolean {
  return read(collection, method, (view) =>
    readSource(method, argument, other, (sought) => comparison(sought, view, false).count === 0),
  );
}
