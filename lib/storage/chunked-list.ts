// V8 maps fresh pages for every large array, and touching them costs more than filling them. So a
// large result is not built as one array until something needs that. Until then its values sit in
// chunks, which V8 places in memory that it reuses.
import { sizes } from '../engine/thresholds.js';
import { arrayIfLong } from '../support/long-arrays.js';
import { Template } from '../support/template.js';
import { arrayKindOf } from './array-kind.js';
import { copierOf } from './arrays.js';
import type { Contents } from './rows.js';
import type { Values } from './typed-arrays.js';

const pickFromChunks = new Template(
  <V>(list: Deferred<V>, positions: Uint32Array, start: number, end: number, into?: V[]): V[] => {
    const { chunks, chunkBits } = list;
    const values = into ?? new Array<V>(end - start);
    const mask = (1 << chunkBits) - 1;
    for (let i = start; i < end; i++)
      values[i - start] = chunks[positions[i] >>> chunkBits][positions[i] & mask];
    return values;
  },
);

export function isWorthDeferring(count: number): boolean {
  return count >= sizes.minDeferred && count <= sizes.maxDeferred;
}

/** One list, or several that are told apart by a `part`, whose array has not been made. */
export abstract class Unbuilt<V> {
  abstract sizeOf(part: number): number;

  /** Whether `cut` and `finish` give keyed storage. */
  get isKeyed(): boolean {
    return false;
  }

  /** The values at `from…to`, as a new array. */
  abstract build(part: number, from: number, to: number): V[];

  /** New contents for the elements at `from…to`. */
  cut(part: number, from: number, to: number): Contents<V, number> {
    return this.build(part, from, to);
  }

  /** What a collection holds in its place, once a method needs more than this can give. */
  finish(part: number): Contents<V, number> {
    return this.build(part, 0, this.sizeOf(part));
  }
}

/**
 * A long list in chunks, or a bundle of short lists in one chunk, that is not built yet. It never
 * changes, so reading it needs no pin.
 */
export class Deferred<V> extends Unbuilt<V> {
  constructor(
    readonly chunks: readonly Values<V>[],
    /** Each chunk but the last has `2 ** chunkBits` values. */
    readonly chunkBits: number,
    /** List `part` is the values from `starts[part]` up to `starts[part + 1]`. */
    readonly starts: readonly number[],
  ) {
    super();
  }

  /** `chunkOf` gives the values from `start` up to `end`, and is called in order. */
  static list<V>(size: number, chunkOf: (start: number, end: number) => Values<V>): Deferred<V> {
    const chunks = [];
    const chunkSize = 1 << sizes.chunkBits;
    for (let start = 0; start < size; start += chunkSize)
      chunks.push(chunkOf(start, Math.min(start + chunkSize, size)));
    return new Deferred(chunks, sizes.chunkBits, [0, size]);
  }

  sizeOf(part: number): number {
    return this.starts[part + 1] - this.starts[part];
  }

  build(part: number, from: number, to: number): V[] {
    const { chunks, chunkBits } = this;
    const first = this.starts[part] + from;
    const end = first + to - from;
    let values = arrayIfLong<V>(to - from);
    for (let start = first, stop; start < end; start = stop) {
      const index = start >>> chunkBits;
      const offset = index << chunkBits;
      stop = Math.min(offset + chunks[index].length, end);
      const copy = copierOf(chunks[index]);
      values = copy(chunks[index], start - offset, stop - offset, start - first, to - from, values);
    }
    return values ?? [];
  }

  /** The values of a long list at `positions[start…end)`. */
  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return pickFromChunks.copyForKind(arrayKindOf(this.chunks[0]))(
      this,
      positions,
      start,
      end,
      arrayIfLong(end - start),
    );
  }
}
