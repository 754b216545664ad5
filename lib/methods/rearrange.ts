import { checkCount, checkInteger } from '../values/checks.js';
import type { Selector } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { CollectionBase, readValues, write } from './base.js';
import type { Source } from './source-types.js';
import { checkIndex, checkKind, replaceValues, spliceValues } from './writes.js';

/** @family Edit in place */
export class RearrangeMethods<V, K> extends CollectionBase<V, K> {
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
   * Puts `values` into a list, the first of them at `position`, which is from 0 to `size`.
   *
   * @example
   * Collection.of(1, 4).insertAt(1, [2, 3]).toArray(); // => [1, 2, 3, 4]
   */
  insertAt(position: number, values: Source<V>): this {
    checkKind('insertAt', 'the collection', this, 'list');
    checkIndex('insertAt', 'position', position, this._storage.size);
    const inserted = readValues('insertAt', 'values', values) as V[];
    spliceValues(this, 'insertAt', position, position, inserted);
    return this;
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
    return this._storage.size === 0 ? undefined : takeOut(this, 'removeFirst', 0);
  }

  /**
   * Removes the last element and gives its value, or `undefined` if there is none. It takes
   * constant time, amortised.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).removeLast(); // => 2
   */
  removeLast(): V | undefined {
    const { size } = this._storage;
    return size === 0 ? undefined : takeOut(this, 'removeLast', size - 1);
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
    const { size } = this._storage;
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
   * Does what `mapValues` does, in place.
   *
   * @example
   * Collection.init(new Int32Array([1, 2])).replaceAll((n) => n / 2).toArray(); // => [0.5, 1]
   */
  replaceAll<R extends V = V, const P = never>(transform: Selector<V, K, R, P>): this {
    replaceValues(this, 'replaceAll', selectorOf<V, K, V>('replaceAll', 'transform', transform));
    return this;
  }
}

function checkPosition<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  position: number,
): void {
  checkIndex(method, argument, position, collection._storage.size - 1);
}

function takeOut<V, K>(collection: CollectionBase<V, K>, method: string, position: number): V {
  const storage = write(collection, method);
  const slot = storage.slotAt(position);
  const value = storage.valueIn(slot);
  storage.removeSlot(slot, method);
  return value;
}
