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

/**
 * The `rightSelector` argument of a join, which reads the join key from each element of the other
 * source `S`. It is a function, a path or an array of paths. `Q` is the type of the path.
 */
export type RightSelector<S, Q> = KeySelector<ValueOf<S>, SourceKey<S>, unknown, Q>;

export class JoinMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a new list with a `[left, right]` pair for every element of this collection and element
   * of `other` whose join keys are equal. `leftSelector` and `rightSelector` read the join keys.
   * With `transform`, the list holds `transform(left, right)` instead of each pair. The pairs are
   * in this collection's order, and then in the order of `other`.
   *
   * Missing keys (`null`, `undefined`, NaN and invalid Dates) never match. Keys are not coerced, so
   * `7` does not match `'7'`. A join of string ids to number ids compiles, but matches nothing and
   * emits the warning `KOLLECT_KEY_TYPES`.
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
   * Returns a new list of `[left, right]` pairs whose join keys are equal, as `innerJoin` does, but
   * also includes `[left, undefined]` for each element of this collection that has no match in
   * `other`. With `transform`, the list holds `transform(left, right)` instead of each pair.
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
   * Returns a new list of `[left, right]` pairs whose join keys are equal, and includes the
   * unmatched elements of both sides. The pairs of `leftJoin` come first. They are followed by
   * `[undefined, right]` for each element of `other` that has no match, in order. With `transform`,
   * the list holds `transform(left, right)` instead of each pair.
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
   * Compares this collection (before) with `other` (after), and returns four new lists: `added`,
   * `removed`, `changed` and `unchanged`. Elements are matched by the result of `selector`, such as
   * an id. Throws `ERR_KOLLECT_OUT_OF_RANGE` if two elements on the same side have the same result.
   *
   * `same(before, after)` decides whether a matched element is unchanged. It defaults to the deep
   * equality of `equals`.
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
   * Returns a new list with a `[left, right]` pair for every combination of an element of this
   * collection and an element of `other`. With `transform`, the list holds `transform(left, right)`
   * instead of each pair.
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
