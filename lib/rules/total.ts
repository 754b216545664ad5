import { badArgument, classNameOf, withRemedy } from '../support/errors.js';

/** A value that sums and statistics accept. They skip `null` and `undefined`. */
export type Summable<N extends number | bigint = number | bigint> = N | null | undefined;

/** @internal */
export function notANumber(
  method: string,
  position: number,
  value: unknown,
  expected = 'a number',
): Error {
  const argument = `the value at position ${position}`;
  const error = badArgument('ERR_KOLLECT_NOT_A_NUMBER', method, argument, expected, value);
  const name = classNameOf(value);
  return name
    ? withRemedy(error, `Pass a selector that turns each ${name} into a number or a bigint`)
    : error;
}

/**
 * Accumulates a sum or a statistic: all numbers or all bigints, skipping `null` and `undefined`.
 * Zero counts as either type, since an empty sum returns it.
 * @internal
 */
export abstract class Numeric {
  count = 0;
  /** Whether a non-zero bigint has been added. */
  protected hasBigInts = false;
  protected hasBigZero = false;

  constructor(protected readonly method: string) {}

  add(value: unknown, position: number): void {
    if (typeof value === 'number' && !this.hasBigInts) {
      this.addNumber(value);
    } else if (value === 0n && !this.hasBigInts) {
      this.hasBigZero = true;
      this.addNumber(0);
    } else if (
      (typeof value === 'bigint' || value === 0) &&
      (this.hasBigInts || this.areAllZero())
    ) {
      this.hasBigInts = true;
      this.addBigInt(BigInt(value));
    } else if (value === undefined || value === null) {
      return;
    } else {
      const expected = this.hasBigInts ? 'a bigint, like those before it' : 'a number';
      throw notANumber(this.method, position, value, expected);
    }
    this.count++;
  }

  protected abstract areAllZero(): boolean;
  protected abstract addNumber(value: number): void;
  protected abstract addBigInt(value: bigint): void;
}

/** @internal */
export const LANES = 16;

/**
 * A running sum. The nth number goes to lane n % 16, and the lanes are added from the first to the
 * last. The vector kernels keep the same order, so a sum has the same bits on every path.
 * @internal
 */
export class Total extends Numeric {
  // -0 adds nothing, and makes V8 store the lanes as doubles from the start.
  private readonly lanes = [-0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0];
  private exact = 0n;

  // Repeats the common case here, where V8's type feedback is not shared with other statistics.
  override add(value: unknown, position: number): void {
    if (typeof value === 'number' && !this.hasBigInts) this.lanes[this.count++ & 15] += value;
    else super.add(value, position);
  }

  get sum(): number | bigint {
    if (this.hasBigInts || (this.hasBigZero && this.areAllZero())) return this.exact;
    let sum = 0;
    for (let lane = 0; lane < 16; lane++) sum += this.lanes[lane];
    return sum;
  }

  protected areAllZero(): boolean {
    return this.lanes.every((lane) => lane === 0);
  }

  protected addNumber(value: number): void {
    this.lanes[this.count & 15] += value;
  }

  protected addBigInt(value: bigint): void {
    this.exact += value;
  }
}

/** @internal */
export function sumOf({ sum }: Pick<Total, 'sum'>): number | bigint {
  return sum;
}

/** @internal */
export function meanOf({ sum, count }: Pick<Total, 'sum' | 'count'>): number | undefined {
  return count === 0 ? undefined : Number(sum) / count;
}
