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
   * Gives the value for a key, even if it is `undefined`. For an absent key it stores the result
   * of `create`, as `set` does, and gives that.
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
   * Stores an entry at the front of a keyed collection, in constant time, amortised. A key that is
   * there already moves to the front.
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
   * Stores every entry of `other` in a keyed collection, overwriting where keys collide.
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
   * Puts values at the front of a list, in the given order. Each takes constant time, amortised.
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
   * Appends `values` to a list. A keyed collection takes the entries whose keys it lacks.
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
   * Puts `values` into a list, the first of them at `position`, which is from 0 to `size`.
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
   * Overwrites the values at the positions from `from` up to, but not including, `to`.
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
   * Does what `mapValues` does, in place.
   *
   * @example
   * Collection.init(new Int32Array([1, 2])).replaceAll((n) => n / 2).toArray(); // => [0.5, 1]
   */
  replaceAll<R extends V = V, const P = never>(transform: Selector<V, K, R, P>): this {
    replaceValues(this, 'replaceAll', selectorOf<V, K, V>('replaceAll', 'transform', transform));
    return this;
  }

  /**
   * Removes `count` elements from `start` on, or all of them, and puts `values` in their place. A
   * negative `start` counts from the end. Only a list takes values. Unlike Array's `splice`, it
   * returns the collection: `slice` first to keep what it removes.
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
    if (values.length > 0) checkKind('splice', 'a collection that takes values', this, 'list');
    const { size } = storageOf(this);
    const from = Math.min(Math.max(start < 0 ? size + start : start, 0), size);
    spliceValues(this, 'splice', from, Math.min(from + (count ?? size), size), values);
    return this;
  }

  /**
   * Exchanges the elements at two positions. In a keyed collection each keeps its key.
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
   * Moves the element at position `from`, so that it ends up at position `to`. In a keyed
   * collection it keeps its key.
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
   * Removes the element with `key`, and tells whether it did. A list closes the gap. Given a
   * second argument, it removes the element only if it has that value.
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
   * Removes the element at a position, in a keyed collection too, and gives its value. It throws
   * if there is none, so the -1 of a failed search removes nothing.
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
   * Removes the first element and gives its value, or `undefined` if there is none. It takes
   * constant time, amortised.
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
   * Removes the last element and gives its value, or `undefined` if there is none. It takes
   * constant time, amortised.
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
   * Removes every element whose value is among `values`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).removeAll([1]).toArray(); // => [2, 3]
   */
  removeAll(values: Source<V>): this {
    if (arguments.length > 1) checkExtra('removeAll', arguments, 1);
    return replace(this, 'removeAll', matched(this, 'removeAll', 'values', values, false));
  }

  /**
   * Removes every element whose value is not among `values`.
   *
   * @example
   * Collection.of(1, 2, 1, 3).retainAll([1]).toArray(); // => [1, 1]
   */
  retainAll(values: Source<V>): this {
    if (arguments.length > 1) checkExtra('retainAll', arguments, 1);
    return replace(this, 'retainAll', matched(this, 'retainAll', 'values', values, true));
  }

  /**
   * Removes every element that passes `predicate`, wherever it is.
   *
   * @example
   * Collection.of(1, 9, 2).removeWhile((n) => n < 5).toArray(); // => [9]
   */
  removeWhile(predicate: Predicate<V, K>): this {
    return replace(this, 'removeWhile', filtered(this, 'removeWhile', predicate, false));
  }

  /**
   * Removes every element that fails `predicate`, wherever it is.
   *
   * @example
   * Collection.of(1, 9, 2).retainWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  retainWhile(predicate: Predicate<V, K>): this {
    return replace(this, 'retainWhile', filtered(this, 'retainWhile', predicate, true));
  }

  /**
   * Removes every element.
   *
   * @example
   * Collection.of(1, 2).clear().size; // => 0
   */
  clear(): this {
    return emptied(this, 'clear');
  }
}
