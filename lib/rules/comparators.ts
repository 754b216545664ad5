import { checkFunction } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import type { OrderKey, OrderOptions } from './order-options.js';
import { orderingOf, type Ordering } from './order.js';
import type {
  AnyKeySelector,
  Callback,
  KeyPathTo,
  KeySelector,
  KnownPath,
  Reader,
} from './selector-types.js';
import { keySelectorOf } from './selectors.js';
import { sortFieldsOf } from './sort-fields.js';

/** Gives a negative number if `a` comes first, a positive one if `b` does, and 0 for a tie. */
export type Comparator<V, K> = (a: V, b: V, keyA: K, keyB: K) => number;

/**
 * A comparator from `compareBy`, which `sortedWith` recognises and runs on the kernels.
 *
 * @family sort
 */
export interface KeyComparator<V, K = unknown> {
  (a: V, b: NoInfer<V>, keyA?: K, keyB?: K): number;
  /**
   * Breaks ties by another key, ascending.
   *
   * @example
   * const byLength = compareBy((word: string) => word.length);
   * ['to', 'a', 'be'].sort(byLength.thenBy((word) => word)); // => ['a', 'be', 'to']
   */
  thenBy<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): KeyComparator<V, K>;
  /**
   * Breaks ties by another key, descending.
   *
   * @example
   * const byLength = compareBy((word: string) => word.length);
   * ['be', 'a', 'to'].sort(byLength.thenByDescending((word) => word)); // => ['a', 'to', 'be']
   */
  thenByDescending<const P = never>(
    selector: KeySelector<V, K, OrderKey, P>,
    order?: OrderOptions,
  ): KeyComparator<V, K>;
}

/** A {@link KeyComparator} of paths alone. They are checked against the elements where it is used. */
export interface PathComparator<P extends Paths> {
  <V>(a: V & HavingPaths<V, P>, b: V): number;
  thenBy: ThenBy<P>;
  thenByDescending: ThenBy<P>;
}

export type Paths = string | readonly string[];

export interface ThenBy<P extends Paths> {
  <const Q extends Paths>(path: Q, order?: OrderOptions): PathComparator<P | Q>;
  <V, K = unknown>(
    selector: Callback<V, K, OrderKey>,
    order?: OrderOptions,
  ): KeyComparator<V & HavingPaths<V, P>, K>;
}

/** What a `V` must be for `P` to order it. Where it cannot be, the error lists the fields that would. */
export type HavingPaths<V, P, I extends 0 = 0> = [
  | ([P] extends [KeyPathTo<V, P, OrderKey>]
      ? unknown
      : { 'must be one of these paths': KeyPathTo<V, P, OrderKey> })
  | Ordered<V, P>['members'],
][I];

// As in selector-types.ts, reading a property lets generic code use its constraint.
type Ordered<V, P> = V extends unknown
  ? { members: [P] extends [KeyPathTo<V, P, OrderKey>] ? V : never }
  : never;

/** One key of a sort. @internal */
export interface Criterion<V, K> {
  /** The public method's name, for error messages. */
  readonly method: string;
  readonly selector: Reader<V, K>;
  readonly ordering: Ordering;
}

/** Checks the arguments of a sort by one key. @internal */
export function criterionOf<V, K>(
  method: string,
  selector: AnyKeySelector<V, K>,
  order: OrderOptions | undefined,
  descending: boolean,
): Criterion<V, K> {
  const keyOf = keySelectorOf(method, 'selector', selector);
  return { method, selector: keyOf, ordering: orderingOf(method, order, descending) };
}

// A property, because a WeakMap entry for each request's comparator costs more than a short sort.
const BUILT = Symbol('built');

interface Built {
  [BUILT]?: {
    readonly comparator: unknown;
    readonly criteria: readonly Criterion<unknown, unknown>[];
  };
}

/** The keys that a comparator sorts by, if `compareBy` built it. @internal */
export function criteriaOf<V, K>(
  comparator: Comparator<V, K>,
): readonly Criterion<V, K>[] | undefined {
  const built = (comparator as Built | undefined)?.[BUILT];
  // A wrapper may have copied the property.
  return built?.comparator === comparator ? built?.criteria : undefined;
}

/** @internal */
export function checkComparator(method: string, comparator: unknown): void {
  checkFunction(method, 'comparator', comparator);
}

