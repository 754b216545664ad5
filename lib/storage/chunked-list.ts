// V8 maps fresh pages for every large array, and touching them costs more than filling them. So a long
// result stays in chunks, which V8 places in memory that it reuses, until something needs one array.
import { sizes } from '../engine/thresholds.js';
import { arrayIfLong } from '../support/long-arrays.js';
import { Template } from '../support/template.js';
import { arrayKindOf } from './array-kind.js';
import { LazyList, type Contents } from './contents.js';
import { positionKeys, Rows, type Block } from './rows.js';

export class ChunkedList<V> extends LazyList<V> {
  constructor(
    readonly chunks: readonly V[][],
    /** Each chunk but the last has `2 ** chunkBits` values. */
    readonly chunkBits: number,
    readonly size: number,
  ) {
    super();
  }

  toArray(start: number, end: number): V[] {
    const { chunks, chunkBits } = this;
    if (start >= end) return [];
    const [first, last] = [start >>> chunkBits, (end - 1) >>> chunkBits];
    const skipped = start - (first << chunkBits);
    if (first === last) return chunks[last].slice(skipped, skipped + end - start);
    const parts = chunks.slice(first, last + 1);
    if (skipped > 0) parts[0] = parts[0].slice(skipped);
    parts[last - first] = chunks[last].slice(0, end - (last << chunkBits));
    return ([] as V[]).concat(...parts);
  }

  override rows(method: string): Rows<V, number> {
    return new ChunkedRows(this, method);
  }
}

export function isWorthChunking(size: number): boolean {
  return size >= sizes.minChunked && size <= sizes.maxChunked;
}

/** `chunkOf` returns the values from `start` up to `end`, and is called in order. */
export function inChunks<V>(
  size: number,
  chunkOf: (start: number, end: number) => V[],
): ChunkedList<V> {
  const chunks = [];
  const chunkSize = 1 << sizes.chunkBits;
  for (let start = 0; start < size; start += chunkSize)
    chunks.push(chunkOf(start, Math.min(start + chunkSize, size)));
  return new ChunkedList(chunks, sizes.chunkBits, size);
}

/** `rows.pick`, for a plain list. */
export function pickList<V, K>(
  rows: Rows<V, K>,
  positions: Uint32Array,
  start: number,
  end: number,
): Contents<V, K> {
  return isWorthChunking(end - start)
    ? inChunks(end - start, (from, to) => rows.valuesAt(positions, start + from, start + to))
    : rows.valuesAt(positions, start, end);
}

const pickLoop = new Template(
  <V>(
    list: ChunkedList<V>,
    positions: Uint32Array,
    start: number,
    end: number,
    into?: V[],
  ): V[] => {
    const { chunks, chunkBits } = list;
    const values = into ?? new Array<V>(end - start);
    const mask = (1 << chunkBits) - 1;
    for (let i = start; i < end; i++)
      values[i - start] = chunks[positions[i] >>> chunkBits][positions[i] & mask];
    return values;
  },
);

class ChunkedRows<V> extends Rows<V, number> {
  readonly size: number;
  readonly keys = undefined;
  readonly isPlainList = true;
  protected readonly arrayKind: number;

  constructor(
    private readonly list: ChunkedList<V>,
    readonly method: string,
  ) {
    super();
    this.size = list.size;
    this.arrayKind = arrayKindOf(list.chunks[0]);
  }

  block(start: number, end: number): Block<V, number> {
    const { chunks, chunkBits } = this.list;
    const values = chunks[start >>> chunkBits];
    const offset = (start >>> chunkBits) << chunkBits;
    end = Math.min(values.length, end - offset);
    return { values, keys: positionKeys, start: start - offset, end, offset };
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    const loop = pickLoop.copyForKind(this.arrayKind);
    return loop(this.list, positions, start, end, arrayIfLong(end - start));
  }

  pick(positions: Uint32Array, start: number, end: number): Contents<V, number> {
    return pickList(this, positions, start, end);
  }

  toArray(): V[] {
    return this.list.toArray(0, this.size);
  }
}
