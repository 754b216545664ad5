import type { Groups } from '../engine/kernels.js';
import { ownMemory, scratch, type Memory } from '../engine/scratch.js';
import { KeyIds, type Distinct } from '../rules/key-ids.js';
import type { Reader } from '../rules/selector-types.js';
import type { Block, Rows } from '../storage/rows.js';
import { guess } from '../support/guesser.js';
import { keepShapes } from '../support/shapes.js';
import { Template } from '../support/template.js';
import type { Sink } from './loops.js';

/** Writes the id of each key to `ids`, which starts at the position `first`. */
export const idLoop = new Template(
  <V, K>(
    block: Block<V, K>,
    keyOf: Reader<V, K>,
    distinct: Distinct,
    ids: Uint32Array,
    first: number,
    guessIn: (key: string, keys: readonly unknown[]) => number,
  ) => {
    const { values, keys, start, end, offset } = block;
    const known = distinct.keys;
    let { integers, strings } = distinct;
    for (let i = start | 0; i < end; i++) {
      const key = keyOf(values[i], keys.at(offset + i));
      let id = -1;
      if (typeof key === 'string') id = strings ? (strings.get(key) ?? -1) : guessIn(key, known);
      else if (typeof key === 'number' && (key | 0) === key && key >= 0 && key < integers.length)
        id = integers[key | 0] - 1;
      if (id < 0) {
        id = distinct.idOf(key, offset + i);
        ({ integers, strings } = distinct);
      }
      ids[offset + i - first] = id;
    }
  },
);

/** Groups keys in order. */
export class Grouper<D extends Distinct = Distinct> implements Groups, Sink {
  readonly ids: Uint32Array;
  readonly firsts: Uint32Array;
  count = 0;
  /** How many of the keys it has had. */
  reached = 0;

  constructor(
    size: number,
    readonly distinct: D,
    memory: Memory = scratch,
  ) {
    this.ids = memory.uint32(size);
    this.firsts = memory.uint32(size);
  }

  add(key: unknown): void {
    const position = this.reached++;
    if ((this.ids[position] = this.distinct.idOf(key, position)) === this.count)
      this.firsts[this.count++] = position;
  }

  /** Reads on up to `end`, or until it has `limit` groups. Returns true in that case. */
  addRows<V, K>(rows: Rows<V, K>, keyOf: Reader<V, K>, end: number, limit = Infinity): boolean {
    const { ids, firsts, distinct } = this;
    const loop = rows.loopFor(idLoop, keyOf);
    while (this.reached < end && this.count < limit) {
      let { reached, count } = this;
      const block = rows.block(reached, Math.min(end, reached + limit), keyOf);
      loop(block, keyOf, distinct, ids, 0, guess);
      for (; count < distinct.keys.length; reached++) {
        firsts[count] = reached;
        count += +(ids[reached] === count);
      }
      this.count = count;
      this.reached = block.offset + block.end;
    }
    return this.count >= limit;
  }
}

keepShapes(new Grouper(0, new KeyIds('', 0), ownMemory));
