import { checkBoolean, checkOptions } from '../support/checks.js';
import { Numeric } from './total.js';

export type VarianceOptions = {
  /** Divides by one less than the count, to estimate a population from a sample of it. */
  readonly sample?: boolean | undefined;
};

/**
 * A running variance by Welford's method. It works on distances from the first value, so a large
 * common offset costs no digits.
 * @internal
 */
export class Spread extends Numeric {
  readonly isSample: boolean;
  private exactOrigin = 0n;
  // -0 makes V8 store these as doubles from the start.
  private origin = -0;
  private mean = -0;
  private squares = -0;
  private isFinite = true;

  constructor(method: string, options: VarianceOptions | undefined) {
    super(method);
    checkOptions(method, 'options', options, ['sample']);
    const { sample = false } = options ?? {};
    checkBoolean(method, 'options.sample', sample);
    this.isSample = sample;
  }

  get variance(): number | undefined {
    const degrees = this.count - Number(this.isSample);
    if (degrees <= 0) return undefined;
    if (!this.isFinite) return NaN;
    // Finite values that are far enough apart overflow on the way, to either sign.
    return this.squares >= 0 ? this.squares / degrees + 0 : Infinity;
  }

  get standardDeviation(): number | undefined {
    const { variance } = this;
    return variance === undefined ? undefined : Math.sqrt(variance);
  }

  protected areAllZero(): boolean {
    return this.origin === 0 && this.mean === 0 && this.squares === 0;
  }

  protected addNumber(value: number): void {
    if (this.count === 0) this.origin = value;
    if (!Number.isFinite(value)) this.isFinite = false;
    const distance = value - this.origin;
    const step = distance - this.mean;
    this.mean += step / (this.count + 1);
    this.squares += step * (distance - this.mean);
  }

  protected addBigInt(value: bigint): void {
    if (this.count === 0) this.exactOrigin = value;
    this.addNumber(Number(value - this.exactOrigin));
  }
}
