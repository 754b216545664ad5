// The elements of the arrays and Sets in a column, for `contains`.
import type { Snapshot } from '../storage/snapshot.js';
import { resized, withRoom } from './buffers.js';
import { Cells } from './cells.js';
import { Dictionary } from './dictionary.js';
import { rowAt, stretchOf, type Part } from './part.js';
import { Postings } from './postings.js';

/** A column's items at one version. */
export interface Itemised {
  readonly offsets: Snapshot<number>;
  readonly pool: Uint32Array;
  readonly dictionary: Dictionary;
}

/** A longer list is checked for repeats with a Set. */
const MAX_SEARCHED = 16;

/** Each row has an offset into `pool`, which holds a count there and then that many distinct codes. */
export class Items {
  readonly postings = new Postings();
  /** It is only appended to, so a version can keep reading it. Offset 0 is the empty list. */
  private pool: Uint32Array = new Uint32Array(1);
  private poolSize = 1;

  private constructor(
    private offsets: Cells<number>,
    readonly dictionary: Dictionary,
  ) {}

  static withRoomFor(rows: number): Items {
    return new Items(Cells.ofNumbers(Uint32Array, rows), new Dictionary(rows));
  }

  static copyOf({ offsets, pool, dictionary }: Itemised, part: Part): Items {
    const items = new Items(Cells.copyOf(offsets, part), dictionary);
    items.repack(pool);
    for (let row = 0; row < part.size; row++) items.post(row);
    return items;
  }

  now(): Itemised {
    return { offsets: this.offsets.snapshot(), pool: this.pool, dictionary: this.dictionary };
  }

  put(row: number, items: readonly unknown[] | undefined, isNew: boolean): void {
    const count = items === undefined ? 0 : this.stage(items);
    if (!isNew && this.holdsStaged(row, count)) return;
    if (!isNew) this.unpost(row);
    this.offsets.set(row, count && this.poolSize);
    if (count > 0) this.poolSize += 1 + count;
    this.post(row);
    const { offsets, pool, poolSize, postings } = this;
    if (poolSize <= 2 * (postings.size + offsets.used) + 64) return;
    this.offsets = Cells.copyOf(offsets.snapshot(), stretchOf(0, offsets.used));
    this.repack(pool);
  }

  remove(row: number): void {
    this.unpost(row);
    this.offsets.set(row, 0);
  }

  rowsWith(code: number, version: { liveRows(): Part }): Uint32Array {
    return this.postings.rowsWith(code, (next, rows) => {
      const [part, { values }, { pool }] = [version.liveRows(), this.offsets, this];
      for (let i = 0; i < part.size; i++) {
        const row = rowAt(part, i);
        for (let at = values[row], left = pool[at]; left > 0; left--)
          rows[next[pool[++at]]++] = row;
      }
    });
  }

  /** Writes the list just past the pool's end, and returns its count. */
  private stage(items: readonly unknown[]): number {
    const at = this.poolSize;
    const pool = (this.pool = withRoom(this.pool, at + 1 + items.length));
    const seen = items.length > MAX_SEARCHED ? new Set<number>() : undefined;
    let count = 0;
    for (let i = 0; i < items.length; i++) {
      const code = (pool[at + 1 + count] = this.dictionary.idOf(items[i]));
      if (seen ? seen.size < seen.add(code).size : pool.indexOf(code, at + 1) > at + count) count++;
    }
    return (pool[at] = count);
  }

  private holdsStaged(row: number, count: number): boolean {
    const { pool, poolSize } = this;
    const at = this.offsets.values[row];
    if (pool[at] !== count) return false;
    for (let i = 1; i <= count; i++) if (pool[at + i] !== pool[poolSize + i]) return false;
    return true;
  }

  private post(row: number): void {
    const { pool, postings } = this;
    for (let at = this.offsets.values[row], left = pool[at]; left > 0; left--)
      postings.add(pool[++at], row);
  }

  private unpost(row: number): void {
    const { pool, postings } = this;
    for (let at = this.offsets.values[row], left = pool[at]; left > 0; left--)
      postings.remove(pool[++at], row);
  }

  /** Moves the lists from `old` to a new pool. No snapshot may have seen the offsets yet. */
  private repack(old: Uint32Array): void {
    const { values, used } = this.offsets;
    let size = 1;
    for (let row = 0; row < used; row++) size += values[row] && 1 + old[values[row]];
    const pool = (this.pool = resized(Uint32Array, size + (size >> 2)));
    this.poolSize = size;
    for (let row = 0, to = 1; row < used; row++) {
      let from = values[row];
      if (from === 0) continue;
      values[row] = to;
      for (const end = from + old[from]; from <= end;) pool[to++] = old[from++];
    }
  }
}
