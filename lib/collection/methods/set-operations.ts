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
   * Returns a new collection with the contents of `other` added. For a list, the values of `other`
   * are appended. For a keyed collection, the entries are merged, and the value from `other` is
   * used where both have a key.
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
   * Returns a new collection without the elements that are also in `other`. A list loses every
   * occurrence of those values, and keeps its other duplicates. A keyed collection loses only the
   * entries whose key and value both match: use `minusKeys` to match by key alone.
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
   * Returns a new collection without the elements whose keys are in `keys`. If `keys` is a Map, a
   * plain object or a keyed collection, its keys are used. Otherwise its values are. The keys of a
   * list are its positions, and the result is renumbered.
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
   * Returns a new collection of the distinct values that are not in `other`. Unlike `minus`, it
   * removes duplicates and always compares values only. A keyed collection keeps the first key of
   * each value.
   *
   * @example
   * Collection.of(1, 2, 3, 3).subtract([1]).toArray(); // => [2, 3]
   */
  subtract(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('subtract', arguments, 1);
    return distinctMatches(this, 'subtract', other, false);
  }

  /**
   * Returns a new list of the distinct values of this collection and `other`, in order of first
   * appearance. The result is a list even for a keyed collection.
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
   * Returns a new collection of the elements that are also in `other`. For a list, the result holds
   * each common value once. For a keyed collection, it holds the entries whose key and value both
   * match.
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
   * Returns a new collection of the elements whose keys are in `keys`, in this collection's order.
   * If `keys` is a Map, a plain object or a keyed collection, its keys are used. Otherwise its
   * values are.
   *
   * @example
   * Collection.init({ a: 1, b: 2, c: 3 }).intersectKeys(['c', 'a']).toPairs().toArray(); // => [['a', 1], ['c', 3]]
   */
  intersectKeys(keys: KeySource<K>): this {
    if (arguments.length > 1) checkExtra('intersectKeys', arguments, 1);
    return derive(this, matched(this, 'intersectKeys', 'keys', keys, true, selectByKey));
  }

  /**
   * Returns a new collection of the distinct values that are also in `other`. Keys are not
   * compared. A keyed collection keeps the first key of each value.
   *
   * @example
   * Collection.init({ a: 1, b: 2, c: 1 }).intersectValues([1]).toObject(); // => { a: 1 }
   */
  intersectValues(other: Source<V>): this {
    if (arguments.length > 1) checkExtra('intersectValues', arguments, 1);
    return distinctMatches(this, 'intersectValues', other, true);
  }

  /**
   * Returns a new collection of the elements that have no match in `other`. Two elements match if
   * `selector` returns equal results for them. Pass `otherSelector` to use a different selector for
   * the elements of `other`. Duplicates are kept, and a keyed collection keeps its keys.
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
   * Returns a new collection of the elements that have a match in `other`, with only the first
   * element for each result of `selector`. Two elements match if `selector` returns equal results
   * for them. Pass `otherSelector` to use a different selector for the elements of `other`. A keyed
   * collection keeps its keys.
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
