import { firstNotBelow, NO_ROWS, resized, withRoom } from './buffers.js';

/** Writes each live row to `rows[next[code]++]`, in order, for each code that it has. */
export type Scatter = (next: Uint32Array, rows: Uint32Array) => void;

interface Edited {
  rows: Uint32Array;
  /** Each entry puts its row into `rows`, or takes it out again. */
  toggled: number[];
}

/**
 * How many rows have each code, and from the first look-up on, which rows. A write only notes its change,
 * and the next look-up of that code, or a pile of changes, applies it, so a write's time does not depend on a list's length.
 */
export class Postings {
  counts: Uint32Array = NO_ROWS;
  /** How many codes some row has. */
  codesInUse = 0;
  /** The sum of `counts`. */
  size = 0;
  /** The rows of each code side by side, and where each code's rows end. */
  private lists: { readonly rows: Uint32Array; readonly ends: Uint32Array } | undefined = undefined;
  private edited: Map<number, Edited> | undefined = undefined;

  countOf(code: number): number {
    return code >= 0 && code < this.counts.length ? this.counts[code] : 0;
  }

  add(code: number, row: number): void {
    if (code >= this.counts.length) this.counts = withRoom(this.counts, code + 1);
    if (this.counts[code]++ === 0) this.codesInUse++;
    this.size++;
    if (this.lists !== undefined) this.toggle(code, row);
  }

  remove(code: number, row: number): void {
    if (--this.counts[code] === 0) this.codesInUse--;
    this.size--;
    if (this.lists !== undefined) this.toggle(code, row);
  }

  /** The rows that have `code`, in order. The array never changes. */
  rowsWith(code: number, scatter: Scatter): Uint32Array {
    if (this.countOf(code) === 0) return NO_ROWS;
    if (this.lists === undefined) this.build(scatter);
    const edited = this.edited?.get(code);
    return edited === undefined ? this.listed(code) : this.merged(code, edited);
  }

  private merged(code: number, edited: Edited): Uint32Array {
    if (edited.toggled.length === 0) return edited.rows;
    const toggled = new Uint32Array(edited.toggled).sort();
    edited.toggled = [];
    return (edited.rows = withToggled(edited.rows, toggled, this.counts[code]));
  }

  private build(scatter: Scatter): void {
    const { counts, size } = this;
    const [rows, ends] = [resized(Uint32Array, size), resized(Uint32Array, counts.length)];
    for (let code = 1; code < ends.length; code++) ends[code] = ends[code - 1] + counts[code - 1];
    scatter(ends, rows);
    this.lists = { rows, ends };
  }

  private listed(code: number): Uint32Array {
    const { lists } = this;
    if (lists === undefined || code >= lists.ends.length) return NO_ROWS;
    return lists.rows.subarray(code && lists.ends[code - 1], lists.ends[code]);
  }

  private toggle(code: number, row: number): void {
    const edited = (this.edited ??= new Map<number, Edited>());
    const list = edited.get(code);
    if (list === undefined) edited.set(code, { rows: this.listed(code), toggled: [row] });
    else if (list.toggled.push(row) > 32 + (list.rows.length >> 3)) this.merged(code, list);
    // With many codes, building the lists again takes less memory, and by now little time for each write.
    if (edited.size > 256 + (this.size >> 5)) this.lists = this.edited = undefined;
  }
}

/** Both arrays are in order, and the result has `count` rows. */
function withToggled(rows: Uint32Array, toggled: Uint32Array, count: number): Uint32Array {
  const merged = resized(Uint32Array, count);
  let [from, to] = [0, 0];
  for (let i = 0; i < toggled.length; i++) {
    const row = toggled[i];
    if (i + 1 < toggled.length && toggled[i + 1] === row) {
      i++;
      continue;
    }
    const place = firstNotBelow(rows, row, from);
    if (place > from) merged.set(rows.subarray(from, place), to);
    to += place - from;
    from = place;
    if (place < rows.length && rows[place] === row) from++;
    else merged[to++] = row;
  }
  merged.set(rows.subarray(from), to);
  return merged;
}
