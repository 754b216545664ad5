import { filled } from '../support/long-arrays.js';

export function progression(first: number, step: number, count: number): number[] {
  return filled('range', count, (start, end, values = new Array<number>(end)) => {
    // V8 copies an array of small integers when a larger one comes, so it gets the last one first.
    if (start === 0 && count > 0) values[0] = first + (count - 1) * step;
    for (let i = start; i < end; i++) values[i] = first + i * step;
    return values;
  });
}
