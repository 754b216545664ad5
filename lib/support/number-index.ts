import { PairTable } from './pair-table.js';

const MAX_DIRECT = 2 ** 20;

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);
export const NO_INTEGERS = new Int32Array(0);

/** Maps numbers to ids, without the hashing and boxing of a Map. -1 means absent. */
export class NumberIndex {
  /** Indexed by a small integer, and holds its id plus one. */
  direct = NO_INTEGERS;
  private readonly limit: number;
  private others: PairTable | undefined = undefined;

  /** `expected` estimates the number of look-ups. */
  constructor(expected: number) {
    this.limit = Math.min(4 * expected, MAX_DIRECT);
  }

  get(key: number): number {
    const place = key | 0;
    if (place === key && place >= 0 && place < this.limit)
      return place < this.direct.length ? this.direct[place] - 1 : -1;
    load(key);
    return (this.others?.get(halves[0], halves[1]) ?? 0) - 1;
  }

  /** `key` must not be in the table. */
  add(key: number, id: number): void {
    const place = key | 0;
    if (place !== key || place < 0 || place >= this.limit) {
      load(key);
      return (this.others ??= new PairTable()).add(halves[0], halves[1], id + 1);
    }
    const { direct } = this;
    if (place >= direct.length)
      (this.direct = new Int32Array(Math.min(2 * place + 16, this.limit))).set(direct);
    this.direct[place] = id + 1;
  }
}

// Adding 0 turns -0 into 0, which frees the bits of -0 to represent every NaN.
function load(key: number): void {
  number[0] = key === key ? key + 0 : -0;
}
