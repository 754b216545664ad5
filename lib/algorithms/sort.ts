// The plan that turns keys of any type into positions in order, through a kernel wherever the keys
// allow. Several keys take a stable sort by each, from the last to the first.
import type { KeyList } from '../engine/kernels.js';
import type { Criterion } from '../rules/comparators.js';
import {
  isMissing,
  plainAscending,
  type Direction,
  type Ordering,
  type SortKey,
} from '../rules/order.js';
import { identity } from '../rules/selectors.js';
import { pickToArray } from '../storage/arrays.js';
import type { Rows } from '../storage/rows.js';
import { viewOf } from '../storage/view.js';
import { isArray, isDate, timeOf } from '../support/kinds.js';
import { someFail, type Driver, type Plan } from './driver.js';
import { distinctKeysOf, groupKeys } from './group.js';
import { readKeys, type Keys } from './keys.js';

/** Array keys of one length up to this are ordered as so many separate keys. */
const MAX_PLACES = 8;

/** The positions of the rows in the order of `criteria`. */
export function* orderRows<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  criteria: readonly Criterion<V, K>[],
): Plan<Uint32Array> {
  const levels: Level[] = [];
  for (let i = 0; i < criteria.length - 1; i++)
    levels.push(yield* levelOf(driver, rows, criteria[i]));
  const { selector, ordering } = criteria[levels.length];
  const keys = yield* (yield* readKeys(driver, rows, selector)).all(driver);
  const positions = yield* orderKeys(driver, keys, rows.size, ordering, rows.method);
  for (const level of levels.reverse()) yield* reorder(driver, positions, level, rows.size);
  return positions;
}

/** The positions of `keys` in order. */
export function orderKeys(
  driver: Driver,
  keys: KeyList,
  count: number,
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  return Array.isArray(keys)
    ? orderList(driver, keys, ordering, method)
    : driver.orderNumbers(keys, count, ordering);
}

function* orderList(
  driver: Driver,
  keys: unknown[],
  ordering: Ordering,
  method: string,
): Plan<Uint32Array> {
  const count = keys.length;
  const numbers = yield* asNumbers(driver, keys);
  if (numbers !== undefined) return yield* driver.orderNumbers(numbers, count, ordering);

  const width = isArray(keys[0]) && keys[0].length <= MAX_PLACES ? keys[0].length : 0;
  const isFlatTuple = (key: unknown): boolean =>
    isArray(key) && key.length === width && !key.some(isArray);
  if (width > 0 && !(yield* someFail(driver, keys, isFlatTuple))) {
    const inner = ordering.insideArrays();
    const places = Array.from({ length: width }, (_, place) => ({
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
  if (strings + missing < count || ordering.collate !== undefined)
    return yield* driver.orderByComparison(count, (a, b) =>
      ordering.compare(keys[a] as SortKey, keys[b] as SortKey),
    );
  return yield* missing === 0
    ? orderText(driver, keys as string[], ordering.descending)
    : orderTextWithGaps(driver, keys as (string | undefined)[], missing, ordering);
}

/** Numbers that order as the keys do, if the keys are all numbers, all Dates or all booleans. */
function* asNumbers(driver: Driver, keys: readonly unknown[]): Plan<Float64Array | undefined> {
  let sample: unknown;
  yield* someFail(driver, keys, (key) => isMissing((sample = key)));
  if (typeof sample === 'string' || isArray(sample)) return undefined;
  const convert = isDate(sample)
    ? fromDate
    : typeof sample === 'boolean'
      ? fromBoolean
      : fromNumber;
  const numbers = driver.memory.float64(keys.length);
  const isMixed = yield* driver.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (Number.isNaN((numbers[i] = convert(keys[i]))) && !isMissing(keys[i])) return true;
    }
    return false;
  });
  return isMixed ? undefined : numbers;
}

// Each gives NaN for a key of another type.
const fromDate = (key: unknown): number => (isDate(key) ? timeOf(key) : NaN);
const fromBoolean = (key: unknown): number => (typeof key === 'boolean' ? Number(key) : NaN);

function fromNumber(key: unknown): number {
  if (typeof key === 'number') return key;
  return typeof key === 'bigint' && Number.isSafeInteger(Number(key)) ? Number(key) : NaN;
}

/** Strings that are in order already, either way round, are not worth packing for the kernel. */
function* orderText(
  driver: Driver,
  keys: readonly string[],
  descending: boolean,
): Plan<Uint32Array> {
  const count = keys.length;
  let inversions = 0;
  const isUnordered = yield* driver.each(count, (start, end) => {
    for (let i = Math.max(start, 1); i < end; i++) {
      if (descending ? keys[i - 1] < keys[i] : keys[i] < keys[i - 1]) inversions++;
      if (inversions > 0 && inversions < i) return true;
    }
    return false;
  });
  if (isUnordered) return yield* driver.orderStrings(keys, count, descending);
  const positions = driver.memory.uint32(count);
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) positions[i] = inversions > 0 ? count - 1 - i : i;
  });
  return positions;
}

