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

/** An object that is read by its own properties: a plain one, or an instance of an ordinary class. */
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
    if (arguments.length > 1) checkExtra('from', arguments, 1);
    const storage = acquire('from', 'source', source);
    return wrap(storage.isBorrowed ? storage.share('from') : storage);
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

  /**
   * Makes a keyed collection from `[key, value]` pairs. The last value of a repeated key wins.
   *
   * @example
   * Collection.fromPairs([['a', 1], ['a', 2]]).get('a'); // => 2
   */
  static fromPairs<K, V>(pairs: Iterable<readonly [K, V]>): Collection<V, K> {
    // A Map iterates as pairs, although as a source it would give only its values.
    const source = isMap(pairs) ? pairs.entries() : pairs;
    const { keys, values } = readSource('fromPairs', 'pairs', source, (view) =>
      splitPairs(view, 'each of pairs', identity),
    );
    return wrap(keyedFrom('fromPairs', keys as K[], values as V[]));
  }

  /**
   * Makes a list of the numbers from `start` up to, but not including, `endExclusive`. A negative
   * `step` counts down.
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
   * Lists the starts of the periods, from the one that holds `from` to the last that starts before `to`.
   * They equal the keys that `timeBucket` gives, so with `associateWith` it fills the gaps of a report.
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
   * Makes a list of `count` values, each from its position.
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
   * Opens the list behind a token from `share()`, in any thread and with no copy. A write makes a
   * copy for the writer, and no other holder sees it.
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
