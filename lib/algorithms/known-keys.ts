// The half of the seam for keys that an index implements. Algorithms ask here what is known of a selector's
// keys without visiting the elements, and get `undefined` wherever they have to run the selector.
import type { DenseNumbers, Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import type { Reader } from '../rules/selector-types.js';
import type { Contents, LazyList } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import type { Driver, Plan } from './driver.js';
import type { KeyCondition } from './where.js';

/** Nothing may write to its arrays. */
export interface KnownGroups extends Groups {
  /** How many rows each group has, if that is known too. */
  readonly sizes?: Uint32Array | undefined;
}

/** Each row's key as a number or a Date's time, with NaN for a missing key. They may be in scratch memory. */
export interface OrderNumbers {
  readonly numbers: DenseNumbers;
  readonly areTimes: boolean;
}

export interface KnownKeys {
  orderNumbers(selector: Reader<never, never>): OrderNumbers | undefined;
  groups(driver: Driver, selector: Reader<never, never>): Plan<KnownGroups> | undefined;
  /** A number for each row that sorts as its key does, with NaN for a missing key. `isPartial` if only the first few are wanted. */
  ranks(
    driver: Driver,
    criterion: Criterion<never, never>,
    isPartial: boolean,
  ): Plan<Float64Array | undefined> | undefined;
  /** As `Rows.pick`, in steps. The keys of the result are known too. */
  pickInSteps(driver: Driver, positions: Uint32Array): Plan<Contents<unknown, number>>;
}

/** How many of the `size` rows each group has. */
export function sizesOf({ sizes, ids, count }: KnownGroups, size: number): Uint32Array {
  if (sizes !== undefined) return sizes;
  const counted = scratch.uint32(count).fill(0, 0, count);
  for (let i = 0; i < size; i++) counted[ids[i]]++;
  return counted;
}

export const knownKeysOf = <V, K>(rows: Rows<V, K>): KnownKeys | undefined =>
  rows.known as KnownKeys | undefined;

/** The elements that meet some conditions, and the conditions that are still to be tested. */
export type Narrowed<V> = [list: LazyList<V>, others: readonly KeyCondition[]];

type Criteria = readonly Criterion<never, never>[];

/** What a lazy list with an index can do without visiting its elements. */
export interface Narrowable<V> {
  /** Applies the conditions that it can. */
  narrowedBy(conditions: readonly KeyCondition[]): Narrowed<V>;
  /** The elements that meet all the conditions of some alternative, if it can apply every one. */
  narrowedByAny(alternatives: readonly (readonly KeyCondition[])[]): LazyList<V> | undefined;
  /** Whether an equality on the selector costs only what it matches. */
  canLookUp(selector: Reader<never, never>): boolean;
  /** Whether a sort by the criteria could neither throw nor give another result later. */
  canSortLater(criteria: Criteria): boolean;
  /** A few elements, in order, that include the `wanted` first after the keys `after` and all that tie with those. */
  shortlisted(
    criteria: Criteria,
    wanted: number,
    after?: readonly unknown[],
  ): LazyList<V> | undefined;
  /** The values as a list. */
  unkeyed(): LazyList<V>;
}

export function narrowable<V>(list: LazyList<V> | undefined): Narrowable<V> | undefined {
  return list && 'narrowedBy' in list ? (list as unknown as Narrowable<V>) : undefined;
}

export const shortlisted = <V>(
  list: LazyList<V> | undefined,
  criteria: Criteria,
  wanted: number,
  after?: readonly unknown[],
): LazyList<V> | undefined => narrowable(list)?.shortlisted(criteria, wanted, after);