function* orderTextWithGaps(
  driver: Driver,
  keys: readonly (string | undefined)[],
  missing: number,
  { descending, missingFirst }: Direction,
): Plan<Uint32Array> {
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
  const present = yield* driver.array<string>(count, (start, end, into) =>
    pickToArray(keys as string[], origins, start, end, into),
  );
  const ordered = yield* orderText(driver, present, descending);
  const first = missingFirst ? missing : 0;
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) positions[first + i] = origins[ordered[i]];
  });
  return positions;
}

/** A key other than the last, as numbers. */
interface Level {
  readonly numbers: Float64Array;
  readonly direction: Direction;
}

function* levelOf<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  { selector, ordering }: Criterion<V, K>,
): Plan<Level> {
  const keys = yield* readKeys(driver, rows, selector);
  // Strings are grouped as they come, which spares an array of them all.
  if (typeof keys.odd === 'string') return yield* rankedLevel(driver, keys, ordering);
  const list = yield* keys.all(driver);
  const numbers = Array.isArray(list) ? yield* asNumbers(driver, list) : list;
  if (numbers !== undefined) return { numbers, direction: ordering };
  return yield* rankedLevel(
    driver,
    yield* readKeys(driver, viewOf<unknown>(list, rows.method), identity),
    ordering,
  );
}

/** Small integers that order as the keys do. A leading key repeats, so few need sorting. */
function* rankedLevel<V, K>(driver: Driver, keys: Keys<V, K>, ordering: Ordering): Plan<Level> {
  const { size, method } = keys.rows;
  const grouped = yield* groupKeys(driver, keys);
  const { ids, firsts, count } = grouped.groups;
  const distinct = (yield* distinctKeysOf(driver, grouped)) as SortKey[];
  yield* driver.each(count, (start, end) => {
    for (let id = start; id < end; id++)
      distinct[id] = ordering.sortKey(distinct[id], method, firsts[id]);
  });
  const ordered = yield* orderList(driver, distinct, ordering.ofSortKeys(), method);
  const ranks = driver.memory.uint32(count);
  let rank = 0;
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) {
      if (i > 0 && ordering.compare(distinct[ordered[i - 1]], distinct[ordered[i]]) !== 0) rank++;
      ranks[ordered[i]] = rank;
    }
  });
  const numbers = driver.memory.float64(size);
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) numbers[i] = ranks[ids[i]];
  });
  return { numbers, direction: plainAscending };
}

/** Sorts `positions`, which are in order of the keys after this one, by one more key. */
function* reorder(
  driver: Driver,
  positions: Uint32Array,
  { numbers, direction }: Level,
  count: number,
): Plan<void> {
  const mark = driver.memory.mark();
  const arranged = driver.memory.float64(count);
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) arranged[i] = numbers[positions[i]];
  });
  const moves = yield* driver.orderNumbers(arranged, count, direction);
  yield* driver.each(count, (start, end) => {
    for (let i = start; i < end; i++) moves[i] = positions[moves[i]];
  });
  yield* driver.each(count, (start, end) => positions.set(moves.subarray(start, end), start));
  driver.memory.release(mark);
}
