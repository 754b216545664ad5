import type { Collection } from '../collection.js';
import { acquire, CollectionBase, listOf, wrap } from './base.js';

/** An object that is read by its own properties: not a function, a promise or a Date. */
type PlainObject<T> = T extends
  ((...args: never[]) => unknown) | PromiseLike<unknown> | AsyncIterable<unknown> | Date
  ? never
  : T;

/** Create */
export class CreateMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Makes a collection without copying where it can. An array or typed array is borrowed: kollect
   * never writes to it, and your own later writes show through. Any other iterable gives a list,
   * a Map or plain object gives a keyed collection, and a Collection shares its storage.
   *
   * @example
   * Collection.init([3, 1, 2]).sorted().toArray(); // => [1, 2, 3]
   * Collection.init({ tea: 3 }).get('tea'); // => 3
   */
  static init<V = unknown>(source?: readonly V[]): Collection<V>;
  static init<V, K>(source: Collection<V, K> | ReadonlyMap<K, V>): Collection<V, K>;
  static init<V>(source?: Iterable<V>): Collection<V>;
  static init<T extends object>(source: PlainObject<T>): Collection<T[keyof T], string>;
  static init(source: unknown = []): unknown {
    return wrap(acquire('init', 'source', source));
  }

  /**
   * Makes a collection from a snapshot of anything that `init` takes.
   *
   * @example
   * const source = [1, 2];
   * const snapshot = Collection.from(source);
   * source.push(3);
   * snapshot.toArray(); // => [1, 2]
   */
  static from<V>(source: readonly V[]): Collection<V>;
  static from<V, K>(source: Collection<V, K> | ReadonlyMap<K, V>): Collection<V, K>;
  static from<V>(source: Iterable<V>): Collection<V>;
  static from<T extends object>(source: PlainObject<T>): Collection<T[keyof T], string>;
  static from(source: unknown): unknown {
    const storage = acquire('from', 'source', source);
    return wrap(storage.ownership === 'borrowed' ? storage.share('from') : storage);
  }

  /**
   * Makes a list of the arguments.
   *
   * @example
   * Collection.of('a', 'b').toArray(); // => ['a', 'b']
   */
  static of<V>(...values: V[]): Collection<V> {
    return listOf(values);
  }
}
