import type { Selection } from '../../algorithms/loops.js';
import {
  selectByEntry,
  selectByKey,
  selectFirstMatched,
  selectMatched,
  type Matches,
} from '../../algorithms/matching.js';
import { derive, read, wrap } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { KeySource, MergedKey, Source, SourceKey, ValueOf } from '../../core/source-types.js';
import { readSource } from '../../core/sources.js';
import { isKeyed } from '../../core/state.js';
import { withoutRepeats } from '../../operations/filter.js';
import {
  concatenated,
  distinctMatches,
  matched,
  matchedBy,
} from '../../operations/set-operations.js';
import { putEntries } from '../../operations/writes.js';
import type { KeySelector, SharedSelector } from '../../rules/selector-types.js';
import { checkExtra } from '../../rules/suspicious-calls.js';
import type { Collection } from '../collection.js';

export class SetOperationMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a list with the values of `other` appended, or a keyed collection with its entries laid
   * over this one's.
   *
   * @example
   * Collection.of(1).plus([2, 3]).toArray(); // => [1, 2, 3]
   * Collection.init({ a: 1, b: 2 }).plus({ b: 9, c: 3 }).toObject(); // => { a: 1, b: 9, c: 3 }
   */
  plus<S extends Source<unknown>>(other: S): Collection<V | ValueOf<S>, MergedKey<K, S>>;
  plus(other: unknown): unknown {
    if (arguments.length > 1) checkExtra('plus', arguments, 1);
    if (!isKeyed(this)) return wrap(concatenated(this, 'plus', other));
    const merged = wrap<unknown, unknown>(
      read(this, 'plus', (view) => view.storage.slice(0, view.size)),
    );
    readSource('plus', 'other', other, (view) =>
      putEntries(merged, 'plus', view.keys, view.values, 'overwrite'),
    );
    return merged;
  }

  /**
   * Leaves out what `other` has: every equal value from a list, and whole entries from a keyed
   * collection.
   *
   * @example
   * Collection.of(1, 2, 1, 3, 3).minus([1]).toArray(); // => [2, 3, 3]
   * Collection.init({ a: 1, b: 2 }).minus({ a: 1, b: 9 }).toObject(); // => { b: 2 }
   */
  minus(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('minus', arguments, 1);
    const select = isKeyed(this) ? selectByEntry : undefined;
    return derive(this, matched(this, 'minus', 'other', other, false, select));
  }

  /**
   * Leaves out the elements whose keys are among `keys`: a keyed argument's keys, or any other's
   * values.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).minusKeys(['a', 'x']).toObject(); // => { b: 2 }
   * Collection.of('a', 'b', 'c').minusKeys([1]).toArray(); // => ['a', 'c']
   */
  minusKeys(keys: KeySource<K>): this {
    if (arguments.length > 1) checkExtra('minusKeys', arguments, 1);
    return derive(this, matched(this, 'minusKeys', 'keys', keys, false, selectByKey));
  }

  /**
   * Keeps the distinct values that `other` lacks.
   *
   * @example
   * Collection.of(1, 2, 3, 3).subtract([1]).toArray(); // => [2, 3]
   */
  subtract(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('subtract', arguments, 1);
    return distinctMatches(this, 'subtract', other, false);
  }

  /**
   * Gives a list of the distinct values of both sides, in order of first appearance.
   *
   * @example
   * Collection.of(1, 2, 1).union([3, 2]).toArray(); // => [1, 2, 3]
   */
  union<S extends Source<unknown>>(other: S): Collection<V | ValueOf<S>>;
  union(other: unknown): unknown {
    if (arguments.length > 1) checkExtra('union', arguments, 1);
    return wrap(withoutRepeats(wrap(concatenated(this, 'union', other)), 'union'));
  }

  /**
   * Keeps what `other` has too: the distinct values of a list, and whole entries of a keyed
   * collection.
   *
   * @example
   * Collection.of(1, 2, 1, 3).intersect([3, 1]).toArray(); // => [1, 3]
   * Collection.init({ a: 1, b: 2 }).intersect({ a: 1, b: 9 }).toObject(); // => { a: 1 }
   */
  intersect(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('intersect', arguments, 1);
    if (!isKeyed(this)) return distinctMatches(this, 'intersect', other, true);
    return derive(this, matched(this, 'intersect', 'other', other, true, selectByEntry));
  }

  /**
   * Keeps the elements whose keys are among `keys`: a keyed argument's keys, or any other's values.
   *
   * @example
   * Collection.init({ a: 1, b: 2, c: 3 }).intersectKeys(['c', 'a']).toPairs().toArray(); // => [['a', 1], ['c', 3]]
   */
  intersectKeys(keys: KeySource<K>): this {
    if (arguments.length > 1) checkExtra('intersectKeys', arguments, 1);
    return derive(this, matched(this, 'intersectKeys', 'keys', keys, true, selectByKey));
  }

  /**
   * Keeps the distinct values that `other` has too, under whatever key.
   *
   * @example
   * Collection.init({ a: 1, b: 2, c: 1 }).intersectValues([1]).toObject(); // => { a: 1 }
   */
  intersectValues(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('intersectValues', arguments, 1);
    return distinctMatches(this, 'intersectValues', other, true);
  }

  /**
   * Keeps the elements whose key `other` lacks. `selector` serves both sides, unless `otherSelector` is given.
   *
   * @example
   * const users = Collection.of({ id: 1 }, { id: 2 });
   * users.minusBy([{ userId: 1 }], 'id', 'userId').toArray(); // => [{ id: 2 }]
   */
  minusBy<S extends Source<unknown>, const P = never>(
    other: S,
    selector: SharedSelector<V, K, ValueOf<S>, SourceKey<S>, P>,
  ): this;
  minusBy<S extends Source<unknown>, const P = never, const Q = never>(
    other: S,
    selector: KeySelector<V, K, unknown, P>,
    otherSelector: KeySelector<ValueOf<S>, SourceKey<S>, unknown, Q>,
  ): this;
  minusBy(other: unknown, selector: unknown, otherSelector?: unknown): this {
    const unmatched = (matches: Matches, size: number): Selection =>
      selectMatched(matches, size, false);
    return derive(this, matchedBy(this, 'minusBy', [other, selector, otherSelector], unmatched));
  }

  /**
   * Keeps the first element with each key that `other` has.
   *
   * @example
   * Collection.of('ant', 'wasp', 'bee').intersectBy(['fly'], 'length').toArray(); // => ['ant']
   */
  intersectBy<S extends Source<unknown>, const P = never>(
    other: S,
    selector: SharedSelector<V, K, ValueOf<S>, SourceKey<S>, P>,
  ): this;
  intersectBy<S extends Source<unknown>, const P = never, const Q = never>(
    other: S,
    selector: KeySelector<V, K, unknown, P>,
    otherSelector: KeySelector<ValueOf<S>, SourceKey<S>, unknown, Q>,
  ): this;
  intersectBy(other: unknown, selector: unknown, otherSelector?: unknown): this {
    const kept = matchedBy(
      this,
      'intersectBy',
      [other, selector, otherSelector],
      selectFirstMatched,
    );
    return derive(this, kept);
  }
}
