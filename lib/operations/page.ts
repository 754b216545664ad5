import { shortlisted } from '../algorithms/known-keys.js';
import { leadingPositions, levelsIn, type Level, type Place } from '../algorithms/leading.js';
import { levelsOf } from '../algorithms/sort.js';
import { derive, lazyListOf, scan, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { criteriaOf, type Comparator } from '../rules/comparators.js';
import { plainAscending, type SortKey } from '../rules/order.js';
import type { Rows } from '../storage/rows.js';
import { checkOptions, checkPositive } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import { cursorFor, placeIn } from './page-cursor.js';

/** The options of `page`. */
export interface PageOptions {
  /** The maximum number of elements on the page. */
  readonly size: number;
  /** The `next` cursor of the previous page. For the first page, omit it or pass `null` or `''`. */
  readonly after?: string | null | undefined;
}

/** The result of `page`. */
export interface Page<C> {
  /** The elements on this page. */
  readonly items: C;
  /** The cursor to pass as `after` to get the next page, or `undefined` on the last page. */
  readonly next: string | undefined;
}

const METHOD = 'page';

/** @internal */
export function pageOf<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  comparator: Comparator<V, K>,
  options: PageOptions,
): Page<C> {
  const criteria = criteriaOf(comparator);
  if (criteria === undefined)
    throw wrongType(METHOD, 'comparator', 'made by compareBy or compareByFields', comparator);
  checkOptions(METHOD, 'options', options ?? null, ['size', 'after']);
  const { size, after } = options;
  checkPositive(METHOD, 'options.size', size);
  const order = levelsOf(criteria);
  const place = placeIn(after, order);
  // One more shows whether a page follows.
  const shortlist = shortlisted(lazyListOf(collection), order, size + 1, place?.keys);
  const pageIn = (rows: Rows<V, K>): Page<C> => {
    const levels = levelsIn(rows, order);
    const { positions, count } = leadingPositions(
      levels,
      rows.size,
      Math.min(size + 1, rows.size),
      METHOD,
      place,
    );
    const next =
      count > size
        ? cursorFor(placeAfter(levels, positions.subarray(0, size), place), order)
        : undefined;
    return {
      items: derive(collection, rows.pick(positions, 0, Math.min(size, count))),
      next,
    };
  };
  try {
    if (shortlist) return scan(wrap<V, K>(shortlist), METHOD, pageIn);
  } catch (error) {
    // It names a position in the shortlist. The whole collection gives the error with the right one.
    if ((error as { code?: unknown } | undefined)?.code !== 'ERR_KOLLECT_UNORDERABLE') throw error;
  }
  return scan(collection, METHOD, pageIn);
}

function placeAfter(
  levels: readonly Level[],
  positions: Uint32Array,
  before: Place | undefined,
): Place {
  const keysAt = (position: number): SortKey[] =>
    levels.map((level) => {
      const key = level.keyAt(position);
      return plainAscending.sortKey(
        level.areTimes ? new Date(key as number) : key,
        METHOD,
        position,
      );
    });
  const keys = keysAt(positions[positions.length - 1]);
  const ties = (others: readonly SortKey[]): boolean =>
    levels.every(
      ({ ordering }, i) =>
        ordering.compare(ordering.sortKey(keys[i], METHOD), ordering.sortKey(others[i], METHOD)) ===
        0,
    );
  let passed = 1;
  while (passed < positions.length && ties(keysAt(positions[positions.length - 1 - passed])))
    passed++;
  return { keys, passed: before && ties(before.keys) ? before.passed + passed : passed };
}
