// Turns a sort by an indexed field into a sort by numbers.
import { blocking, type Driver, type Plan } from '../algorithms/driver.js';
import { ranksAmong } from '../algorithms/sort.js';
import { Ordering, type SortKey } from '../rules/order.js';
import type { Dictionary } from './dictionary.js';
import type { Field } from './field.js';
import type { IndexedRows } from './indexed-rows.js';
import { rowAt } from './part.js';

/** Ranks that will be kept pay for a list with at least this share of the dictionary's keys. */
const MIN_RANKED_SHARE = 1 / 16;
/** Ranking a dictionary takes as long as selecting the first few of it this many times. */
const SELECTIONS_PER_SORT = 16;

/**
 * A number for each row that sorts as its key does, unless the keys are better sorted as they are.
 * `isPartial` says that only the first few of the order are wanted.
 */
export function* ranksOf<V>(
  driver: Driver,
  { part, size, method }: IndexedRows<V>,
  field: Field,
  ordering: Ordering,
  isPartial: boolean,
): Plan<Float64Array | undefined> {
  const { column, version } = field;
  let cells = field.numbers;
  let ranks: Float64Array | undefined;
  // The plain reader gets the numbers themselves.
  if (field.isPlainNumbers) return undefined;
  if (cells === undefined) {
    const isReused =
      ordering.isByCodeUnit && (!isPartial || ++column.rankRequests > SELECTIONS_PER_SORT);
    const isWorthCoding =
      isReused && driver === blocking && size >= version.size * MIN_RANKED_SHARE;
    const coded = isWorthCoding ? field.coded() : field.codes;
    if (coded === undefined) return undefined;
    const { dictionary } = coded;
    const share =
      isReused && !dictionary.ranks
        ? MIN_RANKED_SHARE
        : isPartial && !isReused
          ? SELECTIONS_PER_SORT
          : 1;
    ranks = yield* dictionaryRanks(
      driver,
      dictionary,
      ordering,
      size >= dictionary.count * share,
      method,
    );
    if (ranks === undefined) return undefined;
    cells = coded.cells;
  }
  const numbers = driver.memory.float64(size);
  yield* driver.each(size, (start, end) => {
    const held = cells.isDirect ? cells.log.values : undefined;
    for (let i = start; i < end; i++) {
      const number = held ? held[rowAt(part, i)] : cells.valueIn(rowAt(part, i));
      numbers[i] = ranks ? ranks[number] : number;
    }
  });
  return numbers;
}

/** Ascending ranks, with NaN for a missing key. Those of the plain order are kept. */
function* dictionaryRanks(
  driver: Driver,
  dictionary: Dictionary,
  { foldText, collation, isByCodeUnit }: Ordering,
  isWorthSorting: boolean,
  method: string,
): Plan<Float64Array | undefined> {
  const { count, ranks: kept } = dictionary;
  if (kept === 'unorderable') return undefined;
  if (isByCodeUnit && kept?.length === count) return kept;
  if (!isWorthSorting) return undefined;
  const ascending = new Ordering(false, false, foldText, collation);
  const keys = yield* driver.array<SortKey>(
    method,
    count,
    (start, end, into = new Array<SortKey>(end)) => {
      try {
        for (let code = start; code < end; code++)
          into[code] = ascending.sortKey(dictionary.keys[code], method);
      } catch {
        // The key may be in no row of this list. Reading the rows' keys finds that out.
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
