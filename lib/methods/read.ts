import { findFirst, findLast } from '../storage/scans.js';
import { checkFunction, checkInteger, checkOptionalFunction } from '../values/checks.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, deferredOf, read, sizeOf } from './base.js';

/** @family Read */
export class ReadMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the value for a key, which on a list is an index. For an absent key it gives the result
   * of `orElse`, or `undefined`.
   *
   * @example
   * Collection.of('a', 'b').get(1); // => 'b'
   * Collection.init({ tea: 3 }).get('milk', (key) => key.length); // => 4
   */
  get(key: K): V | undefined;
  get<R>(key: K, orElse: (key: K) => R): V | R;
  get<R>(key: K, orElse?: (key: K) => R): V | R | undefined {
    checkOptionalFunction('get', 'orElse', orElse);
    const storage = this._storage;
    const slot = storage.slotOf(key, 'get');
    return slot >= 0 ? storage.valueIn(slot) : orElse?.(key);
  }

  /**
   * Gives the value at a position, in a keyed collection too. A negative one counts from the end.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).at(-1); // => 2
   */
  at(position: number): V | undefined {
    checkInteger('at', 'position', position);
    return valueAt(this, position < 0 ? sizeOf(this) + position : position);
  }

  /**
   * Gives the first value, or the first that passes `predicate`.
   *
   * @example
   * Collection.of(1, 5, 7).first((n) => n > 2); // => 5
   */
  first<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  first(predicate?: Predicate<V, K>): V | undefined;
  first(predicate?: Predicate<V, K>): V | undefined {
    if (predicate === undefined) return valueAt(this, 0);
    checkFunction('first', 'predicate', predicate);
    return read(this, 'first', (view) => view.valueAt(findFirst(view, predicate, true)));
  }

  /**
   * Gives the last value, or the last that passes `predicate`. It searches from the end.
   *
   * @example
   * Collection.of(1, 5, 7).last((n) => n < 6); // => 5
   */
  last<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  last(predicate?: Predicate<V, K>): V | undefined;
  last(predicate?: Predicate<V, K>): V | undefined {
    if (predicate === undefined) return valueAt(this, sizeOf(this) - 1);
    checkFunction('last', 'predicate', predicate);
    return read(this, 'last', (view) => view.valueAt(findLast(view, predicate, true)));
  }

  /**
   * Gives the only value, or the only one that passes `predicate`. With none or several it gives
   * `undefined`.
   *
   * @example
   * Collection.of(1, 5, 7).single((n) => n > 6); // => 7
   * Collection.of(1, 5, 7).single((n) => n > 2); // => undefined
   */
  single<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  single(predicate?: Predicate<V, K>): V | undefined;
  single(predicate?: Predicate<V, K>): V | undefined {
    if (predicate === undefined) return sizeOf(this) === 1 ? valueAt(this, 0) : undefined;
    checkFunction('single', 'predicate', predicate);
    return read(this, 'single', (view) => {
      const position = findFirst(view, predicate, true);
      const isOnly = position >= 0 && findFirst(view, predicate, true, position + 1) < 0;
      return isOnly ? view.values[position] : undefined;
    });
  }
}

function valueAt<V, K>(collection: CollectionBase<V, K>, position: number): V | undefined {
  if (position < 0 || position >= sizeOf(collection)) return undefined;
  const lists = deferredOf(collection);
  if (lists !== undefined) return lists.valueAt(collection._part, position);
  const storage = collection._storage;
  return storage.valueIn(storage.slotAt(position));
}
