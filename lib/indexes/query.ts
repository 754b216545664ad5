// Which rows of a version a list has. Conditions stay data until the rows are needed, so that the search can
// start from the most selective one.
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import type { Direction } from '../rules/order.js';
import type { Snapshot } from '../storage/snapshot.js';
import type { Field } from './field.js';
import { passingAll, SCANS_PER_SORT, sortedRows, type Filter } from './filters.js';
import { numbersIn, partOf, type Part } from './part.js';
import type { Version } from './version.js';

/** Visiting a row that a look-up has found takes as long as scanning this many. */
const SCANS_PER_VISIT = 8;

/** The rows that pass one of the filters. */
interface Lead {
  readonly filter: Filter;
  readonly part: Part;
}

export class Query {
  constructor(
    readonly version: Version<unknown>,
    /** Live rows in any order. Without them it starts from all the live rows, and can use look-ups. */
    readonly given?: Part,
    /** The most selective comes first. */
    readonly filters: readonly Filter[] = [],
    private readonly lead?: Lead,
  ) {}

  /** The rows that the filters would have to test, dead ones included. */
  get candidates(): Part {
    return this.lead?.part ?? this.given ?? this.version.stretch;
  }

  /** Looks rows up at once, since the next write would end that chance. */
  and(added: readonly Filter[]): Query {
    const { version, given } = this;
    let { lead } = this;
    for (const filter of given ? [] : added) {
      const rows = filter.lookUp?.(
        lead ? lead.part.size / 2 - 1 : 16 + version.size / SCANS_PER_VISIT,
      );
      if (rows !== undefined) lead = { filter, part: partOf(rows) };
    }
    const filters = [...this.filters, ...added].sort((a, b) => a.share - b.share);
    return new Query(version, given, filters, lead);
  }

  /** Its rows, in scratch memory or for keeps. They are in order unless `isInOrder` says otherwise. */
  run(needsOrder: boolean): [part: Part, isInOrder: boolean] {
    const { version, given, filters } = this;
    let { lead } = this;
    for (const filter of given ? [] : filters) {
      const scans = lead ? lead.part.size * SCANS_PER_VISIT : version.size;
      if (lead && lead.part.size <= sizes.bucket) break;
      const part = filter.find?.(scans / (needsOrder ? SCANS_PER_SORT : SCANS_PER_VISIT));
      if (part !== undefined) lead = { filter, part };
    }
    const others = filters.filter((filter) => filter !== lead?.filter);
    const passed = passingAll(others, lead?.part ?? given ?? version.stretch);
    if (lead === this.lead) return [lead || given ? passed : version.liveRows(passed), true];
    return needsOrder ? [partOf(sortedRows(passed)), true] : [passed, false];
  }

  /**
   * A few of its rows, in order, among which are the `wanted` first by `field` after `bound` and all that
   * equal `bound`. It walks the field's order from the bound, and gives up once a scan would be faster.
   */
  shortlist(
    field: Field,
    { descending, missingFirst }: Direction,
    wanted: number,
    bound?: number,
  ): Part | undefined {
    const { version, filters, lead } = this;
    const budget = lead?.part.size ?? version.size / SCANS_PER_VISIT;
    const expected = (wanted + 4) / filters.reduce((share, filter) => share * filter.share, 1);
    const order = this.given || expected > budget / 2 ? undefined : field.ordered();
    if (order === undefined) return undefined;
    const hasMissing = order.size < version.size;
    if (hasMissing && missingFirst && bound === undefined) return undefined;
    const [low, high] = descending
      ? [-Infinity, bound ?? Infinity]
      : [bound ?? -Infinity, Infinity];
    const first = descending ? order.bucketOf(high, Infinity) : order.bucketOf(low, -1);
    const most = descending ? first + 1 : order.bucketCount - first;
    for (let buckets = 1 + Math.round((2 * expected) / sizes.bucket); ; buckets *= 3) {
      const span = Math.min(buckets, most);
      const [from, to] = descending ? [first - span + 1, first] : [first, first + span - 1];
      const found = order.rowsIn(from, to, low, high, budget);
      if (found === undefined) return undefined;
      const passed = passingAll(filters, found);
      if (span === most)
        return hasMissing && !missingFirst ? undefined : partOf(sortedRows(passed));
      // Rows that tie with the edge may go on in the next bucket.
      const edge = order.lowerBoundOf(descending ? from : to + 1);
      const numbers = numbersIn(field.numbers as Snapshot<number>, passed);
      const keys = scratch.float64(passed.size);
      let count = 0;
      for (let i = 0; i < passed.size; i++)
        if (numbers[i] !== bound && numbers[i] !== edge) keys[count++] = numbers[i];
      if (count < wanted) continue;
      const cutoff = kernels.selectNumbers(keys, count, wanted - 1, descending).key;
      const rows = passed.rows as Uint32Array;
      count = 0;
      for (let i = 0; i < passed.size; i++)
        if (descending ? numbers[i] >= cutoff : numbers[i] <= cutoff) rows[count++] = rows[i];
      return partOf(sortedRows(partOf(rows, count)));
    }
  }
}
