import type { InspectOptions } from 'node:util';
import { keysOf } from '../../algorithms/keys.js';
import { feed, mapToArray } from '../../algorithms/loops.js';
import { listOf, read, scan } from '../../core/access.js';
import { CollectionBase, type Holding } from '../../core/base.js';
import { arrayOf, shortArrayOf, storageOf } from '../../core/state.js';
import { withHugePages } from '../../engine/huge-pages.js';
import { sizes } from '../../engine/thresholds.js';
import { checkNesting, jsonOf, objectOf, SetBuilder } from '../../operations/convert.js';
import { indexableOver } from '../../operations/index-traps.js';
import { inspectCollection } from '../../operations/inspection.js';
import { cursorOf, excerptOf, indexedValuesOf, snapshotOf } from '../../operations/iteration.js';
import { TwoWayCursor, type ListIterator } from '../../operations/list-iterator.js';
import type { ArrayIfListed, Plain } from '../../operations/nested/nested-types.js';
import { plainOf } from '../../operations/nested/plain.js';
import { Joiner, type JoinOptions } from '../../rules/joiner.js';
import type { Selector } from '../../rules/selector-types.js';
import { identity } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import { notANumber } from '../../rules/total.js';
import type { Sequence } from '../../sequence/sequence.js';
import { copyToArray, copyValues } from '../../storage/arrays.js';
import { cursorOver } from '../../storage/cursor.js';
import { util } from '../../support/builtins.js';
import { checkFits } from '../../support/heap.js';
import { checkKeyedSize } from '../../support/limits.js';
import type { Collection } from '../collection.js';
import { sequences } from '../sequences.js';

/**
 * The Proxy that `asIndexable` returns, whose properties are a collection's elements. A collection
 * with `number` keys is typed as a list, with a `length` and an iterator.
 */
export type Indexable<V, K> = unknown extends K
  ? { [key: PropertyKey]: V }
  : [K, number] extends [number, K]
    ? { [index: number]: V; readonly length: number } & Iterable<V>
    : string extends K
      ? { [key: string]: V }
      : { [Key in K & PropertyKey]?: V };

