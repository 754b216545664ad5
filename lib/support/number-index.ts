import { PairTable } from './pair-table.js';

const MAX_DIRECT = 2 ** 20;

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);
export const NO_INTEGERS = new Int32Array(0);

/** A table from numbers to ids, where a Map would hash each and box most. -1 means absent. */
export class NumberIndex {
  /** A small integer's id, plus one, stands at that integer. */
  direct = NO_INTEGERS;
  private readonly limit: number;
  private others: PairTable | undefined = undefined;

  /** It is for about `expected` look-ups. */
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

  /** `key` is absent. */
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

// Adding 0 turns -0 into 0, which frees the bits of -0 to stand for every NaN.
function load(key: number): void {
  number[0] = key === key ? key + 0 : -0;
}
