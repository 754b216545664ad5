// Turns a sort by an indexed field of text into a sort by numbers.
import { andThen, Done, type Driver, type Plan } from '../algorithms/driver.js';
import { Keys, readKeys } from '../algorithms/keys.js';
import { ranksAmong } from '../algorithms/sort.js';
import type { Criterion } from '../rules/comparators.js';
import { Ordering, type SortKey } from '../rules/order.js';
import { keyOfElement } from '../rules/selectors.js';
import type { Rows } from '../storage/rows.js';
import type { Dictionary } from './dictionary.js';

/** Ranking a dictionary pays for a list with at least this share of its values. */
const MIN_RANKED_SHARE = 1 / 16;

/** Keys that order as the criterion's do. For an indexed field of text, they are its dictionary's ranks. */
export function orderKeysOf<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  { selector, ordering }: Criterion<V, K>,
): Plan<Keys<V, K>> {
  const field = rows.index?.fieldOf(selector);
  const dictionary = field?.column.numbers ? undefined : field?.dictionary();
  if (field === undefined || dictionary === undefined) return readKeys(driver, rows, selector);
  const { codes } = dictionary;
  return andThen(dictionaryRanks(driver, dictionary, ordering, rows), (ranks) => {
    if (ranks === undefined) return readKeys(driver, rows, selector);
    const { rows: at } = field;
    const keys = new Keys(driver, rows, keyOfElement);
    const reading = driver.each((keys.count = rows.size), (start, end) => {
      const { numbers } = keys;
      for (let i = start; i < end; i++) numbers[i] = ranks[codes[at === undefined ? i : at[i]]];
    });
    return andThen(reading, () => new Done(keys));
  });
}

/** Ascending ranks, with NaN for a missing value. Those of the plain order are kept. */
function* dictionaryRanks<V, K>(
  driver: Driver,
  dictionary: Dictionary,
  { foldText, collation, isByCodeUnit }: Ordering,
  { size, method }: Rows<V, K>,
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
