import { checkBoolean, checkOptions } from '../support/checks.js';
import { Numeric } from './total.js';

/** The options of `variance` and `standardDeviation`. */
export type VarianceOptions = {
  /**
   * Divides by `n - 1` instead of `n`, to estimate the variance of a population from a sample. The
   * default is `false`.
   */
  readonly sample?: boolean | undefined;
};

/** How many numbers make up the state of one running variance. @internal */
export const SPREAD_WIDTH = 4;

/**
 * One step of Welford's method, on distances from the first value, so that a large common offset
 * loses no precision. From `at`, `state` holds the first value, the mean, the sum of squares, and
 * NaN if any value was not finite. All start at 0.
 * @internal
 */
export function addToSpread(state: Float64Array, at: number, count: number, value: number): void {
  if (count === 0) state[at] = value;
  const distance = value - state[at];
  const step = distance - state[at + 1];
  const mean = (state[at + 1] += step / (count + 1));
  state[at + 2] += step * (distance - mean);
  state[at + 3] += value * 0;
}

/** @internal */
export function isSpreadOfZeros(state: Float64Array, at: number): boolean {
  return state[at] === 0 && state[at + 1] === 0 && state[at + 2] === 0;
}

/** @internal */
export function varianceIn(state: Float64Array, at: number, degrees: number): number | undefined {
  if (degrees <= 0) return undefined;
  if (state[at + 3] !== 0) return NaN;
  // Finite values that are far apart can overflow, to either sign.
  return state[at + 2] >= 0 ? state[at + 2] / degrees + 0 : Infinity;
}

/** @internal */
export function rootOf(variance: number | undefined): number | undefined {
  return variance === undefined ? undefined : Math.sqrt(variance);
}

/** A running variance. @internal */
export class Spread extends Numeric {
  readonly isSample: boolean;
  private exactOrigin = 0n;
  private readonly state = new Float64Array(SPREAD_WIDTH);

  constructor(method: string, options: VarianceOptions | undefined) {
    super(method);
    checkOptions(method, 'options', options, ['sample']);
    const { sample = false } = options ?? {};
    checkBoolean(method, 'options.sample', sample);
    this.isSample = sample;
  }

  get variance(): number | undefined {
    return varianceIn(this.state, 0, this.count - Number(this.isSample));
  }

  get standardDeviation(): number | undefined {
    return rootOf(this.variance);
  }

  protected areAllZero(): boolean {
    return isSpreadOfZeros(this.state, 0);
  }

  protected addNumber(value: number): void {
    addToSpread(this.state, 0, this.count, value);
  }

  protected addBigInt(value: bigint): void {
    if (this.count === 0) this.exactOrigin = value;
    this.addNumber(Number(value - this.exactOrigin));
  }
}
