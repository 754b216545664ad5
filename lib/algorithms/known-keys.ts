// The half of the seam for keys that an index implements. Algorithms ask here what is known of a selector's
// keys without visiting the elements, and get `undefined` wherever they have to run the selector.
import type { Groups } from '../engine/kernels.js';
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

export interface KnownKeys {
  groups(driver: Driver, selector: Reader<never, never>): Plan<KnownGroups> | undefined;
  /** A number for each row that sorts as its key does, with NaN for a missing key. */
  ranks(
    driver: Driver,
    criterion: Criterion<never, never>,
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

export interface Narrowable<V> {
  narrowedBy(conditions: readonly KeyCondition[]): Narrowed<V>;
}

/** Applies the conditions that `list` can answer without visiting its elements. */
export function narrowed<V>(
  list: LazyList<V> | undefined,
  conditions: readonly KeyCondition[],
): Narrowed<V> | undefined {
  return (list as Partial<Narrowable<V>> | undefined)?.narrowedBy?.(conditions);
}
