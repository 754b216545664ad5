const SLOT = 3;
// Random per process, so that input cannot be chosen to collide.
const seed = (Math.random() * 2 ** 32) | 0;

/** A hash table from two 32-bit integers to a positive one. 0 means absent. */
export class PairTable {
  private slots = new Int32Array(4 * SLOT);
  private mask = 3;
  size = 0;

  get(a: number, b: number): number {
    return this.slots[this.find(a, b) + 2];
  }

  /** Adds a pair that is not in the table yet. */
  add(a: number, b: number, value: number): void {
    if (++this.size * 2 > this.mask) this.grow();
    this.place(a, b, value);
  }

  private place(a: number, b: number, value: number): void {
    const at = this.find(a, b);
    this.slots[at] = a;
    this.slots[at + 1] = b;
    this.slots[at + 2] = value;
  }

  private find(a: number, b: number): number {
    const { slots, mask } = this;
    let hash = Math.imul(a ^ seed, 0x9e3779b1);
    hash = Math.imul((hash ^ (hash >>> 15)) + b, 0x85ebca6b);
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      const at = slot * SLOT;
      if (slots[at + 2] === 0 || (slots[at] === a && slots[at + 1] === b)) return at;
    }
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] !== 0) this.place(old[at], old[at + 1], old[at + 2]);
    }
  }
}
