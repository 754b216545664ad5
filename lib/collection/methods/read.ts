import { findFirst, findLast } from '../../algorithms/loops.js';
import { read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { sizeOf, storageOf } from '../../core/state.js';
import { elementAt, noSuchKey, valueFor } from '../../operations/read.js';
import type { Predicate } from '../../rules/selector-types.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkFunction, checkInteger, checkOptionalFunction } from '../../support/checks.js';

export class ReadMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns the number of elements.
   *
   * @example
   * Collection.of('a', 'b').size; // => 2
   */
  get size(): number {
    return sizeOf(this);
  }

  /**
   * Returns the value for `key`. In a list, the key is the position. If the key is absent, it
   * returns the result of `orElse(key)`, or `undefined` if there is no `orElse`.
   *
   * @example
   * Collection.of('a', 'b').get(1); // => 'b'
   * Collection.init({ tea: 3 }).get('milk', (key) => key.length); // => 4
   */
  get(key: K): V | undefined;
  get<R>(key: K, orElse: (key: K) => R): V | R;
  get<R>(key: K, orElse?: (key: K) => R): V | R | undefined {
    checkOptionalFunction('get', 'orElse', orElse);
    return valueFor(this, 'get', key, orElse);
  }

  /**
   * Returns the value for `key`, or `defaultValue` if the key is absent. A stored `undefined` is
   * returned as it is.
   *
   * @example
   * const stock = Collection.init({ tea: undefined });
   * stock.getOrDefault('milk', 0); // => 0
   * stock.getOrDefault('tea', 0); // => undefined
   */
  getOrDefault<D>(key: K, defaultValue: D): V | D {
    return valueFor(this, 'getOrDefault', key, () => defaultValue);
  }

  /**
   * Returns the value for `key`, or throws `ERR_KOLLECT_NO_SUCH_KEY` if the key is absent. A stored
   * `undefined` is returned as it is.
   *
   * @example
   * Collection.init({ tea: 3 }).getOrThrow('tea'); // => 3
   * Collection.init({ tea: 3 }).getOrThrow('milk'); // throws ERR_KOLLECT_NO_SUCH_KEY
   */
  getOrThrow(key: K): V {
    return valueFor(this, 'getOrThrow', key, noSuchKey);
  }

  /**
   * Returns the value at `position` in a list or a keyed collection, or `undefined` if the position
   * is out of range. A negative position counts from the end.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).at(-1); // => 2
   */
  at(position: number): V | undefined {
    checkInteger('at', 'position', position);
    return elementAt(this, position < 0 ? sizeOf(this) + position : position);
  }

  /**
   * Returns the key at `position`, or `undefined` if the position is out of range. A negative
   * position counts from the end.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).keyAt(-1); // => 'b'
   */
  keyAt(position: number): K | undefined {
    checkInteger('keyAt', 'position', position);
    const storage = storageOf(this);
    const index = position + (position < 0 ? storage.size : 0);
    if (index < 0 || index >= storage.size) return undefined;
    return storage.keys === undefined ? (index as K) : storage.keys[storage.slotAt(index)];
  }

  /**
   * Returns the first value, or the first value that passes `predicate`. Returns `undefined` if
   * there is no such value.
   *
   * @example
   * Collection.of(1, 5, 7).first((n) => n > 2); // => 5
   */
  first<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  first(predicate?: Predicate<V, K>): V | undefined;
  first(predicate?: Predicate<V, K>): V | undefined {
    if (arguments.length > 1) checkExtra('first', arguments, 1);
    if (predicate === undefined) return elementAt(this, 0);
    checkFunction('first', 'predicate', predicate);
    return read(this, 'first', (view) => view.valueAt(findFirst(view, predicate, true)));
  }

  /**
   * Returns the last value, or the last value that passes `predicate`, searching from the end.
   * Returns `undefined` if there is no such value.
   *
   * @example
   * Collection.of(1, 5, 7).last((n) => n < 6); // => 5
   */
  last<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  last(predicate?: Predicate<V, K>): V | undefined;
  last(predicate?: Predicate<V, K>): V | undefined {
    if (arguments.length > 1) checkExtra('last', arguments, 1);
    if (predicate === undefined) return elementAt(this, sizeOf(this) - 1);
    checkFunction('last', 'predicate', predicate);
    return read(this, 'last', (view) => view.valueAt(findLast(view, predicate, true)));
  }

  /**
   * Returns the only value, or the only value that passes `predicate`. Returns `undefined` if there
   * is no such value or more than one.
   *
   * @example
   * Collection.of(1, 5, 7).single((n) => n > 6); // => 7
   * Collection.of(1, 5, 7).single((n) => n > 2); // => undefined
   */
  single<S extends V>(predicate: (value: V, key: K) => value is S): S | undefined;
  single(predicate?: Predicate<V, K>): V | undefined;
  single(predicate?: Predicate<V, K>): V | undefined {
    if (predicate === undefined) return sizeOf(this) === 1 ? elementAt(this, 0) : undefined;
    checkFunction('single', 'predicate', predicate);
    return read(this, 'single', (view) => {
      const position = findFirst(view, predicate, true);
      const isOnly = position >= 0 && findFirst(view, predicate, true, position + 1) < 0;
      return isOnly ? view.valueAt(position) : undefined;
    });
  }
}
