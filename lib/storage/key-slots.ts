import { keyGeneration } from '../rules/defined-keys.js';
import type { KeyIndex } from '../rules/key-index.js';
import { GONE } from './gaps.js';

/** Finds the slot of a key in keyed storage. When gaps close, it renumbers the slots and hashes nothing again. */
export class KeySlots {
  /** Once gaps have closed, the table holds places in this array, and the array holds the slots. */
  private slots: number[] | undefined = undefined;

  /** `table` holds each key's slot. */
  constructor(private readonly table: KeyIndex) {
    table.guard = undefined;
  }

  /** False after a `defineKey`, and once most of `slots` is out of use. */
  isUsableFor(size: number): boolean {
    const { table, slots } = this;
    return (
      table.generation === keyGeneration() && (slots === undefined || slots.length <= 4 * size + 64)
    );
  }

  get(key: unknown, method: string): number {
    const found = this.table.get(key, method);
    return found < 0 || this.slots === undefined ? found : this.slots[found];
  }

  /** A slot of -1 removes the key. */
  set(key: unknown, slot: number, method: string): void {
    this.table.set(key, slot < 0 || !this.slots ? slot : this.slots.push(slot) - 1, method);
  }

  /** Call it with the storage's keys, before their gaps close. */
  renumber(keys: readonly unknown[]): void {
    const moved = new Array<number>(keys.length);
    for (let slot = 0, size = 0; slot < keys.length; slot++)
      moved[slot] = keys[slot] === GONE ? -1 : size++;
    const { slots } = this;
    if (slots === undefined) this.slots = moved;
    else
      for (let i = 0; i < slots.length; i++) slots[i] = slots[i] < 0 ? -1 : (moved[slots[i]] ?? -1);
  }
}
