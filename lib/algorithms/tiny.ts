// On a handful of elements, rows, plans and scratch memory cost more than the work. These are the
// commonest steps without them, for a tiny list in a plain array.
import type { Criterion } from '../rules/comparators.js';
import { KeySet } from '../rules/key-set.js';
import { Leader } from '../rules/leader.js';
import type { SortKey } from '../rules/order.js';
import { checkFirstResult } from '../rules/predicates.js';
import type { Callback, Reader } from '../rules/selector-types.js';
import { identity, partsOf } from '../rules/selectors.js';
import { Total } from '../rules/total.js';
import { isString } from '../support/kinds.js';
import { labelled, labelOf, Template } from '../support/template.js';
import { levelsOf } from './sort.js';

export function mapTiny<V, K, R>(values: readonly V[], transform: Callback<V, K, R>): R[] {
  const results = new Array<R>(values.length);
  for (let i = 0; i < results.length; i++) results[i] = transform(values[i], i as K);
  return results;
}

export function filterTiny<V, K>(
  values: readonly V[],
  test: Reader<V, K>,
  wanted: boolean,
  method: string,
): V[] {
  const kept: V[] = [];
  for (let i = 0, { length } = values; i < length; i++) {
    const value = values[i];
    const result = test(value, i as K);
    if (i === 0) checkFirstResult(method, test, value, result);
    if (!result !== wanted) kept.push(value);
  }
  return kept;
}

export function distinctTiny<V, K>(values: readonly V[], keyOf: Reader<V, K>, method: string): V[] {
  const seen = new KeySet(method, values.length);
  const kept: V[] = [];
  for (let i = 0, { length } = values; i < length; i++) {
    const value = values[i];
    if (seen.add(keyOf === identity ? value : keyOf(value, i as K))) kept.push(value);
  }
  return kept;
}

export function totalTiny<V, K>(
  values: readonly V[],
  numberOf: Reader<V, K>,
  method: string,
): Total {
  const total = new Total(method);
  for (let i = 0, { length } = values; i < length; i++) total.add(numberOf(values[i], i as K), i);
  return total;
}

export function leaderTiny<V, K>(
  values: readonly V[],
  { method, selector, ordering }: Criterion<V, K>,
  keeps: 'key' | 'element',
): unknown {
  const leader = new Leader(ordering, method);
  for (let i = 0, { length } = values; i < length; i++) leader.add(selector(values[i], i as K), i);
  return keeps === 'key' || leader.position < 0 ? leader.value : values[leader.position];
}

/** An insertion sort, which reorders `keys` too. */
function sortByNumber<V>(values: readonly V[], keys: number[], descending: boolean): V[] {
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
}

/** The same with a binary search, for keys that are costly to compare. */
const insertion = new Template(
  <V, T>(
    values: readonly V[],
    keys: readonly T[],
    compare: (a: T, b: T) => number,
    descending: boolean,
  ) => {
    const order = new Array<number>(keys.length);
    for (let i = 0; i < keys.length; i++) {
      let low = 0;
      for (let high = i; low < high;) {
        const middle = (low + high) >> 1;
        const held = keys[order[middle]];
        if (compare(descending ? held : keys[i], descending ? keys[i] : held) < 0) high = middle;
        else low = middle + 1;
      }
      for (let slot = i; slot > low; slot--) order[slot] = order[slot - 1];
      order[low] = i;
    }
    const sorted = new Array<V>(order.length);
    for (let i = 0; i < order.length; i++) sorted[i] = values[order[i]];
    return sorted;
  },
);

const isPresentNumber = (key: unknown): key is number => typeof key === 'number' && key === key;
const precedesAsText = labelled('<', (a: string, b: string): number => (a < b ? -1 : 0));

export function sortTinyBy<V, K>(values: readonly V[], criterion: Criterion<V, K>): V[] {
  const { selector, ordering, method } = criterion;
  if (partsOf(selector) !== undefined) return sortTiny(values, [criterion], method);
  const keys = mapTiny(values, selector);
  if (keys.every(isPresentNumber)) return sortByNumber(values, keys, ordering.descending);
  if (ordering.foldText !== undefined || !keys.every(isString))
    return sortByLevels(values, [keys], [criterion], method);
  const compare = ordering.collation?.compareInBulk ?? precedesAsText;
  const sort = insertion.copyFor(labelOf(compare), 0, keys.length);
  return sort(values, keys, compare, ordering.descending);
}

export function sortTiny<V, K>(
  values: readonly V[],
  given: readonly Criterion<V, K>[],
  method: string,
): V[] {
  const criteria = levelsOf(given);
  if (criteria.length === 1) return sortTinyBy(values, { ...criteria[0], method });
  const levels = criteria.map(({ selector }) => mapTiny(values, selector));
  return sortByLevels(values, levels, criteria, method);
}

function sortByLevels<V, K>(
  values: readonly V[],
  levels: unknown[][],
  criteria: readonly Criterion<V, K>[],
  method: string,
): V[] {
  levels.forEach((keys, level) => {
    const { ordering } = criteria[level];
    for (let i = 0; i < keys.length; i++) keys[i] = ordering.sortKey(keys[i], method, i);
  });
  const compare = (a: number, b: number): number => {
    for (let level = 0; level < levels.length; level++) {
      const keys = levels[level] as SortKey[];
      const sign = criteria[level].ordering.compare(keys[a], keys[b]);
      if (sign !== 0) return sign;
    }
    return 0;
  };
  const positions = new Array<number>(levels[0]?.length ?? values.length);
  for (let i = 0; i < positions.length; i++) positions[i] = i;
  return insertion.copyFor('levels', 0, positions.length)(values, positions, compare, false);
}
