// Gathers keys in slices, into memory that the job owns.
import { numberLoop, type LeadingNumbers } from '../algorithms/keys.js';
import { withHugePages } from '../engine/huge-pages.js';
import type { KeyList } from '../engine/kernels.js';
import {
  copyStrings,
  isWorthPacking,
  measureStrings,
  type PackedStrings,
} from '../engine/native/pack-strings.js';
import type { Callback } from '../rules/selector-types.js';
import type { View } from '../storage/view.js';
import { Template } from '../support/template.js';
import type { Slicer } from './slices.js';

export const newNumbers = (count: number): Float64Array => withHugePages(new Float64Array(count));
export const newPositions = (count: number): Uint32Array => withHugePages(new Uint32Array(count));

/** V8 fills a new array at once, so a large one takes a slice of its own. */
export function newArray<T>(slicer: Slicer, count: number): Promise<T[]> {
  return slicer.alone(count, () => new Array<T>(count));
}

const mapLoop = new Template(
  <V, K, R>(view: View<V, K>, map: Callback<V, K, R>, into: R[], start: number, end: number) => {
    const { values } = view;
    const keys = view.keyReader();
    for (let i = start; i < end; i++) into[i] = map(values[i], keys.at(i));
  },
);

/** The result for each element from `from` on, at the element's own position. */
export async function mapInSlices<V, K, R>(
  slicer: Slicer,
  view: View<V, K>,
  transform: Callback<V, K, R>,
  from = 0,
): Promise<R[]> {
  const results = await newArray<R>(slicer, view.size);
  const loop = view.loopFor(mapLoop, transform);
  await slicer.each(view.size, (start, end) => loop(view, transform, results, start, end), from);
  return results;
}

/** One key per element, and no more. */
export async function keysInSlices<V, K>(
  slicer: Slicer,
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
): Promise<KeyList> {
  const numbers = newNumbers(view.size);
  const loop = view.loopFor(numberLoop, selector);
  let leading!: LeadingNumbers;
  const isNumeric = await slicer.each(view.size, (start, end) => {
    leading = loop(view, selector, numbers, start, end);
    return leading.count < end;
  });
  if (isNumeric) return numbers;
  const keys = await mapInSlices(slicer, view, selector, leading.count + 1);
  keys[leading.count] = leading.odd;
  await slicer.each(leading.count, (start, end) => {
    for (let i = start; i < end; i++) keys[i] = numbers[i];
  });
  return keys;
}

export function everyInSlices<T>(
  slicer: Slicer,
  keys: readonly T[],
  test: (key: T) => boolean,
): Promise<boolean> {
  return slicer.each(keys.length, (start, end) => {
    for (let i = start; i < end; i++) if (!test(keys[i])) return true;
    return false;
  });
}

export async function packInSlices(
  slicer: Slicer,
  keys: readonly string[],
): Promise<PackedStrings | undefined> {
  const offsets = newPositions(keys.length + 1);
  let total = 0;
  await slicer.each(keys.length, (start, end) => {
    total = measureStrings(keys, start, end, offsets, total);
  });
  if (!isWorthPacking(keys.length, total)) return undefined;
  const packed = { offsets, text: withHugePages(new Uint16Array(total)) };
  await slicer.each(keys.length, (start, end) => copyStrings(keys, start, end, packed));
  return packed;
}
