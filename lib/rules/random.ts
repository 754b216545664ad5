import { checkOptionalFunction } from '../support/checks.js';
import { wrongNumber } from '../support/errors.js';

/** A function like `Math.random`, which returns a number that is at least 0 and less than 1. */
export type Random = () => number;

/** Wraps the caller's generator to check its results. Defaults to `Math.random`. */
export function randomOf(method: string, random: Random | undefined): Random {
  checkOptionalFunction(method, 'random', random);
  if (random === undefined) return Math.random;
  return () => {
    const draw = random();
    if (typeof draw === 'number' && draw >= 0 && draw < 1) return draw;
    throw wrongNumber(method, 'the result of random', 'at least 0 and below 1', draw);
  };
}

/** The options of `sample`. `W` is the type of `weight`. */
export interface SampleOptions<W> {
  /**
   * Selects each element's weight, which must be a non-negative finite number. An element's chance
   * of being drawn is proportional to its weight.
   */
  readonly weight?: W | undefined;
  /** The random number generator. The default is `Math.random`. */
  readonly random?: Random | undefined;
}
