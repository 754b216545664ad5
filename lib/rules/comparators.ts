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

/**
 * A function that compares two elements. It returns a negative number if `a` comes first, a
 * positive number if `b` comes first, and 0 for a tie.
 */
export type Comparator<V, K> = (a: V, b: V, keyA: K, keyB: K) => number;

/**
 * A comparator created by `compareBy`. `sortedWith` recognises it and sorts by its keys directly,
 * instead of calling it for each comparison.
 *
 * @family sort
 */
export interface KeyComparator<V, K = unknown> {
  (a: V, b: NoInfer<V>, keyA?: K, keyB?: K): number;
  /**
   * Returns a comparator that breaks ties by another key, in ascending order.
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
   * Returns a comparator that breaks ties by another key, in descending order.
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

/**
 * A {@link KeyComparator} created from paths only. TypeScript checks the paths against the element
 * type at the place where you use the comparator.
 */
export interface PathComparator<P extends Paths> {
  <V>(a: V & HavingPaths<V, P>, b: V): number;
  /** Returns a comparator that breaks ties by another key, in ascending order. */
  thenBy: ThenBy<P>;
  /** Returns a comparator that breaks ties by another key, in descending order. */
  thenByDescending: ThenBy<P>;
}

/** A property path, or an array of paths that together select an array key. */
export type Paths = string | readonly string[];

/** The type of `thenBy` and `thenByDescending` on a {@link PathComparator}. */
export interface ThenBy<P extends Paths> {
  <const Q extends Paths>(path: Q, order?: OrderOptions): PathComparator<P | Q>;
  <V, K = unknown>(
    selector: Callback<V, K, OrderKey>,
    order?: OrderOptions,
  ): KeyComparator<V & HavingPaths<V, P>, K>;
}

/**
 * Checks that the paths `P` select sort keys from an element of type `V`. If they do not, the
 * compiler's error lists the valid paths.
 */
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
 * Creates a comparator that sorts by a key, in ascending order. Pass it to `sortedWith` or to
 * `Array.prototype.sort`. Use `thenBy` and `thenByDescending` to break ties.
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
 * Creates a comparator that sorts by a key, in descending order. Missing keys come last by default,
 * as they do in ascending order.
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
 * Creates a comparator from a string of comma-separated fields, such as `'status,-total'` from a
 * request's query string. A leading minus sign sorts that field in descending order.
 *
 * Throws `ERR_KOLLECT_OUT_OF_RANGE` for a field that is not in `allowed`. If `fields` is empty,
 * `null` or `undefined`, the comparator leaves the order unchanged.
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
