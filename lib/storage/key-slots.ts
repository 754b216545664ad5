import { keyGeneration } from '../rules/defined-keys.js';
import type { KeyIndex } from '../rules/key-index.js';
import { GONE } from './gaps.js';

const SWEPT_PER_REMOVAL = 3;

/** Finds the slot of a key in keyed storage. When gaps close, it renumbers the slots and hashes nothing again. */
export class KeySlots {
  /** Once gaps have closed, the table holds places in this array, and the array holds the slots. */
  private slots: number[] | undefined = undefined;
  private readonly freePlaces: number[] = [];
  private sweeper: Iterator<[unknown, number], undefined> | undefined = undefined;
  private sweepsLeft = 0;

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

  set(key: unknown, slot: number, method: string): void {
    const { slots, table } = this;
    if (slots === undefined) return table.set(key, slot, method);
    const place = table.claim(key, this.freePlaces.at(-1) ?? slots.length, method);
    if (place === this.freePlaces.at(-1)) this.freePlaces.pop();
    slots[place] = slot;
  }

  /** Returns whether the table will let go of the key in time. */
  remove(key: unknown, method: string): boolean {
    const { slots, table } = this;
    const place = slots === undefined ? -1 : table.get(key, method);
    // An array key that was changed after it went in may have another key's place, or none.
    if (place >= 0 && typeof key !== 'object') this.freePlaces.push(place);
    table.set(key, -1, method);
    this.sweep();
    return typeof key !== 'object' && table.simple.size === table.simple.map.size;
  }

  /**
   * Deletes a few removed keys from the Map, in turn. To delete each at once would make V8 slower and slower at
   * a key that comes and goes.
   */
  private sweep(): void {
    const { map } = this.table.simple;
    for (let i = 0; i < SWEPT_PER_REMOVAL; i++) {
      if (--this.sweepsLeft < 0) [this.sweeper, this.sweepsLeft] = [map.entries(), map.size];
      const entry = this.sweeper?.next().value;
      if (entry?.[1] === -1) map.delete(entry[0]);
    }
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
