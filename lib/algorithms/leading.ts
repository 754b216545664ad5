// Finds the first few rows of an order by several keys, from its start or after a given key, without
// sorting the rest.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import { hasDefinedKey } from '../rules/defined-keys.js';
import { isMissing, type Ordering, type SortKey } from '../rules/order.js';
import { pathOf } from '../rules/selectors.js';
import { ignoresElements, type Rows } from '../storage/rows.js';
import { isDate, timeOf } from '../support/kinds.js';
import { run } from './driver.js';
import { keysOf, type Keys } from './keys.js';
import { knownKeysOf } from './known-keys.js';
import type { Selection } from './loops.js';
import { Ranking, samplePositions } from './rank.js';

/** The keys of one criterion, by position. */
export interface Level {
  readonly ordering: Ordering;
  /** Every key, if all are numbers or missing (NaN), or with `areTimes`, Dates. */
  readonly numbers?: DenseNumbers;
  readonly areTimes?: boolean;
  /** Every key, if they have been read and are not in `numbers`. */
  readonly list?: unknown[];
  keyAt(position: number): unknown;
}

/** A place in an order: the keys of the last row before it, and how many rows with those keys it has passed. */
export interface Place {
  readonly keys: readonly SortKey[];
  readonly passed: number;
}

export function levelOfNumbers(ordering: Ordering, numbers: DenseNumbers, areTimes = false): Level {
  return { ordering, numbers, areTimes, keyAt: (position) => numbers[position] };
}

export function levelOfList(ordering: Ordering, list: unknown[]): Level {
  return { ordering, list, keyAt: (position) => list[position] };
}

/** Reads the rest of `keys` now. Any numbers of the level are in `keys.numbers`. */
export function levelOfKeys<V, K>(keys: Keys<V, K>, ordering: Ordering): Level {
  const { numbers } = keys;
  if (keys.areNumbers) return levelOfNumbers(ordering, numbers);
  const list = run(keys.all()) as unknown[];
  const areTimes = isDate(list.find((key) => !isMissing(key)));
  for (let i = 0; i < list.length; i++) {
    const key = list[i];
    if (areTimes ? isDate(key) && !hasDefinedKey(key) : typeof key === 'number')
      numbers[i] = areTimes ? timeOf(key as Date) : (key as number);
    else if (key === undefined || key === null) numbers[i] = NaN;
    else return levelOfList(ordering, list);
  }
  return levelOfNumbers(ordering, numbers, areTimes);
}

/** A level for each criterion. It reads every key now, except that a path after the first is read only at a tie. */
export function levelsIn<V, K>(rows: Rows<V, K>, criteria: readonly Criterion<V, K>[]): Level[] {
  return criteria.map((criterion, depth): Level => {
    const { selector, ordering } = criterion;
    const known = knownKeysOf(rows)?.orderNumbers(selector);
    if (known !== undefined) return levelOfNumbers(ordering, known.numbers, known.areTimes);
    const reader = rows.readerOf(selector);
    if (ignoresElements(reader))
      return { ordering, keyAt: (at) => reader(undefined as V, at as K) };
    if (depth === 0 || pathOf(selector) === undefined)
      return levelOfKeys(keysOf(rows, selector), ordering);
    return { ordering, keyAt: (at) => selector(rows.valueAt(at) as V, at as K) };
  });
}

