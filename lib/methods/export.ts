import type { inspect as Inspect, InspectOptions } from 'node:util';
import type { Collection } from '../collection.js';
import { withHugePages } from '../engine/huge-pages.js';
import { copyToArray, copyValues } from '../storage/arrays.js';
import { Cursor, entriesOf } from '../storage/cursor.js';
import { gatherNumbers } from '../storage/keys.js';
import { mapToArray } from '../storage/scans.js';
import { checkHeapRoom } from '../values/heap.js';
import { checkKeyedSize } from '../values/limits.js';
import { identity } from '../values/selectors.js';
import { notANumber } from '../values/total.js';
import { CollectionBase, deferredOf, listOf, read, type Holding } from './base.js';
import { checkNesting, objectOf, setOf } from './conversions.js';
import { inspectCollection } from './inspection.js';

/** @family Export */
export class ExportMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the values as a new, plain array that is yours to change.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).toArray(); // => [1, 2]
   */
  toArray(): V[] {
    const deferred = deferredOf(this);
    if (deferred !== undefined) return deferred.build(this._part);
    const storage = this._storage;
    const size = storage.open('toArray');
    return copyToArray(storage.values, 0, size);
  }

  /**
   * Gives the values as a read-only array, with no copy unless they are in a typed array. Later
   * writes to the collection never show in it.
   *
   * @example
   * const list = Collection.of(1, 2);
   * const view = list.asArray();
   * list.add(3);
   * view; // => [1, 2]
   */
  asArray(): readonly V[] {
    const storage = this._storage;
    const size = storage.open('asArray');
    if (!Array.isArray(storage.values)) return copyToArray(storage.values, 0, size);
    if (storage.ownership === 'owned') storage.ownership = 'exposed';
    return storage.values as V[];
  }

  /**
   * Iterates over the values. A loop does not see writes made through the collection after it began.
   *
   * @example
   * [...Collection.init({ a: 1, b: 2 })]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return new Cursor(this._storage, 'iterator');
  }

  /**
   * Gives a Map from each key to its value.
   *
   * @example
   * Collection.of('a', 'b').toMap(); // => new Map([[0, 'a'], [1, 'b']])
   */
  toMap(): Map<K, V> {
    return read(this, 'toMap', (view) => {
      checkKeyedSize('toMap', view.size);
      const map = new Map<K, V>();
      for (let i = 0; i < view.size; i++) map.set(view.keyAt(i), view.values[i]);
      return map;
    });
  }

  /**
   * Gives a Set of the distinct values.
   *
   * @example
   * Collection.of(1, 2, 1).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<V> {
    return read(this, 'toSet', setOf);
  }

  /**
   * Gives a plain object. It throws if a key has no text form, or if two keys have the same one.
   *
   * @example
   * Collection.fromPairs([[1, 'a'], [2, 'b']]).toObject(); // => { '1': 'a', '2': 'b' }
   */
  toObject(): Record<string, V> {
    return read(this, 'toObject', objectOf);
  }

  /**
   * Gives the values as a new Float64Array. It throws if one is not a number.
   *
   * @example
   * Collection.of(1, 2.5).toFloat64Array(); // => new Float64Array([1, 2.5])
   */
  toFloat64Array(this: Holding<number>): Float64Array {
    return read(this, 'toFloat64Array', (view) => {
      const { numbers, count, odd } = gatherNumbers(view, identity);
      if (count < view.size) throw notANumber('toFloat64Array', count, odd);
      const copy = withHugePages(new Float64Array(count));
      copy.set(numbers.subarray(0, count));
      return copy;
    });
  }

  /**
   * Gives a list of `[key, value]` pairs.
   *
   * @example
   * Collection.init({ a: 1 }).toPairs().toArray(); // => [['a', 1]]
   */
  toPairs(): Collection<[K, V]> {
    return read(this, 'toPairs', (view) => {
      checkHeapRoom('toPairs', view.size, 'pairs');
      return listOf(mapToArray(view, (value, key): [K, V] => [key, value]));
    });
  }

  /**
   * Gives a list of the keys.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).keys().toArray(); // => ['a', 'b']
   */
  keys(): Collection<K> {
    return listOf(
      read(this, 'keys', (view) => view.keys?.slice() ?? mapToArray(view, (_, key) => key)),
    );
  }

  /**
   * Gives a list of the values.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).values().get(1); // => 2
   */
  values(): Collection<V> {
    return listOf(read(this, 'values', (view) => copyValues(view.values, 0, view.size)));
  }

  /**
   * Iterates over `[key, value]` pairs.
   *
   * @example
   * [...Collection.of('a', 'b').entries()]; // => [[0, 'a'], [1, 'b']]
   */
  entries(): IterableIterator<[K, V]> {
    return entriesOf(this._storage, 'entries');
  }

  /**
   * Makes `JSON.stringify` write a list as an array, and a keyed collection as `toObject` gives it.
   *
   * @example
   * JSON.stringify(Collection.of('ant', 'wasp').groupBy('length')); // => '{"3":["ant"],"4":["wasp"]}'
   */
  toJSON(): V[] | Record<string, V> {
    return read(this, 'toJSON', (view) => {
      checkNesting(view);
      return view.keys === undefined ? copyToArray(view.values, 0, view.size) : objectOf(view);
    });
  }

  /** @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null,
    options: InspectOptions,
    inspect: typeof Inspect,
  ): string {
    return inspectCollection(this, depth, options, inspect);
  }
}
