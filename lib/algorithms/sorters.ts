// The two kinds of sort that can wait: one whose keys have been read, and one whose keys are in an index.
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { giveBack, takeNumbers } from '../engine/spare-numbers.js';
import type { Criterion } from '../rules/comparators.js';
import { plainAscending, type Ordering } from '../rules/order.js';
import { copyToArray } from '../storage/arrays.js';
import { inChunks, isWorthChunking } from '../storage/chunked-list.js';
import type { Contents, LazyList } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import type { Snapshot } from '../storage/snapshot.js';
import { View, viewOf } from '../storage/view.js';
import { isString } from '../support/kinds.js';
import { labelled } from '../support/template.js';
import { blocking, Done, run, type Driver } from './driver.js';
import { keysAfter } from './group.js';
import { Keys, keysOf } from './keys.js';
import { shortlisted } from './known-keys.js';
import {
  leadingPositions,
  levelOfKeys,
  levelOfList,
  levelOfNumbers,
  levelsIn,
  type Level,
} from './leading.js';
import { PendingSort, type Sorter } from './pending-sort.js';
import { groupsToRank, orderList, orderRows, orderText, ranksOfGroups, reordered } from './sort.js';

/** The blocking driver, with numbers that outlast the call. */
const keeping: Driver = { ...blocking, memory: { ...scratch, float64: takeNumbers } };

/** A leading string key with no more distinct values than this is kept as their ranks. */
const MAX_RANKED = 8192;
/** The garbage collector would move the chunks of a longer copy while it is sorted. */
const MAX_CHUNKED_COPY = 2 ** 18;

/** Reads the keys of `rows` now. It also sorts them now, unless that can neither throw nor depend on a later change. */
export function sortedLater<V, K>(
  rows: Rows<V, K>,
  indexed: LazyList<V> | undefined,
  criteria: readonly Criterion<V, K>[],
): Contents<V, K> {
  const { size, method } = rows;
  const levels = criteria.map((criterion, depth) =>
    keptLevel(rows, criterion, depth < criteria.length - 1),
  );
  const kinds = levels.map(({ list }) => (list ? kindOf(list) : 'numbers'));
  const isText = kinds.at(-1) === 'text';
  if (kinds.includes('other')) return rows.pick(orderOf(levels, size, method, isText), 0, size);
  return new PendingSort(new SorterOfKeys(rows, levels, indexed, isText));
}

/** The same for a short list and one key. Only strings take long enough to be worth the wait. */
export function sortedLaterIfText<V, K>(
  rows: Rows<V, K>,
  { selector, ordering }: Criterion<V, K>,
): Contents<V, K> {
  const { size, method } = rows;
  const keys = keysOf(rows, selector);
  if (keys.areNumbers)
    return rows.pick(kernels.orderNumbers(keys.numbers, size, ordering), 0, size);
  const list = run(keys.all()) as unknown[];
  if (kindOf(list) === 'text')
    return new PendingSort(new SorterOfKeys(rows, [levelOfList(ordering, list)], undefined, true));
  return rows.pick(run(orderList(blocking, list, ordering, method)), 0, size);
}

function kindOf(keys: readonly unknown[]): 'text' | 'text with gaps' | 'other' {
  let hasGaps = false;
  for (let i = 0; i < keys.length; i++) {
    if (typeof keys[i] === 'string') continue;
    if (keys[i] !== undefined && keys[i] !== null) return 'other';
    hasGaps = true;
  }
  return hasGaps ? 'text with gaps' : 'text';
}

function keptLevel<V, K>(
  rows: Rows<V, K>,
  { selector, ordering }: Criterion<V, K>,
  isLeading: boolean,
): Level {
  const keys = new Keys(keeping, rows, selector);
  keys.readNumbers(0, rows.size);
  const level =
    isLeading && isString(keys.nonNumber)
      ? levelOfRanks(keys, ordering)
      : levelOfKeys(keys, ordering);
  if (level.numbers === undefined) giveBack(keys.numbers);
  return level;
}

/** A leading key repeats, and grouping the keys as they come spares an array of them all. */
function levelOfRanks<V, K>(keys: Keys<V, K>, ordering: Ordering): Level {
  const { size } = keys.rows;
  const grouper = run(
    groupsToRank(
      keys,
      ordering,
      (_, begun) => (
        keys.group(begun, size, Math.min(MAX_RANKED, 1 + (size >> 2))),
        new Done(begun)
      ),
    ),
  );
  if (grouper.reached < size) return levelOfList(ordering, run(keysAfter(keys, grouper)));
  return levelOfNumbers(plainAscending, run(ranksOfGroups(keys, ordering, grouper, keys.numbers)));
}

