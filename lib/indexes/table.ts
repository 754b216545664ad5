import { keyGeneration } from '../rules/defined-keys.js';
import { Cells } from './cells.js';
import { Column } from './column.js';
import { Version } from './version.js';

/**
 * The elements of one collection and the columns of their fields. A row keeps its number for as long as the
 * table lasts, and a removal only marks it as dead.
 */
export class Table<V> {
  /** The live rows lie in `start…end`, among `dead` others. */
  start = 0;
  end: number;
  dead = 0;
  /** 1 for a live row and 0 for a dead one. It is made at the first removal between live rows. */
  live: Cells<number> | undefined = undefined;
  readonly generation = keyGeneration();
  private version: Version<V> | undefined = undefined;

  constructor(
    readonly paths: readonly string[],
    readonly columns: Column[],
    readonly elements: Cells<V>,
    readonly keys: Cells<unknown> | undefined,
  ) {
    this.end = elements.used;
  }

  get size(): number {
    return this.end - this.start - this.dead;
  }

  /** Whether a copy of its live rows would free enough to be worth its time. */
  get isWasteful(): boolean {
    const { size, columns } = this;
    if (this.elements.used - size > (size >> 1) + 32) return true;
    for (const column of columns) if (column.isWastefulFor(size)) return true;
    return false;
  }

  /** The table as it is now, whatever is written later. */
  now(): Version<V> {
    return (this.version ??= new Version(this));
  }

  /** `entries` holds the element at `at`, and its readings after it. The row `end` is a new one. */
  put(row: number, key: unknown, entries: readonly unknown[], at: number): void {
    this.retire();
    const { columns } = this;
    const isNew = row === this.end;
    if (this.elements.used === 0) this.startColumns(entries, at);
    for (let i = 0; i < columns.length; i++) columns[i].put(row, entries[at + 1 + i], isNew);
    this.elements.set(row, entries[at] as V);
    if (!isNew) return;
    this.keys?.set(row, key);
    this.live?.set(row, 1);
    this.end++;
  }

  remove(row: number): void {
    this.retire();
    for (const column of this.columns) column.remove(row);
    this.elements.set(row, undefined as V);
    this.keys?.set(row, undefined);
    if (row === this.start) {
      for (this.start++; this.isDead(this.start); this.dead--) this.start++;
    } else if (row === this.end - 1) {
      for (this.end--; this.isDead(this.end - 1); this.dead--) this.end--;
    } else {
      (this.live ??= this.allLive()).set(row, 0);
      this.dead++;
    }
  }

  /** Ends the current version. */
  retire(): void {
    if (this.version === undefined) return;
    this.version.isCurrent = false;
    this.version = undefined;
  }

  private isDead(row: number): boolean {
    return this.dead > 0 && this.live?.values[row] === 0;
  }

  private allLive(): Cells<number> {
    const live = Cells.ofNumbers(Uint32Array, this.end);
    (live.values as Uint32Array).fill(1, 0, (live.used = this.end));
    return live;
  }

  /** The first row shows which form suits each column. */
  private startColumns(entries: readonly unknown[], at: number): void {
    for (let i = 0; i < this.columns.length; i++) {
      const column = (this.columns[i] = Column.suiting([entries[at + 1 + i]], 0));
      column.codes?.dictionary.dropGuard();
      column.items?.dictionary.dropGuard();
    }
  }
}
