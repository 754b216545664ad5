import { tallyGroups, type GroupKeys } from '../algorithms/aggregate.js';
import type { Tally } from '../algorithms/tallies/tally.js';
import { scan, wrap } from '../core/access.js';
import type { AnyBase } from '../core/base.js';
import type { Reader } from '../rules/selector-types.js';
import { KeyedStorage } from '../storage/keyed-storage.js';

/** A keyed collection from each key that `keyOf` returns to what `valuesOf` makes of the tallies. */
export function talliedByKey<R>(
  collection: AnyBase,
  method: string,
  keyOf: Reader<unknown, unknown>,
  tallies: readonly Tally[],
  valuesOf: (count: number) => unknown[],
): R {
  return scan(collection, method, (rows) => keyedOver(tallyGroups(rows, keyOf, tallies), valuesOf));
}

/** The caller's signature sets the collection's type. */
export function keyedOver<R>(
  { keys, index }: GroupKeys,
  valuesOf: (count: number) => unknown[],
): R {
  return wrap(new KeyedStorage(keys, valuesOf(keys.length), index)) as R;
}
