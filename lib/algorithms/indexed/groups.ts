// Groups rows by the codes of an index's columns, with no key hashed.
import { kernels } from '../../engine/engine.js';
import type { Groups } from '../../engine/kernels.js';
import { scratch } from '../../engine/scratch.js';
import type { Reader } from '../../rules/selector-types.js';
import { partsOf } from '../../rules/selectors.js';
import type { Dictionary } from '../../storage/indexed/dictionary.js';
import { countBelow } from '../../storage/indexed/growth.js';
import { gathered } from '../../storage/indexed/indexed-rows.js';
import type { Rows } from '../../storage/rows.js';
import { blocking, type Driver } from '../driver.js';

export interface CodedGroups extends Groups {
  /** How many rows each group has, where the dictionary knows. */
  readonly sizes?: Uint32Array | undefined;
}

/** The groups of a path, or of a list of paths, if all are indexed. Nothing may write to them. */
export function groupsByCode<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): CodedGroups | undefined {
  const { index, size } = rows;
  const parts = partsOf(selector) ?? [selector];
  // Only a whole column's codes are group ids as they stand. The rest takes scratch memory.
  if (
    index === undefined ||
    size === 0 ||
    (driver !== blocking && (index.rows || parts.length > 1))
  )
    return undefined;
  const dictionaries: Dictionary[] = [];
  for (const part of parts) {
    const field = index.fieldOf(part);
    if (field === undefined) return undefined;
    // Coding a column of numbers takes a pass over the table, which a job or a small part of it would feel.
    const { isCoded, numbers } = field.column;
    const isWorthCoding =
      driver === blocking && (parts.length > 1 || (!index.rows && numbers instanceof Int32Array));
    const dictionary = isCoded || isWorthCoding ? field.dictionary() : undefined;
    if (dictionary === undefined) return undefined;
    dictionaries.push(dictionary);
  }
  let groups: CodedGroups | undefined;
  for (const dictionary of dictionaries) {
    if (groups?.count === size) break;
    groups =
      groups || index.rows
        ? refined(groups, dictionary, index.rows, size)
        : leadingGroups(dictionary, size);
  }
  return groups;
}

/** The groups of the table's first `size` rows. */
function leadingGroups(dictionary: Dictionary, size: number): CodedGroups {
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
  const range = dictionary.count;
  const { ids, count } = groups ?? { ids: scratch.uint32(size).fill(0, 0, size), count: 1 };
  if (count * range > 4 * size + 1024) {
    const pairs = scratch.float64(size);
    for (let i = 0; i < size; i++) pairs[i] = ids[i] * range + codes[i];
    return kernels.groupNumbers(pairs, size, size);
  }
  const [next, firsts] = [scratch.uint32(size), scratch.uint32(Math.min(size, count * range))];
  // A path may be listed twice, and a kernel's arrays may not overlap.
  if (ids === codes) return groups as Groups;
  const table = scratch.uint32(count * range);
  return {
    ids: next,
    firsts,
    count: kernels.refineGroups(size, count, ids, range, codes, next, firsts, table),
  };
}