export class ConvertMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns the values as a new plain array. Changing the array does not affect the collection.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).toArray(); // => [1, 2]
   */
  toArray(): V[] {
    if (arguments.length > 0) checkExtra('toArray', arguments, 0);
    return arrayOf(this);
  }

  /**
   * Returns the values as a read-only array, without copying them unless they are stored in a typed
   * array. Later writes to the collection do not change the returned array. Use `toArray` if you
   * need an array that you can modify.
   *
   * @example
   * const list = Collection.of(1, 2);
   * const view = list.asArray();
   * list.add(3);
   * view; // => [1, 2]
   */
  asArray(): readonly V[] {
    const short = shortArrayOf(this, sizes.short);
    if (short !== undefined) return short;
    const storage = storageOf(this);
    const size = storage.open('asArray');
    if (!Array.isArray(storage.values)) {
      return copyToArray(storage.values, 0, size, 'asArray');
    }
    storage.pinForever();
    return storage.values as V[];
  }

  /**
   * Returns a new Map of the keys and values. The keys of a list are its positions.
   *
   * @example
   * Collection.of('a', 'b').toMap(); // => new Map([[0, 'a'], [1, 'b']])
   */
  toMap(): Map<K, V> {
    if (arguments.length > 0) checkExtra('toMap', arguments, 0);
    return read(this, 'toMap', (view) => {
      checkKeyedSize('toMap', view.size);
      checkFits('toMap', view.size, 'entries');
      const map = new Map<K, V>();
      for (let i = 0; i < view.size; i++) map.set(view.keyAt(i), view.valueAt(i) as V);
      return map;
    });
  }

  /**
   * Returns a new Set of the distinct values. Of several equal Dates or arrays, only the first is
   * included.
   *
   * @example
   * Collection.of(1, 2, 1).toSet(); // => new Set([1, 2])
   */
  toSet(): Set<V> {
    if (arguments.length > 0) checkExtra('toSet', arguments, 0);
    const builder = new SetBuilder('toSet');
    scan(this, 'toSet', (rows) => feed(rows, identity, builder));
    return builder.set as Set<V>;
  }

  /**
   * Returns a new plain object with a property for each key. Keys are converted to strings, and
   * Dates to ISO strings. Throws `ERR_KOLLECT_KEY_TEXT` if a key has no string form, such as an
   * array, or if two keys convert to the same string.
   *
   * @example
   * Collection.fromPairs([[1, 'a'], [2, 'b']]).toObject(); // => { '1': 'a', '2': 'b' }
   */
  toObject(): Record<string, V> {
    if (arguments.length > 0) checkExtra('toObject', arguments, 0);
    return read(this, 'toObject', objectOf);
  }

  /**
   * Returns the values as a new Float64Array. Throws `ERR_KOLLECT_NOT_A_NUMBER` if any value is not
   * a number, including `null` and `undefined`.
   *
   * @example
   * Collection.of(1, 2.5).toFloat64Array(); // => new Float64Array([1, 2.5])
   */
  toFloat64Array(this: Holding<number>): Float64Array {
    if (arguments.length > 0) checkExtra('toFloat64Array', arguments, 0);
    return read(this, 'toFloat64Array', (view) => {
      const { numbers, count, nonNumber } = keysOf(view, identity);
      if (count < view.size) throw notANumber('toFloat64Array', count, nonNumber);
      const copy = withHugePages(new Float64Array(count));
      copy.set(numbers.subarray(0, count));
      return copy;
    });
  }

  /**
   * Returns a new list of `[key, value]` pairs.
   *
   * @example
   * Collection.init({ a: 1 }).toPairs().toArray(); // => [['a', 1]]
   */
  toPairs(): Collection<[K, V]> {
    return read(this, 'toPairs', (view) => {
      checkFits('toPairs', view.size, 'pairs');
      return listOf(mapToArray(view, (value, key): [K, V] => [key, value]));
    });
  }

  /**
   * Returns a new list of the keys. Unlike Map's `keys`, it returns a Collection and not an
   * iterator.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).keys().toArray(); // => ['a', 'b']
   */
  keys(): Collection<K> {
    return (
      excerptOf<K>(this, 'keys') ??
      read(this, 'keys', (view) => {
        return listOf(view.keys?.slice() ?? mapToArray(view, (_, key) => key));
      })
    );
  }

  /**
   * Returns a new list of the values. Unlike Map's `values`, it returns a Collection and not an
   * iterator.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).values().get(1); // => 2
   */
  values(): Collection<V> {
    return (
      indexedValuesOf(this) ??
      excerptOf<V>(this, 'values') ??
      read(this, 'values', ({ values, size }) => {
        return listOf(copyValues(values, 0, size));
      })
    );
  }

  /**
   * Returns an iterator over the `[key, value]` pairs.
   *
   * @example
   * [...Collection.of('a', 'b').entries()]; // => [[0, 'a'], [1, 'b']]
   */
  entries(): IterableIterator<[K, V]> {
    return cursorOver(snapshotOf(this, 'entries'), 'entries');
  }

  /**
   * Returns an iterator over the values, for `for…of` and spreading. A loop does not see writes
   * that are made through the collection after the loop has started.
   *
   * @example
   * [...Collection.init({ a: 1, b: 2 })]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return cursorOf(this);
  }

  /**
   * Returns an array for a list, and the result of `toObject` for a keyed collection.
   * `JSON.stringify` calls this method. Nested Collections are not converted in the returned value:
   * use `toPlain` for that.
   *
   * @example
   * JSON.stringify(Collection.of('ant', 'wasp').groupBy('length')); // => '{"3":["ant"],"4":["wasp"]}'
   */
  toJSON(): ArrayIfListed<V, K> | Record<string, V>;
  toJSON(): unknown {
    return read(this, 'toJSON', (view) => {
      checkNesting(view);
      return jsonOf(view);
    });
  }

  /**
   * Converts the collection to plain data: a list becomes an array, and a keyed collection becomes
   * an object, as in `toObject`. Collections nested in Collections, arrays and plain objects are
   * converted too, at any depth. A nested array or object that contains no Collection is reused,
   * not copied.
   *
   * @example
   * Collection.of('ant', 'wasp').groupBy('length').toPlain(); // => { 3: ['ant'], 4: ['wasp'] }
   */
  toPlain<T = V>(this: Holding<T>): ArrayIfListed<Plain<T>, K> | Record<string, Plain<T>>;
  toPlain(): unknown {
    return plainOf('toPlain', this);
  }

  /**
   * Returns the collection as `util.inspect` formats it, on one line.
   *
   * @example
   * `${Collection.of(1, 2)}`; // => 'Collection(2) [ 1, 2 ]'
   */
  override toString(): string {
    return util.inspect(this, { breakLength: Infinity, compact: true }).replace(/\n\s*/g, ' ');
  }

  /**
   * Returns the values, or the results of `transform`, joined into one string. Each is converted
   * with `String`, and `separator` defaults to `', '`. If there are more than `limit` elements, the
   * rest are replaced by `...` and `lastSeparator` is not used.
   *
   * @example
   * Collection.of('a', 'b', 'c').joinToString({ lastSeparator: ' and ' }); // => 'a, b and c'
   * Collection.range(1, 9).joinToString({ prefix: '[', postfix: ']', limit: 2 }); // => '[1, 2, ...]'
   * Collection.of('ant', 'wasp').joinToString({ separator: '+', transform: 'length' }); // => '3+4'
   */
  joinToString<const P = never>(options?: JoinOptions<Selector<V, K, unknown, P>>): string {
    const joiner = new Joiner<V, K>('joinToString', options);
    return read(this, 'joinToString', (view) => {
      if (joiner.limit > 0) feed(view, joiner.transform, joiner);
      return joiner.build(view.size > joiner.limit);
    });
  }

  /**
   * Returns a lazy Sequence of the collection's values. Each time the sequence is iterated, it
   * reads the values that the collection holds when that iteration starts.
   *
   * @example
   * Collection.of(1, 2, 3).asSequence().map((n) => n * 10).first(); // => 10
   */
  asSequence(): Sequence<V> {
    return sequences.Sequence.from(this as unknown as Iterable<V>);
  }

  /**
   * Returns a live Proxy that exposes the elements as properties. Assigning to a property calls
   * `set` on the collection. Deleting a property calls `remove`, so a list closes the gap.
   *
   * The Proxy of a list is an array, with a `length`. The Proxy of a keyed collection is an object
   * with no prototype, and exposes the keys that are strings, numbers or symbols.
   *
   * @example
   * const stock = Collection.init({ tea: 3 });
   * const view = stock.asIndexable();
   * view.milk = view.tea + 1;
   * stock.get('milk'); // => 4
   * Object.keys(view); // => ['tea', 'milk']
   * Collection.of('a', 'b').asIndexable()[1]; // => 'b'
   */
  asIndexable<Key>(this: Collection<unknown, Key>): Indexable<V, Key>;
  asIndexable(this: Collection<unknown, unknown>): unknown {
    return indexableOver(this);
  }

  /**
   * Returns an iterator that can move forwards and backwards over the values. It starts just before
   * `position`, which defaults to 0 and can be at most `size`. The iterator copies nothing, and
   * does not see later writes made through the collection.
   *
   * @example
   * const letters = Collection.of('a', 'b').listIterator();
   * [letters.next(), letters.next(), letters.previous()]; // => ['a', 'b', 'b']
   */
  listIterator(position = 0): ListIterator<V> {
    return new TwoWayCursor(storageOf(this), position);
  }

  /** Test runners call this too, with options of their own or none. @internal */
  [Symbol.for('nodejs.util.inspect.custom')](
    depth: number | null = 2,
    options: InspectOptions = {},
  ): string {
    return inspectCollection(this, depth, options);
  }
}
