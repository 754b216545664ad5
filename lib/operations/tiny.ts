// On a handful of elements a View and scratch memory cost more than the work. These are the three
// commonest steps without them, for a tiny list in a plain array.
import type { Ordering } from '../rules/order.js';
import type { Callback, Reader } from '../rules/selector-types.js';
import { isString } from '../support/kinds.js';
import { Template } from '../support/template.js';

export function mapTiny<V, K, R>(values: readonly V[], transform: Callback<V, K, R>): R[] {
  const results = new Array<R>(values.length);
  for (let i = 0; i < results.length; i++) results[i] = transform(values[i], i as K);
  return results;
}

export function filterTiny<V, K>(values: readonly V[], test: Reader<V, K>, wanted: boolean): V[] {
  const kept: V[] = [];
  for (let i = 0, { length } = values; i < length; i++) {
    const value = values[i];
    if (!test(value, i as K) !== wanted) kept.push(value);
  }
  return kept;
}

/** An insertion sort, which reorders `keys` too. */
const insertion = new Template(<V, T>(values: readonly V[], keys: T[], descending: boolean) => {
  const sorted = new Array<V>(keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    let slot = i;
    for (; slot > 0 && (descending ? key > keys[slot - 1] : key < keys[slot - 1]); slot--) {
      keys[slot] = keys[slot - 1];
      sorted[slot] = sorted[slot - 1];
    }
    keys[slot] = key;
    sorted[slot] = values[i];
  }
  return sorted;
});

const [byNumber, byString] = [insertion.copy(), insertion.copy()];

/** The values in order of `keys`, if `<` orders those: all numbers other than NaN, or all strings. */
export function sortTiny<V>(
  values: readonly V[],
  keys: unknown[],
  ordering: Ordering,
): V[] | undefined {
  const { descending, isByCodeUnit } = ordering;
  if (keys.every((key) => typeof key === 'number' && key === key))
    return byNumber(values, keys, descending);
  return isByCodeUnit && keys.every(isString) ? byString(values, keys, descending) : undefined;
}