/** `isText` if the last level has only strings. It leaves the keys as they are, so that a sort that fails can run again. */
export function orderOf(
  levels: readonly Level[],
  size: number,
  method: string,
  isText: boolean,
): Uint32Array {
  if (levels.slice(0, -1).some(({ list }) => list)) {
    const criteria = levels.map(
      ({ ordering, numbers, list = numbers }): Criterion<unknown, number> => {
        const selector = labelled(
          numbers ? 'numbers' : 'keys',
          (_: unknown, i: number) => (list as unknown[])[i],
        );
        return { method, ordering, selector };
      },
    );
    return run(
      orderRows(
        blocking,
        viewOf<unknown, number>(scratch.uint32(size).subarray(0, size), method),
        criteria,
      ),
    );
  }
  const { numbers, list = [], ordering } = levels[levels.length - 1];
  const positions = numbers
    ? kernels.orderNumbers(numbers as Float64Array, size, ordering)
    : isText && !ordering.foldText
      ? run(orderText(blocking, list as string[], ordering))
      : run(orderList(blocking, ordering.foldText ? list.slice() : list, ordering, method));
  for (let depth = levels.length - 2; depth >= 0; depth--)
    run(
      reordered(
        blocking,
        positions,
        size,
        levels[depth].numbers as Float64Array,
        levels[depth].ordering,
      ),
    );
  return positions;
}

class SorterOfKeys<V, K> implements Sorter<V> {
  readonly size: number;
  readonly isKeyed: boolean;
  readonly indexed: LazyList<V> | undefined;
  private readonly method: string;
  /** The elements as they were: a snapshot, or rows that nothing can write to. */
  private readonly source: Snapshot<V> | Rows<V, number>;

  constructor(
    rows: Rows<V, K>,
    private readonly levels: readonly Level[],
    indexed: LazyList<V> | undefined,
    private readonly isText: boolean,
  ) {
    const { size, method } = rows;
    [this.size, this.isKeyed, this.method] = [size, rows.isKeyed, method];
    this.indexed = indexed;
    if (indexed) this.source = indexed.rows?.(method, true) as Rows<V, number>;
    else if (!(rows instanceof View)) this.source = rows as unknown as Rows<V, number>;
    else if (!rows.storage.isBorrowed) this.source = (rows as View<V, K>).storage.snapshot();
    else {
      const copy = (start: number, end: number): V[] =>
        copyToArray((rows as View<V, K>).values, start, end, method);
      this.source =
        isWorthChunking(size) && size <= MAX_CHUNKED_COPY
          ? inChunks(size, copy).rows(method)
          : viewOf(copy(0, size), method);
    }
  }

  first(count: number): Contents<V, number> {
    const { levels, size, method } = this;
    return this.rows().pick(leadingPositions(levels, size, count, method).positions, 0, count);
  }

  all(): Contents<V, number> {
    const { levels, size, method, source } = this;
    const sorted = this.rows().pick(orderOf(levels, size, method, this.isText), 0, size);
    if ('log' in source) source.close();
    for (const { numbers } of levels) if (numbers) giveBack(numbers as Float64Array);
    return sorted;
  }

  private rows(): Rows<V, number> {
    const { source, size, method } = this;
    if (!('log' in source)) return source;
    const { values, keys } = source.log;
    if (source.isDirect && values.length === size)
      return viewOf(values, method, keys as number[] | undefined);
    return viewOf(source.toArray(0, size), method, keys && source.toArray<number>(0, size, 'keys'));
  }
}

/** The rows of a list whose index has all the keys of `criteria`. */
export class SorterOfIndex<V> implements Sorter<V> {
  readonly isKeyed: boolean;

  constructor(
    readonly indexed: LazyList<V>,
    private readonly criteria: readonly Criterion<V, number>[],
    private readonly method: string,
  ) {
    this.isKeyed = indexed.isKeyed === true;
  }

  get size(): number {
    return this.indexed.size;
  }

  first(count: number): Contents<V, number> {
    const { indexed, criteria, method } = this;
    return this.picked(
      shortlisted(indexed, criteria, count) ?? indexed,
      count,
      (rows) => leadingPositions(levelsIn(rows, criteria), rows.size, count, method).positions,
    );
  }

  all(): Contents<V, number> {
    return this.picked(this.indexed, Infinity, (rows) =>
      run(orderRows(blocking, rows, this.criteria)),
    );
  }

  private picked(
    list: LazyList<V>,
    count: number,
    order: (rows: Rows<V, number>) => Uint32Array,
  ): Contents<V, number> {
    const rows = list.rows?.(this.method, false) as Rows<V, number>;
    try {
      return rows.pick(order(rows), 0, Math.min(count, rows.size));
    } finally {
      rows.close();
    }
  }
}
