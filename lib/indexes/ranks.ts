// Turns a sort by an indexed field of strings into a sort by numbers.
import type { Driver, Plan } from '../algorithms/driver.js';
import { ranksAmong } from '../algorithms/sort.js';
import { Ordering, type SortKey } from '../rules/order.js';
import type { Dictionary } from './dictionary.js';
import type { Field } from './field.js';

/** Ranking a dictionary pays for a list with at least this share of its values. */
const MIN_RANKED_SHARE = 1 / 16;

/** The rank of each row's value in the field's dictionary, unless the keys are better sorted as they are. */
export function* ranksOf(
  driver: Driver,
  field: Field,
  ordering: Ordering,
  method: string,
): Plan<Float64Array | undefined> {
  const { rows, size } = field;
  const dictionary = field.dictionary();
  if (dictionary === undefined) return undefined;
  const { codes } = dictionary;
  const ranks = yield* dictionaryRanks(driver, dictionary, ordering, size, method);
  if (ranks === undefined) return undefined;
  const numbers = driver.memory.float64(size);
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) numbers[i] = ranks[codes[rows === undefined ? i : rows[i]]];
  });
  return numbers;
}

/** Ascending ranks, with NaN for a missing value. Those of the plain order are kept. */
function* dictionaryRanks(
  driver: Driver,
  dictionary: Dictionary,
  { foldText, collation, isByCodeUnit }: Ordering,
  size: number,
  method: string,
): Plan<Float64Array | undefined> {
  const { count, ranks: kept, distinct } = dictionary;
  if (kept === 'unorderable') return undefined;
  if (isByCodeUnit && kept?.length === count) return kept;
  if (size < count * (isByCodeUnit && !kept ? MIN_RANKED_SHARE : 1)) return undefined;
  const ascending = new Ordering(false, false, foldText, collation);
  const keys = yield* driver.array<SortKey>(
    method,
    count,
    (start, end, into = new Array<SortKey>(end)) => {
      try {
        for (let code = start; code < end; code++)
          into[code] = ascending.sortKey(distinct.keys[code], method);
      } catch {
        // The value may be in no row of this list. Reading the rows' keys finds that out.
        dictionary.ranks = 'unorderable';
      }
      return into;
    },
  );
  if (dictionary.ranks === 'unorderable') return undefined;
  const places = yield* ranksAmong(driver, keys, ascending, method);
  const ranks = new Float64Array(count);
  yield* driver.each(count, (start, end) => {
    for (let code = start; code < end; code++)
      ranks[code] = keys[code] === undefined ? NaN : places[code];
  });
  if (isByCodeUnit) dictionary.ranks = ranks;
  return ranks;
}
