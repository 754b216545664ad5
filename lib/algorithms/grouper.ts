import type { Groups } from '../engine/kernels.js';
import { scratch, type Memory } from '../engine/scratch.js';
import { KeyIndex } from '../rules/key-index.js';
import type { Sink } from './loops.js';

/** Groups keys one at a time, in order, through V8's Map. */
export class Grouper implements Groups, Sink {
  readonly ids: Uint32Array;
  readonly firsts: Uint32Array;
  /** The first key of each group. */
  readonly keys: unknown[] = [];
  /** From a key to its group. */
  readonly index = new KeyIndex();
  count = 0;

  constructor(
    size: number,
    private readonly method: string,
    memory: Memory = scratch,
    /** `add` gives true when it has made this many groups. */
    private readonly limit = -1,
  ) {
    this.ids = memory.uint32(size);
    this.firsts = memory.uint32(size);
  }

  add(key: unknown, position: number): boolean {
    const id = (this.ids[position] = this.index.claim(key, this.count, this.method));
    if (id < this.count) return false;
    this.firsts[this.count++] = position;
    return this.keys.push(key) === this.limit;
  }
}
