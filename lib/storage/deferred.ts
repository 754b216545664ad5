// V8 maps fresh pages for every large array, and touching them costs more than filling them. So a
// large result is not built as one array until something needs that. Until then its values sit in
// chunks, which V8 places in memory that it reuses.
import { cursorsOf } from '../algorithms/grouper.js';
import type { Groups } from '../engine/kernels.js';
import { Template } from '../support/template.js';
import { copyToArray, pickValues, shapeOf } from './arrays.js';
import type { Values } from './columns.js';

/** An array of fewer elements is itself placed in reused memory. */
const MIN_DEFERRED_SIZE = 16_000;
/** More than this outgrows the reused memory. */
const MAX_DEFERRED_SIZE = 1_500_000;
/** A chunk of 2 ** 13 values is small enough for the reused memory. */
const CHUNK_BITS = 13;

const buildLoop = new Template(
  <V>({ chunks, chunkBits }: DeferredLists<V>, start: number, count: number): V[] => {
    const values = new Array<V>(count);
    const mask = (1 << chunkBits) - 1;
    for (let i = 0; i < count; i++)
      values[i] = chunks[(start + i) >>> chunkBits][(start + i) & mask];
    return values;
  },
);

const pickLoop = new Template(
  <V>(
    { chunks, chunkBits }: DeferredLists<V>,
    positions: Uint32Array,
    start: number,
    count: number,
  ): V[] => {
    const values = new Array<V>(count);
    const mask = (1 << chunkBits) - 1;
    for (let i = 0; i < count; i++) {
      const at = positions[start + i];
      values[i] = chunks[at >>> chunkBits][at & mask];
    }
    return values;
  },
);

const dealLoop = new Template(
  <V>(
    values: Values<V>,
    ids: Uint32Array,
    count: number,
    next: Uint32Array,
    { chunks, chunkBits }: DeferredLists<V>,
  ) => {
    const mask = (1 << chunkBits) - 1;
    for (let i = 0; i < count; i++) {
      const at = next[ids[i] + 1]++;
      chunks[at >>> chunkBits][at & mask] = values[i];
    }
  },
);

export function isWorthDeferring(count: number): boolean {
  return count >= MIN_DEFERRED_SIZE && count <= MAX_DEFERRED_SIZE;
}

/** One or more lists that are not built yet. It never changes, so reading it needs no pin. */
export class DeferredLists<V> {
  readonly chunks: readonly Values<V>[];
  readonly shape: number;

  /** `chunkOf` gives the values from `start` up to `end`, and is called in order. */
  constructor(
    count: number,
    chunkOf: (start: number, end: number) => Values<V>,
    /** Each chunk but the last has `2 ** chunkBits` values. */
    readonly chunkBits = CHUNK_BITS,
    /** List `part` is the values from `starts[part]` up to `starts[part + 1]`. */
    readonly starts: ArrayLike<number> = [0, count],
  ) {
    const chunks = [];
    const chunkSize = 1 << chunkBits;
    for (let start = 0; start < count; start += chunkSize) {
      chunks.push(chunkOf(start, Math.min(start + chunkSize, count)));
    }
    this.chunks = chunks;
    this.shape = shapeOf(chunks[0] ?? []);
  }

  /** The values of a plain array at the first `count` of `positions`. */
  static picked<V>(values: Values<V>, positions: Uint32Array, count: number): DeferredLists<V> {
    return new DeferredLists(count, (start, end) => pickValues(values, positions, start, end));
  }

  /** A list for each group. Dealing reads `values` in order, where picking would jump about. */
  static dealt<V>(values: Values<V>, groups: Groups, count: number): DeferredLists<V> {
    const next = cursorsOf(groups, count);
    const lists = new DeferredLists<V>(
      count,
      // A copy is the quickest chunk that can hold these values. Dealing overwrites it.
      (start, end) => copyToArray(values, start, end),
      CHUNK_BITS,
      next.slice(1, groups.count + 2),
    );
    dealLoop.copyForShape(shapeOf(values))(values, groups.ids, count, next, lists);
    return lists;
  }

  sizeOf(part: number): number {
    return this.starts[part + 1] - this.starts[part];
  }

  /** One list's values, or those at `start…end` of it, as a new array. */
  build(part: number, start = 0, end = this.sizeOf(part)): V[] {
    return buildLoop.copyForShape(this.shape)(this, this.starts[part] + start, end - start);
  }

  valueAt(part: number, position: number): V {
    const at = this.starts[part] + position;
    return this.chunkAt(at)[at & ((1 << this.chunkBits) - 1)];
  }

  /** The chunk that holds a position, counted over all the lists. */
  chunkAt(at: number): Values<V> {
    return this.chunks[at >>> this.chunkBits];
  }

  pick(positions: Uint32Array, count: number): DeferredLists<V> {
    const loop = pickLoop.copyForShape(this.shape);
    return new DeferredLists(
      count,
      (start, end) => loop(this, positions, start, end - start),
      this.chunkBits,
    );
  }
}
