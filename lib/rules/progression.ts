import { checkFinite } from '../support/checks.js';
import { wrongNumber } from '../support/errors.js';

/** How many of `start + i * step` come before `end`. Checks `start` and `step`. */
export function progressionLength(
  method: string,
  start: number,
  end: number,
  step: number,
): number {
  checkFinite(method, 'start', start);
  checkFinite(method, 'step', step);
  if (step === 0) throw wrongNumber(method, 'step', 'a number other than 0', step);
  const isBeforeEnd = (i: number): boolean =>
    step > 0 ? start + i * step < end : start + i * step > end;
  // Rounding can put the quotient off by any amount, so search for the first value past the end.
  let high = 1;
  while (isBeforeEnd(high)) {
    if ((high *= 2) > Number.MAX_SAFE_INTEGER) return Infinity;
  }
  let low = 0;
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    if (isBeforeEnd(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
