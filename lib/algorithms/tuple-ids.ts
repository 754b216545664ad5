import { withHugePages } from '../engine/huge-pages.js';
import { KeyIds, type Distinct } from '../rules/key-ids.js';
import type { Reader } from '../rules/selector-types.js';
import { NO_INTEGERS } from '../support/number-index.js';
import { keepShapes } from '../support/shapes.js';

// Random per process, so that input cannot be chosen to collide.
const seed = (Math.random() * 2 ** 32) | 0;

/**
 * Assigns ids to the keys of a list of paths. `idOf` takes the element, and makes an array key only
 * for the first of each group.
 */
export class TupleIds<V> implements Distinct {
  readonly keys: unknown[][] = [];
  readonly index = undefined;
  readonly strings = undefined;
  readonly integers = NO_INTEGERS;
  private readonly parts: KeyIds[];
  /** The parts of the key at hand. */
  private readonly current: unknown[];
  /** The ids of each key's parts, side by side, and then those of the key at hand. */
  private partIds: Int32Array;
  /** A hash table of pairs: a key's id plus one, and its hash. */
  private slots = new Int32Array(16);

  constructor(
    private readonly readers: readonly Reader<V, number>[],
    method: string,
    expected: number,
  ) {
    this.parts = readers.map(() => new KeyIds(method, expected));
    this.current = readers.map(() => undefined);
    this.partIds = new Int32Array(4 * readers.length);
  }

  idOf(element: unknown, position: number): number {
    const { readers, parts, current, partIds, slots } = this;
    const width = readers.length;
    const own = this.keys.length * width;
    let hash = seed;
    for (let part = 0; part < width; part++) {
      const key = (current[part] = readers[part](element as V, position));
      hash = Math.imul(hash + (partIds[own + part] = parts[part].idOf(key)), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 2;
    for (let at = hash & mask; ; at = (at + 2) & mask) {
      const id = slots[at] - 1;
      if (id < 0) return this.add(at, hash);
      if (slots[at + 1] !== hash) continue;
      let part = 0;
      while (part < width && partIds[id * width + part] === partIds[own + part]) part++;
      if (part === width) return id;
    }
  }

  private add(at: number, hash: number): number {
    const count = (this.slots[at] = this.keys.push(this.current.slice()));
    this.slots[at + 1] = hash;
    if (4 * count >= this.slots.length) this.grow();
    return count - 1;
  }

  private grow(): void {
    const { slots: old, partIds } = this;
    const slots = (this.slots = withHugePages(new Int32Array(2 * old.length)));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let at = old[from + 1] & mask;
      while (slots[at] !== 0) at = (at + 2) & mask;
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
    (this.partIds = withHugePages(new Int32Array(2 * partIds.length))).set(partIds);
  }
}

keepShapes(new TupleIds([], '', 0));
