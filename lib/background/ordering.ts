// The library's order, in slices and on the pool. lib/engine/ordering.ts is the blocking form.
import { MAX_COLUMNS } from '../algorithms/multi-key.js';
import { numberReaderFor } from '../algorithms/ordering.js';
import type { KeyList } from '../engine/kernels.js';
import type { Criterion } from '../rules/comparators.js';
import type { Direction, Ordering, SortKey } from '../rules/order.js';
import type { View } from '../storage/view.js';
import { isArray } from '../support/kinds.js';
import { everyInSlices, keysInSlices, newArray, newNumbers, newPositions } from './keys.js';
import { mergeSortInSlices } from './merge-sort.js';
import { isWorthPooling, orderNumbersOnPool, orderStringsOnPool } from './pool.js';
import { pickInto } from './results.js';
import type { Slicer } from './slices.js';

/** One checked key per element. */
interface Level {
  readonly keys: Float64Array | SortKey[];
  readonly ordering: Ordering;
}

/** The view's positions in the order of `criteria`. */
export async function orderInSlices<V, K>(
  slicer: Slicer,
  view: View<V, K>,
  criteria: readonly Criterion<V, K>[],
): Promise<Uint32Array> {
  const levels: Level[] = [];
  for (const { selector, ordering } of criteria) {
    levels.push(...(await levelsOf(slicer, await keysInSlices(slicer, view, selector), ordering)));
  }
  // A stable sort by each key, from the last to the first.
  let positions = await orderLevel(slicer, levels.pop() as Level);
  for (let level; (level = levels.pop()) !== undefined;) {
    const room = Array.isArray(level.keys)
      ? await newArray<SortKey>(slicer, view.size)
      : newNumbers(view.size);
    const keys = await pickInto<SortKey, typeof room>(slicer, level.keys, positions, room);
    const moves = await orderLevel(slicer, { keys, ordering: level.ordering });
    positions = await pickInto(slicer, positions, moves, moves);
  }
  return positions;
}

/** Checks the keys. Arrays of one short length make a level for each of their places. */
async function levelsOf(slicer: Slicer, keys: KeyList, ordering: Ordering): Promise<Level[]> {
  if (!Array.isArray(keys)) return [{ keys, ordering }];
  await slicer.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) keys[i] = ordering.sortKey(keys[i], slicer.method, i);
  });
  const width = isArray(keys[0]) && keys[0].length <= MAX_COLUMNS ? keys[0].length : 0;
  const isTuple = (key: unknown): boolean => isArray(key) && key.length === width;
  if (width === 0 || !(await everyInSlices(slicer, keys, isTuple)))
    return [{ keys: keys as SortKey[], ordering }];

  const levels: Level[] = [];
  for (let place = 0; place < width; place++) {
    const column = await newArray<SortKey>(slicer, keys.length);
    await slicer.each(keys.length, (start, end) => {
      for (let i = start; i < end; i++) column[i] = (keys[i] as SortKey[])[place];
    });
    levels.push({ keys: column, ordering: ordering.insideArrays() });
  }
  return levels;
}

async function orderLevel(slicer: Slicer, { keys, ordering }: Level): Promise<Uint32Array> {
  if (!Array.isArray(keys)) return orderNumbers(slicer, keys, ordering);
  const numbers = await asNumbers(slicer, keys);
  if (numbers !== undefined) return orderNumbers(slicer, numbers, ordering);
  const isText = (key: SortKey): boolean => typeof key === 'string' || key === undefined;
  const hasKernel =
    isWorthPooling(keys.length) &&
    ordering.collate === undefined &&
    (await everyInSlices(slicer, keys, isText));
  const positions = hasKernel ? await orderStrings(slicer, keys, ordering) : undefined;
  return (
    positions ??
    mergeSortInSlices(slicer, keys.length, (a, b) => ordering.compare(keys[a], keys[b]))
  );
}

/** Numbers that order as the keys do, if the keys are all numbers, all Dates or all booleans. */
async function asNumbers(slicer: Slicer, keys: SortKey[]): Promise<Float64Array | undefined> {
  let sample: SortKey;
  await everyInSlices(slicer, keys, (key) => (sample = key) === undefined);
  const read = numberReaderFor(sample);
  const numbers = newNumbers(keys.length);
  const fits = await slicer.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (Number.isNaN((numbers[i] = read(keys[i]))) && keys[i] !== undefined) return true;
    }
    return false;
  });
  return fits ? numbers : undefined;
}

function orderNumbers(
  slicer: Slicer,
  keys: Float64Array,
  ordering: Ordering,
): Promise<Uint32Array> {
  if (isWorthPooling(keys.length)) return orderNumbersOnPool(slicer, keys, ordering);
  const sign = ordering.descending ? -1 : 1;
  const missingSign = ordering.missingFirst ? -1 : 1;
  return mergeSortInSlices(slicer, keys.length, (a, b) => {
    const [x, y] = [keys[a], keys[b]];
    return x === x && y === y
      ? sign * (+(x > y) - +(x < y))
      : missingSign * (+(x !== x) - +(y !== y));
  });
}

/** Sorts a missing key as an empty string, and then moves it to its end. */
async function orderStrings(
  slicer: Slicer,
  keys: SortKey[],
  { descending, missingFirst }: Direction,
): Promise<Uint32Array | undefined> {
  const count = keys.length;
  if (await everyInSlices(slicer, keys, (key) => key !== undefined))
    return orderStringsOnPool(slicer, keys as string[], descending);

  const strings = await newArray<string>(slicer, count);
  let missing = 0;
  await slicer.each(count, (start, end) => {
    for (let i = start; i < end; i++)
      strings[i] = (keys[i] as string | undefined) ?? (missing++, '');
  });
  const ordered = await orderStringsOnPool(slicer, strings, descending);
  if (ordered === undefined) return undefined;
  const positions = newPositions(count);
  let [nextPresent, nextMissing] = missingFirst ? [missing, 0] : [0, count - missing];
  await slicer.each(count, (start, end) => {
    for (let i = start; i < end; i++)
      positions[keys[ordered[i]] === undefined ? nextMissing++ : nextPresent++] = ordered[i];
  });
  return positions;
}
