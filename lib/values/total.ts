import { badArgument } from './errors.js';

/** What sums and statistics take. They skip `null` and `undefined`. */
export type Summable<N extends number | bigint = number | bigint> = N | null | undefined;

/** @internal */
export function notANumber(
  method: string,
  position: number,
  value: unknown,
  expected = 'a number',
): Error {
  return badArgument(
    'ERR_KOLLECT_NOT_A_NUMBER',
    method,
    `the value at position ${position}`,
    expected,
    value,
  );
}

/**
 * A running sum. The nth number goes to lane n % 16, and the lanes are added from the first to the
 * last. The vector kernels keep the same order, so a sum has the same bits on every path.
 * @internal
 */
export class Total {
  count = 0;
  // -0 adds nothing, and makes V8 store the lanes as doubles from the start.
  private readonly lanes = [-0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0, -0];
  private exact: bigint | undefined = undefined;

  constructor(private readonly method: string) {}

  add(value: unknown, position: number): void {
    if (typeof value === 'number' && this.exact === undefined)
      this.lanes[this.count++ & 15] += value;
    else if (value !== undefined && value !== null) this.addBigInt(value, position);
  }

  get sum(): number | bigint {
    return this.exact ?? this.lanes.reduce((sum, lane) => sum + lane, 0);
  }

  private addBigInt(value: unknown, position: number): void {
    if (typeof value !== 'bigint' || (this.exact === undefined && this.count > 0)) {
      const expected = this.exact === undefined ? 'a number' : 'a bigint, like those before it';
      throw notANumber(this.method, position, value, expected);
    }
    this.exact = (this.exact ?? 0n) + value;
    this.count++;
  }
}

/** @internal */
export function meanOf({ sum, count }: Pick<Total, 'sum' | 'count'>): number | undefined {
  return count === 0 ? undefined : Number(sum) / count;
}
