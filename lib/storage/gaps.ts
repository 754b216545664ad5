// A removal from keyed storage leaves a gap. Among the values, each run of gaps between two entries
// has its length at both of its ends, so a walk crosses it in one step.

/** The key of a removed entry, or for a spare place at the front. */
export const GONE: unknown = Symbol('gone');

const BLOCK_BITS = 4;

/** A Fenwick tree of the gaps in each block of slots, which finds a position far from both ends. */
export class GapCounts {
  private readonly tree: Int32Array;

  constructor(private readonly keys: readonly unknown[]) {
    // Room to double, so that additions seldom make it start again.
    const tree = (this.tree = new Int32Array(
      4 << (31 - Math.clz32(1 + (keys.length >>> BLOCK_BITS))),
    ));
    for (let slot = 0; slot < keys.length; slot++)
      if (keys[slot] === GONE) tree[1 + (slot >>> BLOCK_BITS)]++;
    for (let node = 1; node < tree.length; node++)
      if (node + (node & -node) < tree.length) tree[node + (node & -node)] += tree[node];
  }

  get isOutgrown(): boolean {
    return 1 + (this.keys.length >>> BLOCK_BITS) >= this.tree.length;
  }

  /** Records that `slot` has become a gap (1), or is one no longer (-1). */
  count(slot: number, change: 1 | -1): void {
    const { tree } = this;
    for (let node = 1 + (slot >>> BLOCK_BITS); node < tree.length; node += node & -node)
      tree[node] += change;
  }

  slotAt(position: number): number {
    const { tree, keys } = this;
    let block = 0;
    for (let step = tree.length >>> 1; step > 0; step >>>= 1) {
      const entries = (step << BLOCK_BITS) - tree[block + step];
      if (entries > position) continue;
      position -= entries;
      block += step;
    }
    let slot = block << BLOCK_BITS;
    while (keys[slot] === GONE || position-- > 0) slot++;
    return slot;
  }
}
