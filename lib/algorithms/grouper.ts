// Turns keys of any type into group ids.
import { isNative, kernels } from '../engine/engine.js';
import type { Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { thresholds } from '../engine/thresholds.js';
import { KeyIndex } from '../rules/key-index.js';

/** Groups keys one at a time, in order, through V8's Map. */
export class Grouper implements Groups {
  readonly ids: Uint32Array;
  readonly firsts: Uint32Array;
  /** The first key of each group. */
  readonly keys: unknown[] = [];
  /** From a key to its group. */
  readonly index = new KeyIndex();
  count = 0;

  constructor(
    private readonly size: number,
    private readonly method: string,
  ) {
    this.ids = scratch.uint32(size);
    this.firsts = scratch.uint32(size);
  }

  /** Gives true, once, when so many distinct strings have come that `finish` would be faster. */
  add(key: unknown, position: number): boolean {
    const id = (this.ids[position] = this.index.claim(key, this.count, this.method));
    if (id < this.count) return false;
    this.firsts[this.count++] = position;
    this.keys.push(key);
    return (
      isNative &&
      this.count === thresholds.groupStrings &&
      typeof key === 'string' &&
      position < this.size / 2
    );
  }

  /** Groups the rest of `keys`, which holds every key from `start` on. It fills in those before. */
  finish(keys: unknown[], start: number): Groups {
    for (let i = 0; i < start; i++) keys[i] = this.keys[this.ids[i]];
    if (keys.every((key) => typeof key === 'string'))
      return kernels.groupStrings(keys, this.size, this.size);
    for (let i = start; i < this.size; i++) this.add(keys[i], i);
    return this;
  }
}

/** The positions of each group's members, in order, at `positions[starts[id]…starts[id + 1])`. */
export interface Members {
  readonly positions: Uint32Array;
  readonly starts: Uint32Array;
}

/** Where each group starts, one place on from its id, so that counting up leaves where it ends. */
export function cursorsOf({ ids, count }: Groups, size: number): Uint32Array {
  const cursors = scratch.uint32(count + 2).fill(0, 0, count + 2);
  for (let i = 0; i < size; i++) cursors[ids[i] + 2]++;
  for (let id = 2; id < count + 2; id++) cursors[id] += cursors[id - 1];
  return cursors;
}

export function membersOf(groups: Groups, size: number): Members {
  const { ids } = groups;
  const positions = scratch.uint32(size);
  const starts = cursorsOf(groups, size);
  for (let i = 0; i < size; i++) positions[starts[ids[i] + 1]++] = i;
  return { positions, starts };
}