/** Throws for a non-number, as from `(a, b) => a > b`, which would silently sort wrongly. @internal */
export function signOf(method: string, result: unknown): number {
  if (typeof result === 'number') return result;
  throw wrongType(method, 'the result of comparator', 'a number', result);
}

/** @internal */
export function comparatorOf<V, K>(given: readonly Criterion<V, K>[]): Comparator<V, K> {
  const criteria = given as readonly Criterion<unknown, unknown>[];
  const comparator = (a: unknown, b: unknown, keyA?: unknown, keyB?: unknown): number => {
    for (const { selector: keyOf, ordering } of criteria) {
      const left = ordering.sortKey(keyOf(a, keyA), 'compareBy');
      const sign = ordering.compare(left, ordering.sortKey(keyOf(b, keyB), 'compareBy'));
      if (sign !== 0) return sign;
    }
    return 0;
  };
  comparator.thenBy = (next: string, order?: OrderOptions): unknown =>
    comparatorOf([...criteria, criterionOf('thenBy', next, order, false)]);
  comparator.thenByDescending = (next: string, order?: OrderOptions): unknown =>
    comparatorOf([...criteria, criterionOf('thenByDescending', next, order, true)]);
  (comparator as Built)[BUILT] = { comparator, criteria };
  return comparator;
}

/**
 * Builds a comparator that orders by a key, ascending. It also works in `Array.prototype.sort`.
 *
 * @family sort
 * @example
 * const staff = Collection.of({ team: 'b', age: 30 }, { team: 'a', age: 30 }, { team: 'a', age: 40 });
 * staff.sortedWith(compareBy('team').thenByDescending('age')).map('age').toArray(); // => [40, 30, 30]
 */
export function compareBy<V, K = unknown>(
  selector: Callback<V, K, OrderKey>,
  order?: OrderOptions,
): KeyComparator<V, K>;
export function compareBy<const P extends Paths>(path: P, order?: OrderOptions): PathComparator<P>;
export function compareBy<V, K = unknown>(
  path: KnownPath<V> | readonly KnownPath<V>[],
  order?: OrderOptions,
): KeyComparator<V, K>;
export function compareBy(
  selector: AnyKeySelector<unknown, unknown>,
  order?: OrderOptions,
): unknown {
  return comparatorOf([criterionOf('compareBy', selector, order, false)]);
}

/**
 * Builds a comparator that orders by a key, descending. Missing keys still come last.
 *
 * @family sort
 * @example
 * ['a', 'abc', 'ab'].sort(compareByDescending('length')); // => ['abc', 'ab', 'a']
 */
export function compareByDescending<V, K = unknown>(
  selector: Callback<V, K, OrderKey>,
  order?: OrderOptions,
): KeyComparator<V, K>;
export function compareByDescending<const P extends Paths>(
  path: P,
  order?: OrderOptions,
): PathComparator<P>;
export function compareByDescending<V, K = unknown>(
  path: KnownPath<V> | readonly KnownPath<V>[],
  order?: OrderOptions,
): KeyComparator<V, K>;
export function compareByDescending(
  selector: AnyKeySelector<unknown, unknown>,
  order?: OrderOptions,
): unknown {
  return comparatorOf([criterionOf('compareByDescending', selector, order, true)]);
}

/**
 * Builds a comparator from a request's text, such as `'status,-total'`, where a minus descends. A
 * field that is not in `allowed` throws. With no field, the order stays as it is.
 *
 * @family sort
 * @example
 * const orders = Collection.of({ id: 1, total: 5 }, { id: 2, total: 9 });
 * orders.sortedWith(compareByFields('-total,id', ['id', 'total'])).map('id').toArray(); // => [2, 1]
 * compareByFields('password', ['id', 'total']); // throws ERR_KOLLECT_OUT_OF_RANGE
 */
export function compareByFields<const P extends string>(
  fields: string | readonly string[] | null | undefined,
  allowed: readonly P[],
  order?: OrderOptions,
): PathComparator<P>;
export function compareByFields<V, K = unknown>(
  fields: string | readonly string[] | null | undefined,
  allowed: readonly KnownPath<V>[],
  order?: OrderOptions,
): KeyComparator<V, K>;
export function compareByFields(fields: unknown, allowed: unknown, order?: OrderOptions): unknown {
  const method = 'compareByFields';
  orderingOf(method, order, false);
  const criteria = Array.from(sortFieldsOf(method, fields, allowed), ([path, descending]) =>
    criterionOf(method, path, order, descending),
  );
  return comparatorOf(criteria);
}
