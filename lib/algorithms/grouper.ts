import type { Groups } from '../engine/kernels.js';
import { scratch, type Memory } from '../engine/scratch.js';
import type { Distinct } from '../rules/key-ids.js';
import type { Sink } from './loops.js';

/** Groups keys one at a time, in order. */
export class Grouper<D extends Distinct = Distinct> implements Groups, Sink {
  readonly ids: Uint32Array;
  readonly firsts: Uint32Array;
  count = 0;

  constructor(
    size: number,
    readonly distinct: D,
    memory: Memory = scratch,
    /** `add` gives true when it has made this many groups. */
    private readonly limit = -1,
  ) {
    this.ids = memory.uint32(size);
    this.firsts = memory.uint32(size);
  }

  add(key: unknown, position: number): boolean {
    if ((this.ids[position] = this.distinct.idOf(key, position)) < this.count) return false;
    this.firsts[this.count++] = position;
    return this.count === this.limit;
  }
}
