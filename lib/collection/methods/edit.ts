import { emptied, replace, write } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { KeysFitting, Source } from '../../core/source-types.js';
import { readSource, valuesIn } from '../../core/sources.js';
import { storageOf } from '../../core/state.js';
import { checkPosition, takeOut } from '../../operations/edit.js';
import { filtered } from '../../operations/filter.js';
import { matched } from '../../operations/set-operations.js';
import {
  appendValues,
  checkIndex,
  checkKey,
  checkKind,
  deliver,
  fillValues,
  putEntries,
  replaceValues,
  setFirstValue,
  setValue,
  spliceValues,
} from '../../operations/writes.js';
import { equal } from '../../rules/equality.js';
import type { Predicate, Selector } from '../../rules/selector-types.js';
import { selectorOf } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { checkCount, checkFunction, checkInteger, spanOf } from '../../support/checks.js';

export class EditMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Stores `value` under `key` in place, and returns the collection. In a keyed collection, an
   * existing key keeps its position and a new key goes at the end.
   *
   * In a list, the key is a position, and a key equal to `size` appends. A position outside 0 to
   * `size` throws `ERR_KOLLECT_OUT_OF_RANGE`.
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
   * Returns the value for `key`, even if that value is `undefined`. If the key is absent, it calls
   * `create(key)`, stores the result in place as `set` does, and returns the result.
   *
   * @example
   * const lengths = Collection.init({ tea: 0 });
   * lengths.getOrPut('milk', (key) => key.length); // => 4
   * lengths.toObject(); // => { tea: 0, milk: 4 }
   */
  getOrPut(key: K, create: (key: K) => V): V {
    checkFunction('getOrPut', 'create', create);
    const storage = storageOf(this);
    const slot = storage.slotOf(key, 'getOrPut');
    if (slot >= 0) return storage.valueIn(slot);
    checkKey(this, 'getOrPut', key);
    const value = create(key);
    setValue(this, 'getOrPut', key, value);
    return value;
  }

  /**
   * Stores an entry at the front of a keyed collection in place, and returns the collection. An
   * existing key moves to the front. It takes amortised constant time. Throws
   * `ERR_KOLLECT_WRONG_KIND` on a list.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).putFirst('b', 9).toPairs().toArray(); // => [['b', 9], ['a', 1]]
   */
  putFirst(key: K, value: V): this {
    checkKind('putFirst', 'the collection', this, 'keyed');
    setFirstValue(this, 'putFirst', key, value);
    return this;
  }

  /**
   * Stores every entry of `other` in a keyed collection in place, and returns the collection. It
   * overwrites the values of existing keys, whereas `addAll` keeps them. Throws
   * `ERR_KOLLECT_WRONG_KIND` on a list.
   *
   * @example
   * Collection.init({ a: 1 }).putAll({ a: 9, b: 2 }).toObject(); // => { a: 9, b: 2 }
   */
  putAll<S extends Source<V, K>>(other: KeysFitting<K, S>): this {
    if (arguments.length > 1) checkExtra('putAll', arguments, 1);
    checkKind('putAll', 'the collection', this, 'keyed');
    readSource('putAll', 'other', other, (view) =>
      putEntries<unknown, unknown>(this, 'putAll', view.keys, view.values, 'overwrite'),
    );
    return this;
  }

  /**
   * Appends `values` to a list in place, and returns the list. Throws `ERR_KOLLECT_WRONG_KIND` on a
   * keyed collection.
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
   * Inserts `values` at the front of a list in place, in the order given, and returns the list. It
   * takes amortised constant time per value. Throws `ERR_KOLLECT_WRONG_KIND` on a keyed collection.
   *
   * @example
   * Collection.of(3).addFirst(1, 2).toArray(); // => [1, 2, 3]
   */
  addFirst(...values: V[]): this {
    checkKind('addFirst', 'the collection', this, 'list');
    spliceValues(this, 'addFirst', 0, 0, values);
    return this;
  }

  /**
   * Adds all of `values` in place, and returns the collection. A list appends the values. A keyed
   * collection adds only the entries whose keys it does not have yet: use `putAll` to overwrite
   * existing keys.
   *
   * @example
   * Collection.of(1).addAll(new Set([2, 3])).toArray(); // => [1, 2, 3]
   * Collection.init({ a: 1 }).addAll({ a: 9, b: 2 }).toObject(); // => { a: 1, b: 2 }
   */
  addAll<S extends Source<V>>(values: KeysFitting<K, S>): this {
    if (arguments.length > 1) checkExtra('addAll', arguments, 1);
    readSource('addAll', 'values', values, (view) =>
      deliver<unknown, unknown>(this, 'addAll', view.keys, view.values),
    );
    return this;
  }

  /**
   * Inserts `values` into a list in place, starting at `position`, and returns the list. Throws
   * `ERR_KOLLECT_OUT_OF_RANGE` if `position` is outside 0 to `size`, and `ERR_KOLLECT_WRONG_KIND`
   * on a keyed collection.
   *
   * @example
   * Collection.of(1, 4).insertAt(1, [2, 3]).toArray(); // => [1, 2, 3, 4]
   */
  insertAt(position: number, values: Source<V>): this {
    if (arguments.length > 2) checkExtra('insertAt', arguments, 2);
    checkKind('insertAt', 'the collection', this, 'list');
    checkIndex('insertAt', 'position', position, storageOf(this).size);
    const inserted = valuesIn('insertAt', 'values', values) as V[];
    spliceValues(this, 'insertAt', position, position, inserted);
    return this;
  }

  /**
   * Overwrites a range of values with `value` in place, and returns the collection. The range
   * starts at position `from` and ends before position `to`. By default it is the whole collection.
   * The keys and the size do not change. Unlike in Array's `fill`, a negative position throws
   * `ERR_KOLLECT_OUT_OF_RANGE`.
   *
   * @example
   * Collection.of(1, 2, 3).fill(0, 1).toArray(); // => [1, 0, 0]
   */
  fill(value: V, from?: number, to?: number): this {
    const [start, end] = spanOf('fill', storageOf(this).size, from, to);
    fillValues(this, 'fill', value, start, end);
    return this;
  }

  /**
   * Replaces each value with the result of `transform` in place, and returns the collection. The
   * keys do not change. Use `mapValues` to get a new collection instead.
   *
   * @example
   * Collection.init(new Int32Array([1, 2])).replaceAll((n) => n / 2).toArray(); // => [0.5, 1]
   */
  replaceAll<R extends V = V, const P = never>(transform: Selector<V, K, R, P>): this {
    replaceValues(this, 'replaceAll', selectorOf<V, K, V>('replaceAll', 'transform', transform));
    return this;
  }

  /**
   * Removes `count` elements in place, starting at position `start`, and inserts `values` there.
   * Without `count`, it removes everything from `start` on. A negative `start` counts from the end.
   * Passing `values` to a keyed collection throws `ERR_KOLLECT_WRONG_KIND`.
   *
   * Unlike Array's `splice`, it returns the collection itself. Call `slice` first if you need the
   * removed elements.
   *
   * @example
   * Collection.of(1, 2, 3).splice(1, 1, 8, 9).toArray(); // => [1, 8, 9, 3]
   * Collection.init({ a: 1, b: 2, c: 3 }).splice(-2).toObject(); // => { a: 1 }
   */
  splice(start: number, count?: number): this;
  splice(start: number, count: number, ...values: V[]): this;
  splice(start: number, count?: number, ...values: V[]): this {
    checkInteger('splice', 'start', start);
    if (count !== undefined || values.length > 0) checkCount('splice', 'count', count as number);
    if (values.length > 0)
      checkKind('splice', 'a collection that values are inserted into', this, 'list');
    const { size } = storageOf(this);
    const from = Math.min(Math.max(start < 0 ? size + start : start, 0), size);
    spliceValues(this, 'splice', from, Math.min(from + (count ?? size), size), values);
    return this;
  }

  /**
   * Swaps the elements at two positions in place, and returns the collection. In a keyed
   * collection, each value keeps its key. Throws `ERR_KOLLECT_OUT_OF_RANGE` if either position has
   * no element.
   *
   * @example
   * Collection.of('a', 'b', 'c').swap(0, 2).toArray(); // => ['c', 'b', 'a']
   */
  swap(first: number, second: number): this {
    checkPosition(this, 'swap', 'first', first);
    checkPosition(this, 'swap', 'second', second);
    write(this, 'swap').swap(first, second, 'swap');
    return this;
  }

  /**
   * Moves the element at position `from` so that it ends up at position `to`. It works in place and
   * returns the collection. In a keyed collection, the value keeps its key. Throws
   * `ERR_KOLLECT_OUT_OF_RANGE` if either position has no element.
   *
   * @example
   * Collection.of('a', 'b', 'c').move(0, 2).toArray(); // => ['b', 'c', 'a']
   */
  move(from: number, to: number): this {
    checkPosition(this, 'move', 'from', from);
    checkPosition(this, 'move', 'to', to);
    write(this, 'move').move(from, to, 'move');
    return this;
  }

  /**
   * Removes the element with `key` in place, and returns whether an element was removed. In a list,
   * the key is a position, not a value, and the later elements move up to close the gap. If you
   * pass `onlyIfValue`, the element is removed only if its value equals that argument.
   *
   * @example
   * const stock = Collection.init({ tea: 3, milk: 1 });
   * stock.remove('tea'); // => true
   * stock.remove('milk', 2); // => false
   */
  remove(key: K, onlyIfValue?: V): boolean {
    const slot = storageOf(this).slotOf(key, 'remove');
    if (slot < 0) return false;
    if (arguments.length > 1 && !equal(storageOf(this).valueIn(slot), onlyIfValue, 'remove'))
      return false;
    const storage = write(this, 'remove');
    storage.removeSlot(storage.slotOf(key, 'remove'), 'remove');
    return true;
  }

  /**
   * Removes the element at `position` from a list or a keyed collection in place, and returns its
   * value. Throws `ERR_KOLLECT_OUT_OF_RANGE` if the position has no element. Negative positions
   * throw too, so the -1 from a failed search cannot remove the last element.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).removeAt(1); // => 2
   * Collection.of('a').removeAt(-1); // throws ERR_KOLLECT_OUT_OF_RANGE
   */
  removeAt(position: number): V {
    checkPosition(this, 'removeAt', 'position', position);
    return takeOut(this, 'removeAt', position);
  }

  /**
   * Removes the first element in place and returns its value, or returns `undefined` if the
   * collection is empty. It takes amortised constant time.
   *
   * @example
   * const queue = Collection.of('a').add('b');
   * [queue.removeFirst(), queue.removeFirst(), queue.removeFirst()]; // => ['a', 'b', undefined]
   */
  removeFirst(): V | undefined {
    if (arguments.length > 0) checkExtra('removeFirst', arguments, 0);
    return storageOf(this).size === 0 ? undefined : takeOut(this, 'removeFirst', 0);
  }

  /**
   * Removes the last element in place and returns its value, or returns `undefined` if the
   * collection is empty. It takes amortised constant time.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).removeLast(); // => 2
   */
  removeLast(): V | undefined {
    if (arguments.length > 0) checkExtra('removeLast', arguments, 0);
    const { size } = storageOf(this);
    return size === 0 ? undefined : takeOut(this, 'removeLast', size - 1);
  }

  /**
   * Removes, in place, every element whose value is in `values`, and returns the collection. To
   * remove by a predicate, use `removeWhile`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).removeAll([1]).toArray(); // => [2, 3]
   */
  removeAll(values: Source<V>): this {
    if (arguments.length > 1) checkExtra('removeAll', arguments, 1);
    return replace(this, 'removeAll', matched(this, 'removeAll', 'values', values, false));
  }

  /**
   * Removes, in place, every element whose value is not in `values`, and returns the collection. To
   * keep elements by a predicate, use `retainWhile`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).retainAll([1]).toArray(); // => [1, 1]
   */
  retainAll(values: Source<V>): this {
    if (arguments.length > 1) checkExtra('retainAll', arguments, 1);
    return replace(this, 'retainAll', matched(this, 'retainAll', 'values', values, true));
  }

  /**
   * Removes **every** element that passes `predicate`, in place, and returns the collection. It is
   * the in-place form of `filterNot`.
   *
   * Despite its name, it does not stop at the first element that fails. To skip only the leading
   * elements that pass, use `dropWhile`, which returns a new collection.
   *
   * @example
   * const numbers = Collection.of(1, 9, 2);
   * numbers.dropWhile((n) => n < 5).toArray(); // => [9, 2]
   * numbers.removeWhile((n) => n < 5);
   * numbers.toArray(); // => [9]
   */
  removeWhile(predicate: Predicate<V, K>): this {
    return replace(this, 'removeWhile', filtered(this, 'removeWhile', predicate, false));
  }

  /**
   * Keeps **every** element that passes `predicate` and removes the others, in place. It returns
   * the collection, and is the in-place form of `filter`.
   *
   * Despite its name, it does not stop at the first element that fails. To get only the leading
   * elements that pass, use `takeWhile`, which returns a new collection.
   *
   * @example
   * const numbers = Collection.of(1, 9, 2);
   * numbers.takeWhile((n) => n < 5).toArray(); // => [1]
   * numbers.retainWhile((n) => n < 5);
   * numbers.toArray(); // => [1, 2]
   */
  retainWhile(predicate: Predicate<V, K>): this {
    return replace(this, 'retainWhile', filtered(this, 'retainWhile', predicate, true));
  }

  /**
   * Removes every element in place, and returns the collection.
   *
   * @example
   * Collection.of(1, 2).clear().size; // => 0
   */
  clear(): this {
    return emptied(this, 'clear');
  }
}
