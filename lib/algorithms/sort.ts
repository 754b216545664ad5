// The plan that turns keys of any type into positions in order, through a kernel wherever the keys
// allow. Several keys take a stable sort by each, from the last to the first.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { thresholds } from '../engine/thresholds.js';
import type { Criterion } from '../rules/comparators.js';
import { hasDefinedKey, keyGeneration, keyOfValue } from '../rules/defined-keys.js';
import { KeyIds } from '../rules/key-ids.js';
import {
  isMissing,
  plainAscending,
  type Direction,
  type Ordering,
  type SortKey,
} from '../rules/order.js';
import { identity, partsOf } from '../rules/selectors.js';
import { pickToArray } from '../storage/arrays.js';
import type { Rows } from '../storage/rows.js';
import { viewOf } from '../storage/view.js';
import { isArray, isDate, isString, timeOf } from '../support/kinds.js';
import { andThen, Done, someFail, type Driver, type Plan } from './driver.js';
import { distinctKeysOf, groupKeys, type Grouped } from './group.js';
import { Grouper } from './grouper.js';
import { orderKeysOf, readKeys, type Keys } from './keys.js';
import { comparisonOfTexts } from './merge-sort.js';

/** Array keys of one length up to this are ordered as so many separate keys. */
const MAX_PLACES = 8;

/** The positions of the rows in the order of `criteria`. */
export function orderRows<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  criteria: readonly Criterion<V, K>[],
): Plan<Uint32Array> {
  criteria = levelsOf(criteria);
  if (criteria.length === 0) return inSequence(driver, rows.size, false);
  const [{ ordering }] = criteria;
  return andThen(orderKeysOf(driver, rows, criteria[0]), (keys) => {
    if (criteria.length > 1) return orderByLevels(keys, criteria);
    if (keys.areNumbers) return driver.orderNumbers(keys.numbers, rows.size, ordering);
    const { method } = rows;
    return andThen(keys.all(), (list) => orderList(driver, list as unknown[], ordering, method));
  });
}

/** A list of paths orders as its paths do one after another, so its array keys are never made. */
export function levelsOf<V, K>(criteria: readonly Criterion<V, K>[]): readonly Criterion<V, K>[] {
  if (criteria.every(({ selector }) => partsOf(selector) === undefined)) return criteria;
  return criteria.flatMap((criterion) => {
    const { method, selector: whole } = criterion;
    const ordering = criterion.ordering.insideArrays();
    return partsOf(whole)?.map((selector) => ({ method, selector, ordering })) ?? criterion;
  });
}

function inSequence(driver: Driver, count: number, isReversed: boolean): Plan<Uint32Array> {
  const positions = driver.memory.uint32(count);
  const filling = driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) positions[i] = isReversed ? count - 1 - i : i;
  });
  return andThen(filling, () => new Done(positions));
}

/** The positions of `keys` in order. It may overwrite them with their sort keys. */
export function orderList(
  driver: Driver,
  keys: unknown[],
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  if (ordering.foldText !== undefined || !isString(keys[0]))
    return orderMixed(driver, keys, ordering, method);
  return andThen(someFail(driver, keys, isString), (isMixed) =>
    isMixed
      ? orderMixed(driver, keys, ordering, method)
      : orderText(driver, keys as string[], ordering),
  );
}

