import { filled, STRETCH } from '../support/long-arrays.js';

function counted(
  first: number,
  step: number,
  start: number,
  end: number,
  values: number[],
): number[] {
  for (let i = start; i < end; i++) values[i] = first + i * step;
  return values;
}

export function progression(first: number, step: number, count: number): number[] {
  if (count <= STRETCH) return counted(first, step, 0, count, new Array<number>(count));
  return filled('range', count, (start, end, values = new Array<number>(end)) => {
    // V8 copies an array of small integers when a larger one comes, so it gets the last one first.
    if (start === 0) values[0] = first + (count - 1) * step;
    return counted(first, step, start, end, values);
  });
}

export function generated<V>(count: number, generator: (position: number) => V): V[] {
  return filled('generate', count, (start, end, values = new Array<V>(end)) => {
    for (let i = start; i < end; i++) values[i] = generator(i);
    return values;
  });
}
