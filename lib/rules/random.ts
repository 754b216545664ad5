import { checkOptionalFunction } from '../support/checks.js';
import { wrongNumber } from '../support/errors.js';

/** A source of numbers from 0 up to, but not including, 1, such as `Math.random`. */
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

/** How `sample` draws. `W` is the type of its selector of weights. */
export interface SampleOptions<W> {
  /** Gives an element's share of the chance: a finite number, at least 0. */
  readonly weight?: W | undefined;
  readonly random?: Random | undefined;
}
