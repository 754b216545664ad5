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

/** A collection as properties. With number keys it is taken for a list. */
export type Indexable<V, K> = unknown extends K
  ? { [key: PropertyKey]: V }
  : [K, number] extends [number, K]
    ? { [index: number]: V; readonly length: number } & Iterable<V>
    : string extends K
      ? { [key: string]: V }
      : { [Key in K & PropertyKey]?: V };

export class ConvertMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives the values as a new, plain array that is yours to change.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).toArray(); // => [1, 2]
   */
  toArray(): V[] {
    if (arguments.length > 0) checkExtra('toArray', arguments, 0);
    return arrayOf(this);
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
   * Gives a Map from each key to its value.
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
   * Gives a Set of the distinct values.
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
   * Gives a plain object. It throws if a key has no text form, or if two keys have the same one.
   *
   * @example
   * Collection.fromPairs([[1, 'a'], [2, 'b']]).toObject(); // => { '1': 'a', '2': 'b' }
   */
  toObject(): Record<string, V> {
    if (arguments.length > 0) checkExtra('toObject', arguments, 0);
    return read(this, 'toObject', objectOf);
  }

  /**
   * Gives the values as a new Float64Array. It throws if one is not a number.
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
   * Gives a list of `[key, value]` pairs.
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
   * Gives a list of the keys.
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
   * Gives a list of the values.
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
   * Iterates over `[key, value]` pairs.
   *
   * @example
   * [...Collection.of('a', 'b').entries()]; // => [[0, 'a'], [1, 'b']]
   */
  entries(): IterableIterator<[K, V]> {
    return cursorOver(snapshotOf(this, 'entries'), 'entries');
  }

  /**
   * Iterates over the values. A loop does not see writes made through the collection after it began.
   *
   * @example
   * [...Collection.init({ a: 1, b: 2 })]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return cursorOf(this);
  }

  /**
   * Makes `JSON.stringify` write a list as an array, and a keyed collection as `toObject` gives it.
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
   * Gives what `toJSON` does, with Collections unwrapped at any depth of Collections, arrays and plain
   * objects. A container that holds none is not copied.
   *
   * @example
   * Collection.of('ant', 'wasp').groupBy('length').toPlain(); // => { 3: ['ant'], 4: ['wasp'] }
   */
  toPlain<T = V>(this: Holding<T>): ArrayIfListed<Plain<T>, K> | Record<string, Plain<T>>;
  toPlain(): unknown {
    return plainOf('toPlain', this);
  }

  /**
   * Gives what `util.inspect` shows, on one line.
   *
   * @example
   * `${Collection.of(1, 2)}`; // => 'Collection(2) [ 1, 2 ]'
   */
  override toString(): string {
    return util.inspect(this, { breakLength: Infinity, compact: true }).replace(/\n\s*/g, ' ');
  }

  /**
   * Joins the values, or what `transform` makes of them, as `String` writes them. The `separator` is
   * `', '` by default. Past `limit` elements, `...` stands for the rest and `lastSeparator` is not
   * used.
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
   * Gives a Sequence of a Collection's values. Each run reads them as they are when it starts.
   *
   * @example
   * Collection.of(1, 2, 3).asSequence().map((n) => n * 10).first(); // => 10
   */
  asSequence(): Sequence<V> {
    return sequences.Sequence.from(this as unknown as Iterable<V>);
  }

  /**
   * Gives a live Proxy whose properties are the elements. Assignment is `set` and `delete` is
   * `remove`, so a list closes the gap. A list's view is an array, with a `length`. A keyed
   * collection's is an object with no prototype, which shows its string, number and symbol keys.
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
   * Gives an iterator that moves both ways over the values, starting before `position`, which is at
   * most `size`. It copies nothing, and does not see later writes through the collection.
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
