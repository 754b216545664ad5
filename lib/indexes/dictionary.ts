import { KeyIds } from '../rules/key-ids.js';
import { countBelow, resized, withRoom } from './buffers.js';

const METHOD = 'indexedOn';

const NONE = new Uint32Array(0);

/**
 * A code for each row of a column: the id of its value among the distinct ones, in order of first
 * appearance. Rows are only ever added, so a reader may keep using an array that it has taken.
 */
export class Dictionary {
  readonly distinct: KeyIds;
  size = 0;
  codes: Uint32Array = NONE;
  /** For each code, its first row and how many rows have it. */
  firsts: Uint32Array = NONE;
  counts: Uint32Array = NONE;
  /** A number for each code that orders as its value does, NaN for a missing one. A sort keeps it here. */
  ranks: Float64Array | 'unorderable' | undefined = undefined;
  private reserved = 0;
  private postings: Postings | undefined = undefined;

  constructor(expected: number) {
    this.distinct = new KeyIds(METHOD, expected);
  }

  get count(): number {
    return this.distinct.keys.length;
  }

  reserve(size: number): void {
    if (size === this.reserved) return;
    this.distinct.restartGuard();
    this.codes = withRoom(this.codes, this.size, size);
    this.reserved = size;
  }

  /** Returns the first value with the same code. */
  add(value: unknown): unknown {
    const { count } = this;
    if (count === this.firsts.length) this.grow(count);
    const code = (this.codes[this.size] = this.distinct.idOf(value));
    if (code === count) this.firsts[code] = this.size;
    this.counts[code]++;
    this.size++;
    return this.distinct.keys[code];
  }

  /** The rows below `size` that have `code`, in order. Nothing may write to them. */
  rowsWith(code: number, size: number): Uint32Array {
    if (code < 0) return NONE;
    if (this.postings === undefined || this.postings.isOutgrownBy(this.size))
      this.postings = new Postings(this);
    const rows = this.postings.rowsWith(code, this);
    return size === this.size ? rows : rows.subarray(0, countBelow(rows, rows.length, size));
  }

  private grow(count: number): void {
    const length = count + (count >> 1) + 8;
    this.counts = resized(Uint32Array, this.counts, count, length);
    this.firsts = resized(Uint32Array, this.firsts, count, length);
  }
}

/** The rows of each code, side by side. Rows that came later wait in a list for their code. */
class Postings {
  private readonly rows: Uint32Array;
  private readonly ends: Uint32Array;
  private readonly later = new Map<number, number[]>();
  private size: number;

  constructor({ size, count, codes, counts }: Dictionary) {
    const rows = (this.rows = resized(Uint32Array, NONE, 0, size));
    const ends = (this.ends = resized(Uint32Array, NONE, 0, count));
    for (let code = 1; code < count; code++) ends[code] = ends[code - 1] + counts[code - 1];
    for (let row = 0; row < size; row++) rows[ends[codes[row]]++] = row;
    this.size = size;
  }

  isOutgrownBy(size: number): boolean {
    return size > 1.125 * this.rows.length + 16;
  }

  rowsWith(code: number, { size, codes }: Dictionary): Uint32Array {
    const { ends, later } = this;
    for (; this.size < size; this.size++) {
      const waiting = later.get(codes[this.size]);
      if (waiting === undefined) later.set(codes[this.size], [this.size]);
      else waiting.push(this.size);
    }
    const earlier =
      code < ends.length ? this.rows.subarray(code && ends[code - 1], ends[code]) : NONE;
    const waiting = later.get(code);
    if (waiting === undefined) return earlier;
    const all = resized(Uint32Array, earlier, earlier.length, earlier.length + waiting.length);
    all.set(waiting, earlier.length);
    return all;
  }
}
