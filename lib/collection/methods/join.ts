import { joinAll } from '../../algorithms/join.js';
import { pairOf } from '../../algorithms/loops.js';
import { listOf, read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { Source, SourceKey, ValueOf } from '../../core/source-types.js';
import { readSource } from '../../core/sources.js';
import { diffOf, type Diff } from '../../operations/diff.js';
import { joined, type Combiner } from '../../operations/join.js';
import type { Uninferred } from '../../operations/measure-types.js';
import type { AnyKeySelector, KeySelector, SharedSelector } from '../../rules/selector-types.js';
import { checkFunction } from '../../support/checks.js';
import type { Collection } from '../collection.js';

export type RightSelector<S, Q> = KeySelector<ValueOf<S>, SourceKey<S>, unknown, Q>;

export class JoinMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Pairs each element with every element of `other` that has an equal key, in this collection's
   * order and then in that of `other`. Missing keys never match, and nor do `7` and `'7'`: a join of string ids
   * to number ids compiles, matches nothing, and gives the warning `KOLLECT_KEY_TYPES`.
   *
   * @example
   * const orders = Collection.of({ user: 7, total: 5 }, { user: 9, total: 1 });
   * const users = [{ id: 7, name: 'Ada' }];
   * orders.innerJoin(users, 'user', 'id', (order, user) => [user.name, order.total]).toArray(); // => [['Ada', 5]]
   */
  innerJoin<S extends Source<unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
  ): Collection<[V, ValueOf<S>]>;
  innerJoin<S extends Source<unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
    transform: (left: V, right: ValueOf<S>) => R,
  ): Collection<R>;
  innerJoin(
    other: unknown,
    leftSelector: AnyKeySelector<V, K>,
    rightSelector: AnyKeySelector<never, never>,
    transform: Combiner<V> = pairOf,
  ): unknown {
    return joined(this, 'innerJoin', other, leftSelector, rightSelector, transform);
  }

  /**
   * As `innerJoin`, and an element with no match is paired with `undefined`.
   *
   * @example
   * Collection.of(1, 2).leftJoin([{ id: 2 }], (n) => n, 'id').toArray(); // => [[1, undefined], [2, { id: 2 }]]
   */
  leftJoin<S extends Source<unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
  ): Collection<[V, ValueOf<S> | undefined]>;
  leftJoin<S extends Source<unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
    transform: (left: V, right: ValueOf<S> | undefined) => R,
  ): Collection<R>;
  leftJoin(
    other: unknown,
    leftSelector: AnyKeySelector<V, K>,
    rightSelector: AnyKeySelector<never, never>,
    transform: Combiner<V> = pairOf,
  ): unknown {
    return joined(this, 'leftJoin', other, leftSelector, rightSelector, transform);
  }

  /**
   * As `leftJoin`, followed by `[undefined, right]` for each element of `other` that has no match, in order.
   *
   * @example
   * Collection.of(1, 2).fullJoin([2, 3], (n) => n, (n) => n).toArray(); // => [[1, undefined], [2, 2], [undefined, 3]]
   */
  fullJoin<S extends Source<unknown>, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
  ): Collection<[Uninferred<V>, ValueOf<S> | undefined] | [undefined, ValueOf<S>]>;
  fullJoin<S extends Source<unknown>, R, const P = never, const Q = never>(
    other: S,
    leftSelector: KeySelector<V, K, unknown, P>,
    rightSelector: RightSelector<S, Q>,
    transform: (left: V | undefined, right: ValueOf<S> | undefined) => R,
  ): Collection<R>;
  fullJoin(
    other: unknown,
    leftSelector: AnyKeySelector<V, K>,
    rightSelector: AnyKeySelector<never, never>,
    transform: Combiner<V> = pairOf,
  ): unknown {
    return joined(this, 'fullJoin', other, leftSelector, rightSelector, transform);
  }

  /**
   * Compares the collection (before) with `other` (after) by key. `same` defaults to the deep equality of
   * `equals`. A key that one side has twice throws.
   *
   * @example
   * const before = Collection.of({ id: 1, price: 5 }, { id: 2, price: 3 });
   * const { added, removed, changed } = before.diffBy([{ id: 2, price: 4 }, { id: 3, price: 1 }], 'id');
   * [added.map('id').toArray(), removed.map('id').toArray()]; // => [[3], [1]]
   * changed.toArray(); // => [[{ id: 2, price: 3 }, { id: 2, price: 4 }]]
   */
  diffBy<S extends Source<unknown>, const P = never>(
    other: S,
    selector: SharedSelector<V, K, ValueOf<S>, SourceKey<S>, P>,
    same?: (before: V, after: ValueOf<S>) => unknown,
  ): Diff<V, ValueOf<S>>;
  diffBy(
    other: unknown,
    selector: unknown,
    same?: (before: never, after: never) => unknown,
  ): unknown {
    return diffOf(this, other, selector as string, same as typeof pairOf | undefined);
  }

  /**
   * Pairs each element with every element of `other`.
   *
   * @example
   * Collection.of('a', 'b').crossJoin([1, 2], (letter, n) => letter + n).toArray(); // => ['a1', 'a2', 'b1', 'b2']
   */
  crossJoin<S extends Source<unknown>>(other: S): Collection<[V, ValueOf<S>]>;
  crossJoin<S extends Source<unknown>, R>(
    other: S,
    transform: (left: V, right: ValueOf<S>) => R,
  ): Collection<R>;
  crossJoin(other: unknown, transform: Combiner<V> = pairOf): unknown {
    checkFunction('crossJoin', 'transform', transform);
    return read(this, 'crossJoin', (left) =>
      readSource('crossJoin', 'other', other, (right) => listOf(joinAll(left, right, transform))),
    );
  }
}