/** The positions of the first `wanted` of `size` rows in the order of `levels`, after `place` if there is one. */
export function leadingPositions(
  levels: readonly Level[],
  size: number,
  wanted: number,
  method: string,
  place?: Place,
): Selection {
  const [{ list, ordering } = {} as Partial<Level>] = levels;
  if (list && ordering && levels.length === 1 && place === undefined) {
    const ranking = new Ranking<number>(wanted, ordering, method);
    for (let i = 0; i < size; i++) ranking.offer(list[i], i, i);
    return inScratch(ranking.leaders());
  }
  const found: number[] = [];

  /** Adds up to `count` of `rows`, which tie before `depth`. With `isAtPlace`, they tie with the place too. */
  const collect = (
    rows: ArrayLike<number>,
    depth: number,
    count: number,
    isAtPlace: boolean,
  ): void => {
    const level = levels[depth] as Level | undefined;
    if (level === undefined || (rows.length === 1 && !isAtPlace && depth > 0)) {
      const skipped = isAtPlace ? (place as Place).passed : 0;
      for (let i = skipped; i < rows.length && i < skipped + count; i++) found.push(rows[i]);
      return;
    }
    const { ordering } = level;
    const end = found.length + count;
    const bound = isAtPlace ? boundIn(level, (place as Place).keys[depth], method) : undefined;
    const ranking = new Ranking<number>(count, ordering.ofSortKeys(), method);
    const [keys, ties]: [SortKey[], number[]] = [new Array<SortKey>(rows.length), []];
    for (let i = 0; i < rows.length; i++) {
      const key = (keys[i] = ordering.sortKey(level.keyAt(rows[i]), method, rows[i]));
      const sign = isAtPlace ? ordering.compare(key, bound) : 1;
      if (sign > 0) ranking.offer(key, rows[i], i);
      else if (sign === 0) ties.push(rows[i]);
    }
    if (ties.length > 0) collect(ties, depth + 1, count, true);
    const leaders = ranking.leaders();
    for (let first = 0, next; first < leaders.length && found.length < end; first = next) {
      const tiesWithFirst = (i: number): boolean =>
        ordering.compare(keys[i], keys[leaders[first]]) === 0;
      for (next = first + 1; next < leaders.length && tiesWithFirst(leaders[next]);) next++;
      const run = leaders.slice(first, next).map((i) => rows[i]);
      // The last run may go on among the rows that the ranking dropped.
      if (next === count && depth + 1 < levels.length)
        for (let i = leaders[next - 1] + 1; i < rows.length; i++)
          if (tiesWithFirst(i)) run.push(rows[i]);
      collect(run, depth + 1, end - found.length, false);
    }
  };

  if (wanted > 0)
    collect(candidates(levels[0], size, wanted, method, place), 0, wanted, place !== undefined);
  return inScratch(found);
}

function inScratch(positions: readonly number[]): Selection {
  const copy = scratch.uint32(positions.length);
  for (let i = 0; i < positions.length; i++) copy[i] = positions[i];
  return { positions: copy, count: positions.length };
}

/** A key of a place, in the form of the level's own keys. */
function boundIn({ ordering, areTimes }: Level, key: SortKey, method: string): SortKey {
  if (areTimes && isDate(key)) return timeOf(key);
  // A number comes before every Date, as a boolean does before every number.
  if (areTimes && (typeof key === 'number' || typeof key === 'bigint')) return false;
  return ordering.sortKey(key, method);
}

/** Positions in ascending order that include all that `leadingPositions` could return, or tie with. */
function candidates(
  level: Level | undefined,
  size: number,
  wanted: number,
  method: string,
  place: Place | undefined,
): Uint32Array {
  const everyRow = (): Uint32Array => scratch.positions(size).subarray(0, size);
  const bound = level && place && boundIn(level, place.keys[0], method);
  if (level?.numbers === undefined || (place && typeof bound !== 'number')) return everyRow();
  const { descending, missingFirst } = level.ordering;
  const from = (bound as number | undefined) ?? (descending ? Infinity : -Infinity);
  let { numbers } = level;
  const hasMissing = (): boolean => kernels.find(numbers, size, NaN, false) >= 0;
  if (missingFirst && !place && hasMissing()) return everyRow();
  let rows: Uint32Array | undefined;
  for (let before = Infinity; size > 4 * wanted && 2 * size <= before;) {
    // The `wanted`th key of a sample is a cutoff that at least `wanted` of all the keys reach.
    const sampled = samplePositions(size, wanted);
    const sample = scratch.float64(sampled.length);
    for (let i = 0; i < sampled.length; i++) {
      const key = numbers[sampled[i]];
      sample[i] = !place || (descending ? key < from : key > from) ? key : NaN;
    }
    let to = kernels.selectNumbers(sample, sampled.length, wanted - 1, descending).key;
    if (to !== to && !missingFirst && hasMissing()) break;
    if (to !== to) to = descending ? -Infinity : Infinity;
    const [positions, kept] = [scratch.uint32(size), numbers];
    before = size;
    size = kernels.selectBetween(
      size,
      kept,
      descending ? to : from,
      descending ? from : to,
      positions,
    );
    numbers = scratch.float64(size);
    for (let i = 0; i < size; i++) numbers[i] = kept[positions[i]];
    if (rows) for (let i = 0; i < size; i++) positions[i] = rows[positions[i]];
    rows = positions;
  }
  return rows?.subarray(0, size) ?? everyRow();
}
