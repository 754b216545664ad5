// Groups rows by the codes of an index's columns, with no key hashed.
import { blocking, Done, type Driver, type Plan } from '../algorithms/driver.js';
import type { KnownGroups } from '../algorithms/known-keys.js';
import { kernels } from '../engine/engine.js';
import type { Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { partsOf } from '../rules/selectors.js';
import { countBelow, gathered } from './buffers.js';
import type { Dictionary } from './dictionary.js';
import type { IndexedRows } from './indexed-rows.js';

/** The groups of a path, or of a list of paths, if all are indexed. Nothing may write to them. */
function groupsAtOnce<V>(
  index: IndexedRows<V>,
  selector: Reader<never, never>,
): KnownGroups | undefined {
  const { size } = index;
  const parts = partsOf(selector) ?? [selector];
  if (size === 0) return undefined;
  const dictionaries: Dictionary[] = [];
  for (const part of parts) {
    const field = index.fieldOf(part);
    if (field === undefined) return undefined;
    // Coding a column of numbers takes a pass over the table, which is too much for a small part of it.
    const { isCoded, numbers } = field.column;
    const isWorthCoding = parts.length > 1 || (!index.rows && numbers instanceof Int32Array);
    const dictionary = isCoded || isWorthCoding ? field.dictionary() : undefined;
    if (dictionary === undefined) return undefined;
    dictionaries.push(dictionary);
  }
  let groups: KnownGroups | undefined;
  for (const dictionary of dictionaries) {
    if (groups?.count === size) break;
    groups =
      groups || index.rows
        ? refined(groups, dictionary, index.rows, size)
        : leadingGroups(dictionary, size);
  }
  return groups;
}

/** The same as a plan. A job cannot hold scratch memory, so it takes only one column that has its codes. */
export function groupsByCode<V>(
  driver: Driver,
  index: IndexedRows<V>,
  selector: Reader<never, never>,
): Plan<KnownGroups> | undefined {
  if (driver === blocking) {
    const groups = groupsAtOnce(index, selector);
    return groups && new Done(groups);
  }
  const { rows, size } = index;
  const field = size > 0 ? index.fieldOf(selector) : undefined;
  const dictionary = field?.column.isCoded ? field.dictionary() : undefined;
  if (dictionary === undefined) return undefined;
  if (rows === undefined) return new Done(leadingGroups(dictionary, size));
  return isDense(dictionary.count, size) ? renumbered(driver, dictionary, rows, size) : undefined;
}

/** Whether a table with a place for each possible group is worth its memory. */
const isDense = (places: number, size: number): boolean => places <= 4 * size + 1024;

function* renumbered(
  driver: Driver,
  { codes, count: codeCount }: Dictionary,
  rows: Uint32Array,
  size: number,
): Plan<Groups> {
  const [ids, firsts] = [
    driver.memory.uint32(size),
    driver.memory.uint32(Math.min(size, codeCount)),
  ];
  // An id plus one, so that 0 is free to mean none.
  const table = new Uint32Array(codeCount);
  let count = 0;
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) {
      const code = codes[rows[i]];
      if (table[code] === 0) {
        firsts[count] = i;
        table[code] = ++count;
      }
      ids[i] = table[code] - 1;
    }
  });
  return { ids, firsts, count };
}

/** The groups of the table's first `size` rows. */
function leadingGroups(dictionary: Dictionary, size: number): KnownGroups {
  const { codes, firsts, counts } = dictionary;
  const count = countBelow(firsts, dictionary.count, size);
  return {
    ids: codes,
    firsts,
    count,
    sizes: size === dictionary.size ? counts.slice(0, count) : undefined,
  };
}

function refined(
  groups: Groups | undefined,
  dictionary: Dictionary,
  rows: Uint32Array | undefined,
  size: number,
): Groups {
  const codes = gathered(dictionary.codes, rows, size);
  const codeCount = dictionary.count;
  const { ids, count } = groups ?? { ids: scratch.uint32(size).fill(0, 0, size), count: 1 };
  if (!isDense(count * codeCount, size)) {
    const pairs = scratch.float64(size);
    for (let i = 0; i < size; i++) pairs[i] = ids[i] * codeCount + codes[i];
    return kernels.groupNumbers(pairs, size, size);
  }
  const [next, firsts] = [scratch.uint32(size), scratch.uint32(Math.min(size, count * codeCount))];
  // A path may be listed twice, and a kernel's arrays may not overlap.
  if (ids === codes) return groups as Groups;
  const table = scratch.uint32(count * codeCount);
  return {
    ids: next,
    firsts,
    count: kernels.refineGroups(size, count, ids, codeCount, codes, next, firsts, table),
  };
}
