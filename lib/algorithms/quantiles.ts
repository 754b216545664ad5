import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { Numeric } from '../rules/total.js';
import { wrongNumber } from '../support/errors.js';
import { checkListSize } from '../support/limits.js';

export function checkQuantile(method: string, q: number): void {
  if (typeof q !== 'number' || !(q >= 0 && q <= 1))
    throw wrongNumber(method, 'q', 'a number from 0 to 1', q);
}

/** Interpolates between the two of the first `count` numbers that lie nearest to the share `q`. */
export function quantileOf(numbers: Float64Array, count: number, q: number): number | undefined {
  if (count === 0) return undefined;
  const place = (count - 1) * q;
  const rank = Math.floor(place);
  const mark = scratch.mark();
  const { key, next, present } = kernels.selectNumbers(numbers, count, rank, false);
  scratch.release(mark);
  if (present < count) return NaN;
  const share = place - rank;
  if (share === 0 || key === next) return key;
  // The second form rounds a midpoint correctly, and holds where the gap is infinite.
  return share !== 0.5 && Number.isFinite(next - key)
    ? key + (next - key) * share
    : key * (1 - share) + next * share;
}

/** The numbers that a statistic has been given. */
export class Sample extends Numeric {
  constructor(
    method: string,
    private numbers: Float64Array = new Float64Array(8),
  ) {
    super(method);
  }

  quantile(q: number): number | undefined {
    return quantileOf(this.numbers, this.count, q);
  }

  protected areAllZero(): boolean {
    return this.numbers.subarray(0, this.count).every((number) => number === 0);
  }

  protected addNumber(value: number): void {
    checkListSize(this.method, this.count + 1);
    if (this.count === this.numbers.length) {
      const full = this.numbers;
      (this.numbers = new Float64Array(2 * full.length)).set(full);
    }
    this.numbers[this.count] = value;
  }

  protected addBigInt(value: bigint): void {
    this.addNumber(Number(value));
  }
}
