// Groups rows by the codes of an index's columns, with no key hashed.
import { blocking, Done, type Driver, type Plan } from '../algorithms/driver.js';
import type { KnownGroups } from '../algorithms/known-keys.js';
import { kernels } from '../engine/engine.js';
import type { Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { partsOf } from '../rules/selectors.js';
import type { Coded } from './codes.js';
import type { Field } from './field.js';
import type { IndexedRows } from './indexed-rows.js';
import { rowAt } from './part.js';

/** The groups of a path, or of a list of paths, if all are indexed. Nothing may write to them. */
function groupsAtOnce<V>(
  rows: IndexedRows<V>,
  selector: Reader<never, never>,
): KnownGroups | undefined {
  const { size, version } = rows;
  const paths = partsOf(selector) ?? [selector];
  const fields: Field[] = [];
  for (const path of paths) {
    const field = version.keyedFieldOf(path);
    if (field === undefined) return undefined;
    // Coding a column takes a pass over the table, which is too much for a small part of it.
    const isRepetitive =
      paths.length > 1 ||
      !(field.numbers?.log.values instanceof Float64Array && field.isPlainNumbers);
    if (!(isRepetitive && 4 * size >= version.size ? field.coded() : field.codes)) return undefined;
    // A path may be listed twice, and a kernel's arrays may not overlap.
    if (!fields.includes(field)) fields.push(field);
  }
  let groups: KnownGroups | undefined;
  for (const field of fields) {
    if (groups?.count === size) break;
    groups =
      (groups ? undefined : groupsAsCoded(rows, field)) ??
      refined(rows, groups, field.codes as Coded);
  }
  return groups;
}

/** The same as a plan. A job cannot hold scratch memory, so it takes only one column that has its codes. */
export function groupsByCode<V>(
  driver: Driver,
  rows: IndexedRows<V>,
  selector: Reader<never, never>,
): Plan<KnownGroups> | undefined {
  if (rows.size === 0) return undefined;
  if (driver === blocking) {
    const groups = groupsAtOnce(rows, selector);
    return groups && new Done(groups);
  }
  const coded = rows.version.keyedFieldOf(selector)?.codes;
  return coded && isDense(coded.dictionary.count, rows.size)
    ? renumbered(driver, rows, coded)
    : undefined;
}

/** Whether a table with a place for each possible group is worth its memory. */
const isDense = (places: number, size: number): boolean => places <= 4 * size + 1024;

function* renumbered<V>(
  driver: Driver,
  { part, size }: IndexedRows<V>,
  { cells, dictionary }: Coded,
): Plan<Groups> {
  const ids = driver.memory.uint32(size);
  const firsts = driver.memory.uint32(Math.min(size, dictionary.count));
  // An id plus one, so that 0 is free to mean none.
  const table = new Uint32Array(dictionary.count);
  let count = 0;
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) {
      const code = cells.valueIn(rowAt(part, i));
      if (table[code] === 0) {
        firsts[count] = i;
        table[code] = ++count;
      }
      ids[i] = table[code] - 1;
    }
  });
  return { ids, firsts, count };
}

/** For a whole table that has only been added to, the codes are the group ids already. */
function groupsAsCoded<V>(
  rows: IndexedRows<V>,
  { column, version, codes }: Field,
): KnownGroups | undefined {
  const firsts =
    version.isCurrent && rows.part === rows.version.stretch ? column.codes?.firsts : undefined;
  if (firsts === undefined || column.codes === undefined) return undefined;
  const { counts, codesInUse: count } = column.codes.postings;
  return {
    ids: rows.numbersIn((codes as Coded).cells),
    firsts,
    count,
    sizes: counts.slice(0, count),
  };
}

function refined<V>(
  rows: IndexedRows<V>,
  groups: Groups | undefined,
  { cells, dictionary }: Coded,
): Groups {
  const { size } = rows;
  const codes = rows.numbersIn<Uint32Array>(cells);
  const codeCount = dictionary.count;
  const { ids, count } = groups ?? { ids: scratch.uint32(size).fill(0, 0, size), count: 1 };
  if (!isDense(count * codeCount, size)) {
    const pairs = scratch.float64(size);
    for (let i = 0; i < size; i++) pairs[i] = ids[i] * codeCount + codes[i];
    return kernels.groupNumbers(pairs, size, size);
  }
  const [next, firsts] = [scratch.uint32(size), scratch.uint32(Math.min(size, count * codeCount))];
  const table = scratch.uint32(count * codeCount);
  return {
    ids: next,
    firsts,
    count: kernels.refineGroups(size, count, ids, codeCount, codes, next, firsts, table),
  };
}
