import { spanOf } from '../values/checks.js';
import { equal } from '../values/equality.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, readSource, replace, write } from './base.js';
import { filtered, matched } from './selections.js';
import type { KeysFitting, Source } from './source-types.js';
import { appendValues, checkKind, deliver, fillValues, putEntries, setValue } from './writes.js';

/** @family Edit in place */
export class EditMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Stores `value` under `key`. On a list the key is an index, and `size` appends.
   *
   * @example
   * Collection.init(new Int32Array([1, 2])).set(0, 0.5).toArray(); // => [0.5, 2]
   * Collection.init({ tea: 3 }).set('milk', 1).size; // => 2
   */
  set(key: K, value: V): this {
    setValue(this, 'set', key, value);
    return this;
  }

  /**
   * Appends values to a list.
   *
   * @example
   * Collection.of(1).add(2, 3).toArray(); // => [1, 2, 3]
   */
  add(...values: V[]): this {
    checkKind('add', 'the collection', this, 'list');
    appendValues(this, 'add', values);
    return this;
  }

  /**
   * Appends `values` to a list. A keyed collection takes the entries whose keys it lacks.
   *
   * @example
   * Collection.of(1).addAll(new Set([2, 3])).toArray(); // => [1, 2, 3]
   * Collection.init({ a: 1 }).addAll({ a: 9, b: 2 }).toObject(); // => { a: 1, b: 2 }
   */
  addAll<S extends Source<V>>(values: KeysFitting<K, S>): this {
    readSource('addAll', 'values', values, (view) =>
      deliver<unknown, unknown>(this, 'addAll', view.keys, view.values),
    );
    return this;
  }

  /**
   * Stores every entry of `other` in a keyed collection, overwriting where keys collide.
   *
   * @example
   * Collection.init({ a: 1 }).putAll({ a: 9, b: 2 }).toObject(); // => { a: 9, b: 2 }
   */
  putAll<S extends Source<V, K>>(other: KeysFitting<K, S>): this {
    checkKind('putAll', 'the collection', this, 'keyed');
    readSource('putAll', 'other', other, (view) =>
      putEntries<unknown, unknown>(this, 'putAll', view.keys, view.values, 'overwrite'),
    );
    return this;
  }

  /**
   * Overwrites the values at the positions from `from` up to, but not including, `to`.
   *
   * @example
   * Collection.of(1, 2, 3).fill(0, 1).toArray(); // => [1, 0, 0]
   */
  fill(value: V, from?: number, to?: number): this {
    const [start, end] = spanOf('fill', this._storage.size, from, to);
    fillValues(this, 'fill', value, start, end);
    return this;
  }

  /**
   * Removes the element with `key`, and tells whether it did. A list closes the gap. Given a
   * second argument, it removes the element only if it has that value.
   *
   * @example
   * const stock = Collection.init({ tea: 3, milk: 1 });
   * stock.remove('tea'); // => true
   * stock.remove('milk', 2); // => false
   */
  remove(key: K, onlyIfValue?: V): boolean {
    const slot = this._storage.slotOf(key, 'remove');
    if (slot < 0) return false;
    if (arguments.length > 1 && !equal(this._storage.values[slot], onlyIfValue, 'remove'))
      return false;
    const storage = write(this, 'remove');
    storage.removeSlot(storage.slotOf(key, 'remove'), 'remove');
    return true;
  }

  /**
   * Removes every element whose value is among `values`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).removeAll([1]).toArray(); // => [2, 3]
   */
  removeAll(values: Source<V>): this {
    return replace(this, matched(this, 'removeAll', 'values', values, false));
  }

  /**
   * Removes every element whose value is not among `values`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).retainAll([1]).toArray(); // => [1, 1]
   */
  retainAll(values: Source<V>): this {
    return replace(this, matched(this, 'retainAll', 'values', values, true));
  }

  /**
   * Removes every element that passes `predicate`, wherever it is.
   *
   * @example
   * Collection.of(1, 9, 2).removeWhile((n) => n < 5).toArray(); // => [9]
   */
  removeWhile(predicate: Predicate<V, K>): this {
    return replace(this, filtered(this, 'removeWhile', predicate, false));
  }

  /**
   * Removes every element that fails `predicate`, wherever it is.
   *
   * @example
   * Collection.of(1, 9, 2).retainWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  retainWhile(predicate: Predicate<V, K>): this {
    return replace(this, filtered(this, 'retainWhile', predicate, true));
  }

  /**
   * Removes every element.
   *
   * @example
   * Collection.of(1, 2).clear().size; // => 0
   */
  clear(): this {
    return replace(this, this._storage.empty());
  }
}
