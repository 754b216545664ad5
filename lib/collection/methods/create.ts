import { keyedFrom } from '../../algorithms/group.js';
import { listOf, wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { acquire, readSource } from '../../core/sources.js';
import { progression } from '../../operations/create.js';
import { splitPairs } from '../../operations/group.js';
import { periodStarts } from '../../operations/time-range.js';
import { progressionLength } from '../../rules/progression.js';
import { identity } from '../../rules/selectors.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Instant, TimeOptions, TimeUnit } from '../../rules/time/time-types.js';
import { arrayOfToken, sharedStorage } from '../../storage/shared-memory.js';
import type { SharedToken } from '../../storage/shared-token.js';
import { checkCount, checkFinite, checkFunction } from '../../support/checks.js';
import { isMap } from '../../support/kinds.js';
import { checkListSize } from '../../support/limits.js';
import { generated } from '../../support/long-arrays.js';
import type { Collection } from '../collection.js';

/**
 * An object that `Collection.init` and `Collection.from` read by its own properties: a plain object
 * or an instance of an ordinary class. It is `never` for functions and for built-in types such as
 * Date, Error and Promise.
 */
export type PlainObject<T> = unknown extends T
  ? T
  : T extends BuiltIn
    ? never
    : IsError<T> extends true
      ? never
      : T;

type BuiltIn =
  | ((...args: never[]) => unknown)
  | PromiseLike<unknown>
  | AsyncIterable<unknown>
  | Date
  | RegExp
  | { readonly [Symbol.toStringTag]: string }
  | { readonly searchParams: object; toJSON(): string }
  | { readonly aborted: boolean; throwIfAborted(): void };

// Any row with a name and a message fits `Error`, but it does not declare the optional fields too.
type IsError<T> = [T, keyof Error, undefined] extends [Error, keyof T, T['stack' & keyof T]]
  ? true
  : false;

export class CreateMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Creates a collection from `source`, without copying it where possible. With no argument, it
   * creates an empty list.
   *
   * - An array or a typed array becomes a list that borrows the array. kollect never writes to your
   *   array: the list copies it on the list's first write. Until then, your own writes to the array
   *   are visible in the list. Use `Collection.from` for a snapshot.
   * - A Map or a plain object becomes a keyed collection.
   * - Another Collection shares its storage with the result until either of them is changed.
   * - Any other iterable becomes a list.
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
   * Creates a collection from a snapshot of `source`, so later changes to `source` do not affect
   * the collection. It accepts the same sources as `Collection.init`. The copy is shallow.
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
    if (arguments.length > 1) checkExtra('from', arguments, 1);
    const storage = acquire('from', 'source', source);
    return wrap(storage.isBorrowed ? storage.share('from') : storage);
  }

  /**
   * Creates a list of the arguments.
   *
   * @example
   * Collection.of('a', 'b').toArray(); // => ['a', 'b']
   */
  static of<V>(...values: V[]): Collection<V> {
    return listOf(values);
  }

  /**
   * Creates a keyed collection from `[key, value]` pairs. If a key appears more than once, its last
   * value is kept.
   *
   * @example
   * Collection.fromPairs([['a', 1], ['a', 2]]).get('a'); // => 2
   */
  static fromPairs<K, V>(pairs: Iterable<readonly [K, V]>): Collection<V, K> {
    // A Map iterates as pairs, although as a source it would give only its values.
    const source = isMap(pairs) ? pairs.entries() : pairs;
    const { keys, values } = readSource('fromPairs', 'pairs', source, (view) =>
      splitPairs(view, 'each pair', identity),
    );
    return wrap(keyedFrom('fromPairs', keys as K[], values as V[]));
  }

  /**
   * Creates a list of the numbers from `start` up to, but not including, `endExclusive`. `step`
   * defaults to 1. A negative `step` counts down, and a `step` of 0 throws
   * `ERR_KOLLECT_OUT_OF_RANGE`.
   *
   * @example
   * Collection.range(0, 10, 4).toArray(); // => [0, 4, 8]
   */
  static range(start: number, endExclusive: number, step = 1): Collection<number> {
    checkFinite('range', 'endExclusive', endExclusive);
    const count = progressionLength('range', start, endExclusive, step);
    checkListSize('range', count);
    return listOf(progression(start, step, count));
  }

  /**
   * Creates a list of Dates, one for the start of each period, such as each day or month. The first
   * period is the one that contains `from`, and the last is the last one that starts before `to`.
   *
   * The Dates equal the keys that `timeBucket` produces, so you can call `associateWith` on the
   * list to fill in the periods that a report lacks.
   *
   * @example
   * Collection.timeRange('2024-01-15', '2024-03-01', 'month').toArray(); // => [new Date('2024-01-01'), new Date('2024-02-01')]
   */
  static timeRange(
    from: Instant,
    to: Instant,
    unit: TimeUnit,
    options?: TimeOptions,
  ): Collection<Date> {
    return listOf(periodStarts(from, to, unit, options));
  }

  /**
   * Creates a list of `count` values by calling `generator` with each position, starting at 0.
   *
   * @example
   * Collection.generate(3, (i) => i * i).toArray(); // => [0, 1, 4]
   */
  static generate<V>(count: number, generator: (position: number) => V): Collection<V> {
    checkCount('generate', 'count', count);
    checkFunction('generate', 'generator', generator);
    checkListSize('generate', count);
    return listOf(generated('generate', count, generator));
  }

  /**
   * Creates a list over the shared memory of a token from `share()`. It works in any thread and
   * copies nothing. Writing to the list copies it first, so no other list sees the change.
   *
   * @example
   * const token = Collection.of(1, 2).share();
   * Collection.attach(token).set(0, 9).toArray(); // => [9, 2]
   * Collection.attach(token).toArray(); // => [1, 2]
   */
  static attach(token: SharedToken): Collection<number> {
    return wrap(sharedStorage(arrayOfToken(token)));
  }
}
