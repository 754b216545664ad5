// The two ends of an index: what a storage holds, and the lazy list that its queries return.
import type { Narrowable, Narrowed } from '../algorithms/known-keys.js';
import type { KeyCondition } from '../algorithms/where.js';
import { scratch } from '../engine/scratch.js';
import { LazyList, type Index } from '../storage/contents.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import { gathered } from './buffers.js';
import { filterFor, type Filter } from './filters.js';
import { IndexedRows } from './indexed-rows.js';
import { Table } from './table.js';

/** An append extends the table. After any other write, the next query starts a new one. */
export class ListIndex<V> implements Index<V> {
  constructor(
    readonly paths: readonly string[],
    /** The storage's first elements, or all of them. */
    private list?: IndexedList<V>,
  ) {}

  get isCurrent(): boolean {
    return this.list !== undefined;
  }

  listOf(storage: Storage<V, unknown>): IndexedList<V> {
    const { list } = this;
    if (list?.size === storage.size) return list;
    storage.closeGaps();
    const elements = storage.snapshot();
    const table = list?.isWholeTable ? list.table : new Table(elements);
    table.elements = elements;
    return (this.list = new IndexedList(table, this.paths, undefined, elements.size));
  }

  willChange(): void {
    this.list = undefined;
  }

  copy(hasSameElements: boolean): ListIndex<V> {
    return new ListIndex(this.paths, hasSameElements ? this.list : undefined);
  }
}

/** Keeping more rows than this takes fresh memory, which costs more than finding them again a few times. */
const MAX_KEPT_AT_ONCE = 16_384;
const MAX_UNKEPT_USES = 3;

/** Some rows of a table. Their elements are gathered only when someone reads them. */
export class IndexedList<V> extends LazyList<V> implements Narrowable<V> {
  override readonly index: ListIndex<V>;
  /** How many of the candidates pass the filters, once that is known. */
  private passing: number | undefined = undefined;
  private uses = 0;

  constructor(
    readonly table: Table<V>,
    readonly paths: readonly string[],
    /** `undefined` for the table's first `count` rows, in order. Nothing writes to it. */
    private candidates: Uint32Array | undefined,
    private count: number,
    /** What the candidates must still pass. */
    private filters: readonly Filter[] = [],
  ) {
    super();
    this.index = new ListIndex(paths, this);
  }

  get size(): number {
    if (this.filters.length === 0) return this.count;
    return this.passing ?? this.withRowsInScratch(({ size }) => size);
  }

  /** Whether it is all of the table, in order, so that appending to one appends to the other. */
  get isWholeTable(): boolean {
    return !this.candidates && this.filters.length === 0 && this.count === this.table.elements.size;
  }

  /** Another list of the same table, which takes over `rows`. */
  withRows(rows: Uint32Array): IndexedList<V> {
    return new IndexedList(this.table, this.paths, rows, rows.length);
  }

  narrowedBy(conditions: readonly KeyCondition[]): Narrowed<V> {
    let { candidates, count } = this;
    const filters = [...this.filters];
    const others: KeyCondition[] = [];
    for (const condition of conditions) {
      const field = new IndexedRows(this, candidates, count, 'where').fieldOf(condition.keyOf);
      const found = field && filterFor(field, condition);
      if (found === undefined) others.push(condition);
      else if (typeof found === 'function') filters.push(found);
      else [candidates, count] = [found, found.length];
    }
    return [new IndexedList(this.table, this.paths, candidates, count, filters), others];
  }

  override rows(method: string, isKept: boolean): IndexedRows<V> {
    let { candidates: rows, count } = this;
    if (this.filters.length === 0) return new IndexedRows(this, rows, count, method);
    const mark = scratch.mark();
    for (const filter of this.filters) {
      const passed = filter(rows, count);
      count = passed.count;
      rows = rows === undefined ? passed.positions : gathered(rows, passed.positions, count);
    }
    this.passing = count;
    if (isKept || count <= MAX_KEPT_AT_ONCE || ++this.uses > MAX_UNKEPT_USES) {
      [this.candidates, this.count, this.filters] = [(rows = rows?.slice(0, count)), count, []];
      scratch.release(mark);
    }
    return new IndexedRows(this, rows, count, method);
  }

  toArray(start: number, end: number): V[] {
    return this.withRowsInScratch((rows) => rows.toArray(start, end));
  }

  override cut(start: number, end: number): IndexedList<V> {
    return this.withRowsInScratch(({ rows }) => {
      if (rows !== undefined)
        return this.withRows(
          rows === this.candidates ? rows.subarray(start, end) : rows.slice(start, end),
        );
      if (start === 0) return new IndexedList(this.table, this.paths, undefined, end);
      const stretch = new Uint32Array(end - start);
      for (let i = 0; i < stretch.length; i++) stretch[i] = start + i;
      return this.withRows(stretch);
    });
  }

  override materialize(): ListStorage<V> {
    const storage = new ListStorage(this.rows('indexedOn', true).toArray());
    storage.index = this.index.copy(true);
    return storage;
  }

  private withRowsInScratch<R>(use: (rows: IndexedRows<V>) => R): R {
    const mark = scratch.mark();
    try {
      return use(this.rows('where', false));
    } finally {
      scratch.release(mark);
    }
  }
}