function* orderMixed(
  driver: Driver,
  keys: unknown[],
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  const count = keys.length;
  if (keyGeneration() > 0) {
    yield* driver.each(count, (start, end) => {
      for (let i = start; i < end; i++) keys[i] = keyOfValue(keys[i], method);
    });
  }
  const numbers = yield* asNumbers(driver, keys);
  if (numbers !== undefined) return yield* driver.orderNumbers(numbers, count, ordering);

  const width = isArray(keys[0]) && keys[0].length <= MAX_PLACES ? keys[0].length : 0;
  const isFlatTuple = (key: unknown): boolean =>
    isArray(key) && key.length === width && !key.some(isArray);
  if (width > 0 && !(yield* someFail(driver, keys, isFlatTuple))) {
    const inner = ordering.insideArrays();
    const places = Array.from({ length: width }, (_, place) => ({
      method,
      selector: (key: unknown): unknown => (key as unknown[])[place],
      ordering: inner,
    }));
    return yield* orderRows(driver, viewOf(keys, method), places);
  }

  let [strings, missing] = [0, 0];
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) {
      if (typeof keys[i] !== 'string' || ordering.foldText !== undefined)
        keys[i] = ordering.sortKey(keys[i], method, i);
      if (typeof keys[i] === 'string') strings++;
      else if (keys[i] === undefined) missing++;
    }
  });
  if (strings + missing < count)
    return yield* driver.orderByComparison(count, (a, b) =>
      ordering.compare(keys[a] as SortKey, keys[b] as SortKey),
    );
  return yield* missing === 0
    ? orderText(driver, keys as string[], ordering)
    : orderTextWithGaps(driver, keys as (string | undefined)[], missing, ordering, method);
}

/** Numbers that order as the keys do, if the keys are all numbers, all Dates or all booleans. */
function* asNumbers(driver: Driver, keys: unknown[]): Plan<Float64Array | undefined> {
  let sample: unknown;
  yield* someFail(driver, keys, (key) => isMissing((sample = key)));
  if (typeof sample === 'string' || isArray(sample)) return undefined;
  const fromPrimitive = typeof sample === 'boolean' ? fromBoolean : fromNumber;
  const convert = isDate(sample) ? fromDate : fromPrimitive;
  const numbers = driver.memory.float64(keys.length);
  const isMixed = yield* driver.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (Number.isNaN((numbers[i] = convert(keys[i]))) && !isMissing(keys[i])) return true;
    }
    return false;
  });
  return isMixed ? undefined : numbers;
}

// Each returns NaN for a key of another type.
const fromDate = (key: unknown): number => (isDate(key) && !hasDefinedKey(key) ? timeOf(key) : NaN);
const fromBoolean = (key: unknown): number => (typeof key === 'boolean' ? Number(key) : NaN);

function fromNumber(key: unknown): number {
  if (typeof key === 'number') return key;
  return typeof key === 'bigint' && Number.isSafeInteger(Number(key)) ? Number(key) : NaN;
}

/** Strings that are in order already, either way round, are not worth packing for the kernel. */
export function orderText(
  driver: Driver,
  keys: string[],
  { descending, collation }: Ordering,
): Plan<Uint32Array> {
  const count = keys.length;
  const collate = collation?.compareInBulk;
  if (collate) return driver.orderByComparison(count, comparisonOfTexts(keys, collate, descending));
  let inversions = 0;
  const scanning = driver.each(count, (start, end) => {
    for (let i = Math.max(start, 1); i < end; i++) {
      if (descending ? keys[i - 1] < keys[i] : keys[i] < keys[i - 1]) inversions++;
      if (inversions > 0 && inversions < i) return true;
    }
    return false;
  });
  return andThen(scanning, (isUnordered) =>
    isUnordered
      ? driver.orderStrings(keys, count, descending)
      : inSequence(driver, count, inversions > 0),
  );
}

function* orderTextWithGaps(
  driver: Driver,
  keys: readonly (string | undefined)[],
  missing: number,
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  const { missingFirst } = ordering;
  const count = keys.length - missing;
  const origins = driver.memory.uint32(count);
  const positions = driver.memory.uint32(keys.length);
  let [nextPresent, nextMissing] = [0, missingFirst ? 0 : count];
  yield* driver.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (keys[i] === undefined) positions[nextMissing++] = i;
      else origins[nextPresent++] = i;
    }
  });
  const present = yield* driver.array<string>(method, count, (start, end, into) =>
    pickToArray(keys as string[], origins, start, end, into),
  );
  const ordered = yield* orderText(driver, present, ordering);
  const first = missingFirst ? missing : 0;
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) positions[first + i] = origins[ordered[i]];
  });
  return positions;
}

