import type { Snapshot } from '../storage/snapshot.js';
import { NO_ROWS, withRoom } from './buffers.js';
import { Cells } from './cells.js';
import { Dictionary } from './dictionary.js';
import { rowAt, type Part } from './part.js';
import { Postings } from './postings.js';

/** A column's codes at one version. */
export interface Coded {
  readonly cells: Snapshot<number>;
  readonly dictionary: Dictionary;
}

/** The code of each row's key. */
export class Codes {
  readonly postings = new Postings();
  /** Each code's first row, for as long as the codes number the keys in order of first appearance. */
  firsts: Uint32Array | undefined = undefined;

  private constructor(
    readonly cells: Cells<number>,
    readonly dictionary: Dictionary,
  ) {}

  static withRoomFor(rows: number): Codes {
    const codes = new Codes(Cells.ofNumbers(Uint32Array, rows), new Dictionary(rows));
    codes.firsts = NO_ROWS;
    return codes;
  }

  static copyOf({ cells, dictionary }: Coded, part: Part): Codes {
    const codes = new Codes(Cells.copyOf(cells, part), dictionary);
    const { values } = codes.cells;
    for (let row = 0; row < part.size; row++) codes.postings.add(values[row], row);
    return codes;
  }

  now(): Coded {
    return { cells: this.cells.snapshot(), dictionary: this.dictionary };
  }

  /** Returns the dictionary's key for the code. */
  put(row: number, key: unknown, isNew: boolean): unknown {
    const { cells, postings, dictionary } = this;
    const code = dictionary.idOf(key);
    if (isNew || cells.values[row] !== code) {
      if (!isNew) this.remove(row);
      if (this.firsts !== undefined) this.noteFirst(this.firsts, code, row);
      postings.add(code, row);
      // `set` meets arrays of every kind, which makes it slow for a first fill.
      if (row === cells.used && row < cells.size) cells.values[cells.used++] = code;
      else cells.set(row, code);
    }
    return dictionary.keys[code];
  }

  remove(row: number): void {
    this.firsts = undefined;
    this.postings.remove(this.cells.values[row], row);
  }

  /** `live` returns all the live rows. */
  rowsWith(code: number, live: () => Part): Uint32Array {
    return this.postings.rowsWith(code, (next, rows) => {
      const [part, { values }] = [live(), this.cells];
      for (let i = 0; i < part.size; i++) {
        const row = rowAt(part, i);
        rows[next[values[row]]++] = row;
      }
    });
  }

  private noteFirst(firsts: Uint32Array, code: number, row: number): void {
    const { codesInUse, size } = this.postings;
    // Another table may have added to the dictionary.
    if (code > codesInUse || row !== size) this.firsts = undefined;
    else if (code === codesInUse) (this.firsts = withRoom(firsts, code + 1))[code] = row;
  }
}
