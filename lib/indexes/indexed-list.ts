import { scratch } from '../engine/scratch.js';
import { Unbuilt } from '../storage/chunked-list.js';
import { gathered, IndexedRows } from './indexed-rows.js';
import { IndexedStorage } from './indexed-storage.js';
import type { Table } from './table.js';

/** Finds which of `count` rows pass, as positions in scratch memory. It cannot fail. */
export type Filter = (
  rows: Uint32Array | undefined,
  count: number,
) => { positions: Uint32Array; count: number };

/** Keeping more rows than this takes fresh memory, which costs more than finding them again. */
const MAX_KEPT_AT_ONCE = 16_384;
const MAX_UNKEPT_USES = 3;

/** A list that is some rows of a table. Its elements are gathered only when someone reads them. */
export class IndexedList<V> extends Unbuilt<V> {
  /** How many of the rows pass the filters, once that is known. */
  private passing: number | undefined = undefined;
  private uses = 0;

  constructor(
    readonly table: Table<V>,
    readonly paths: readonly string[],
    /** `undefined` for the table's first `count` rows, in order. Nothing writes to it. */
    private rows: Uint32Array | undefined,
    private count: number,
    /** What the rows must still pass. */
    private filters: readonly Filter[] = [],
  ) {
    super();
  }

  /** The rows before the filters. */
  candidates(method: string): IndexedRows<V> {
    return new IndexedRows(this.table, this.paths, this.rows, this.count, method);
  }

  /** Those of its rows that are among `rows`, a part of its candidates, and pass `filters` too. */
  narrowed(filters: readonly Filter[], rows = this.rows): IndexedList<V> {
    const count = rows === undefined || rows === this.rows ? this.count : rows.length;
    return new IndexedList(this.table, this.paths, rows, count, [...this.filters, ...filters]);
  }

  /** Its rows. Unless they are to be `kept`, they may be in scratch memory, which the caller gives back. */
  open(method: string, kept = false): IndexedRows<V> {
    let { rows, count } = this;
    if (this.filters.length === 0) return this.candidates(method);
    const mark = scratch.mark();
    for (const filter of this.filters) {
      const passed = filter(rows, count);
      count = passed.count;
      rows = rows === undefined ? passed.positions : gathered(rows, passed.positions, count);
    }
    this.passing = count;
    if (!kept && count > MAX_KEPT_AT_ONCE && ++this.uses <= MAX_UNKEPT_USES)
      return new IndexedRows(this.table, this.paths, rows, count, method);
    [this.rows, this.count, this.filters] = [rows?.slice(0, count), count, []];
    scratch.release(mark);
    return this.candidates(method);
  }

  sizeOf(): number {
    return this.filters.length === 0
      ? this.count
      : (this.passing ?? this.briefly(({ size }) => size));
  }

  build(_: number, from: number, to: number): V[] {
    return this.briefly((rows) => rows.toArray(from, to));
  }

  override cut(_: number, from: number, to: number): IndexedList<V> {
    return this.briefly((all) => {
      const { rows } = all;
      if (rows !== undefined)
        return all.listOf(rows === this.rows ? rows.subarray(from, to) : rows.slice(from, to));
      if (from === 0) return new IndexedList(this.table, this.paths, undefined, to);
      const stretch = new Uint32Array(to - from);
      for (let i = 0; i < stretch.length; i++) stretch[i] = from + i;
      return all.listOf(stretch);
    });
  }

  override finish(): IndexedStorage<V> {
    const rows = this.open('indexedOn', true);
    return this.isWhole
      ? new IndexedStorage(this.table.lend() as V[], this.paths, this, 'exposed')
      : new IndexedStorage(rows.toArray(), this.paths, this);
  }

  /** Whether it is all of the table, in order, so that adding to one adds to the other. */
  get isWhole(): boolean {
    return (
      this.rows === undefined &&
      this.filters.length === 0 &&
      this.count === this.table.elements.length
    );
  }

  private briefly<R>(use: (rows: IndexedRows<V>) => R): R {
    const mark = scratch.mark();
    try {
      return use(this.open('where'));
    } finally {
      scratch.release(mark);
    }
  }
}