/** Orders by the criteria after the first, and then, stably, by the first, whose `keys` these are. */
function* orderByLevels<V, K>(
  keys: Keys<V, K>,
  [{ ordering }, ...rest]: readonly Criterion<V, K>[],
): Plan<Uint32Array> {
  const { driver, rows } = keys;
  let numbers: Float64Array | undefined;
  // Strings are grouped as they come, which spares an array of them all.
  if (!isString(keys.nonNumber)) {
    const list = yield* keys.all();
    numbers = Array.isArray(list) ? yield* asNumbers(driver, list) : list;
    if (!numbers) keys = yield* readKeys(driver, viewOf(list as V[], rows.method), identity);
  }
  const direction = numbers ? ordering : plainAscending;
  const level =
    numbers ??
    (yield* ranksOfGroups(
      keys,
      ordering,
      yield* groupsToRank(keys, ordering, groupKeys),
      driver.memory.float64(rows.size),
    ));
  return yield* reordered(
    driver,
    yield* orderRows(driver, rows, rest),
    rows.size,
    level,
    direction,
  );
}

/** Orders `positions`, in place and stably, by the number that `level` has for each. */
export function* reordered(
  driver: Driver,
  positions: Uint32Array,
  size: number,
  level: Float64Array,
  direction: Direction,
): Plan<Uint32Array> {
  const mark = driver.memory.mark();
  const arranged = driver.memory.float64(size);
  yield* gathering(driver, size, level, positions, arranged);
  const moves = yield* driver.orderNumbers(arranged, size, direction);
  const moved = driver.memory.uint32(size);
  yield* gathering(driver, size, positions, moves, moved);
  yield* driver.each(size, (start, end) => positions.set(moved.subarray(start, end), start));
  driver.memory.release(mark);
  return positions;
}

function gathering<C extends DenseNumbers>(
  driver: Driver,
  size: number,
  values: C,
  positions: Uint32Array,
  into: C,
): Plan<boolean> {
  return driver.each(size, (start, end) => {
    if (end - start < size || size < thresholds.gather)
      for (let i = start; i < end; i++) into[i] = values[positions[i]];
    else kernels.gather(size, size, positions, values, into);
  });
}

/** Fills `level` with small integers that order as the keys do. A leading key repeats, so few need sorting. */
export function* ranksOfGroups<V, K>(
  keys: Keys<V, K>,
  ordering: Ordering,
  groups: Grouped,
  level: Float64Array,
): Plan<Float64Array> {
  const { driver, rows } = keys;
  const { ids, firsts, count } = groups;
  const distinct = (yield* distinctKeysOf(driver, groups, rows.method)) as SortKey[];
  yield* driver.each(count, (start, end) => {
    for (let id = start; id < end; id++)
      distinct[id] = ordering.sortKey(distinct[id], rows.method, firsts[id]);
  });
  const ranks = yield* ranksAmong(driver, distinct, ordering, rows.method);
  yield* driver.each(rows.size, (start, end) => {
    for (let i = start; i < end; i++) level[i] = ranks[ids[i]];
  });
  return level;
}

/** Grouping stops at a cycle. If an earlier key cannot be ordered, that is the error, as in any other sort. */
export function* groupsToRank<V, K, G>(
  keys: Keys<V, K>,
  ordering: Ordering,
  group: (keys: Keys<V, K>, grouper: Grouper) => Plan<G>,
): Plan<G> {
  const { size, method } = keys.rows;
  const grouper = new Grouper(size, new KeyIds(method, size), keys.driver.memory);
  try {
    return yield* group(keys, grouper);
  } catch (error) {
    if ((error as { code?: unknown } | undefined)?.code !== 'ERR_KOLLECT_TOO_DEEP') throw error;
    let first = 0;
    grouper.distinct.keys.forEach((key, id) => {
      ordering.sortKey(key, method, (first = grouper.ids.indexOf(id, first)));
    });
    throw error;
  }
}

/** The place of each sort key in the order, where keys that tie share one. */
export function* ranksAmong(
  driver: Driver,
  keys: SortKey[],
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  const ordered = yield* orderList(driver, keys, ordering.ofSortKeys(), method);
  const ranks = driver.memory.uint32(keys.length);
  let rank = 0;
  yield* driver.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (i > 0 && ordering.compare(keys[ordered[i - 1]], keys[ordered[i]]) !== 0) rank++;
      ranks[ordered[i]] = rank;
    }
  });
  return ranks;
}
