// The two kinds of sort that can wait: one whose keys have been read, and one whose keys are in an index.
import { withHugePages } from '../engine/huge-pages.js';
import { kernels } from '../engine/engine.js';
import type { Criterion } from '../rules/comparators.js';
import { identity } from '../rules/selectors.js';
import { copyToArray } from '../storage/arrays.js';
import { inChunks, isWorthChunking } from '../storage/chunked-list.js';
import type { Contents, LazyList } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import type { Snapshot } from '../storage/snapshot.js';
import { View, viewOf } from '../storage/view.js';
import { labelled } from '../support/template.js';
import { blocking, run } from './driver.js';
import { shortlisted } from './known-keys.js';
import { leadingPositions, levelOfNumbers, levelsIn, readLevel, type Level } from './leading.js';
import { PendingSort, type Sorter } from './pending-sort.js';
import { orderRows } from './sort.js';

/** Reads the keys of `rows` now. It also sorts them now, unless that can neither throw nor depend on a later change. */
export function sortedLater<V, K>(
  rows: Rows<V, K>,
  indexed: LazyList<V> | undefined,
  criteria: readonly Criterion<V, K>[],
  isLong = true,
): Contents<V, K> {
  const { size, method } = rows;
  const levels = criteria.map((criterion) => readLevel(rows, criterion));
  // A short sort of numbers is over too soon to be worth the wait.
  if (!levels.every(({ list }) => list?.every(isTextOrAbsent) ?? isLong))
    return rows.pick(orderOf(levels, size, method), 0, size);
  return new PendingSort(
    new SorterOfKeys(
      rows,
      levels.map((level) => outsideScratch(level, size)),
      indexed,
    ),
  );
}

const isTextOrAbsent = (key: unknown): boolean =>
  typeof key === 'string' || key === undefined || key === null;

function outsideScratch(level: Level, size: number): Level {
  if (level.numbers === undefined) return level;
  const numbers = withHugePages(new Float64Array(size));
  numbers.set(level.numbers.subarray(0, size));
  return levelOfNumbers(level.ordering, numbers);
}

function orderOf(levels: readonly Level[], size: number, method: string): Uint32Array {
  const [{ numbers, list, ordering }] = levels;
  if (numbers && levels.length === 1)
    return kernels.orderNumbers(numbers as Float64Array, size, ordering);
  const criteria = levels.map(({ ordering, numbers, list }, depth): Criterion<unknown, number> => {
    if (depth === 0) return { method, ordering, selector: identity };
    const selector = numbers
      ? labelled('level of numbers', (_: unknown, i: number) => numbers[i])
      : labelled('level', (_: unknown, i: number) => (list as unknown[])[i]);
    return { method, ordering, selector };
  });
  return run(
    orderRows(
      blocking,
      viewOf<unknown, number>(list ?? (numbers as Float64Array).subarray(0, size), method),
      criteria,
    ),
  );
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
      this.source = isWorthChunking(size)
        ? inChunks(size, copy).rows(method)
        : viewOf(copy(0, size), method);
    }
  }

  first(count: number): Contents<V, number> {
    const { levels, size, method } = this;
    return this.rows().pick(leadingPositions(levels, size, count, method), 0, count);
  }

  all(): Contents<V, number> {
    const { levels, size, method, source } = this;
    const sorted = this.rows().pick(orderOf(levels, size, method), 0, size);
    if ('log' in source) source.close();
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
    return this.picked(shortlisted(indexed, criteria, count) ?? indexed, count, (rows) =>
      leadingPositions(levelsIn(rows, criteria), rows.size, count, method),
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
