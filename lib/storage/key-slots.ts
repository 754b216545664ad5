import { keyGeneration, keyOfValue } from '../rules/defined-keys.js';
import { KeyIndex } from '../rules/key-index.js';
import { GONE } from './gaps.js';

const SWEPT_PER_REMOVAL = 3;

/** A hash table that lets go of removed keys. */
class Shard {
  private sweeper: Iterator<[unknown, number], undefined> | undefined = undefined;
  private sweepsLeft = 0;

  constructor(readonly table: KeyIndex) {}

  /**
   * Deletes a few removed keys from the Map, in turn. To delete each at once would make V8 slower and slower at
   * a key that comes and goes.
   */
  sweep(): void {
    const { map } = this.table.simple;
    for (let i = 0; i < SWEPT_PER_REMOVAL; i++) {
      if (--this.sweepsLeft < 0) [this.sweeper, this.sweepsLeft] = [map.entries(), map.size];
      const entry = this.sweeper?.next().value;
      if (entry?.[1] === -1) map.delete(entry[0]);
    }
  }
}

/** Finds the slot of a key in keyed storage. When gaps close, it renumbers the slots and hashes nothing again. */
export class KeySlots {
  /** Once gaps have closed, the tables hold places in this array, and the array holds the slots. */
  private slots: number[] | undefined = undefined;
  private freePlaces: number[] | undefined = undefined;
  private readonly first: Shard;
  private shards: Shard[] | undefined = undefined;

  /** `table` holds each key's slot. */
  constructor(table: KeyIndex) {
    table.guard = undefined;
    this.first = new Shard(table);
  }

  /** An empty one in 64 parts. V8 grows a Map in one step, which takes tens of milliseconds for a large one. */
  static sharded(): KeySlots {
    const made = new KeySlots(new KeyIndex());
    made.shards = Array.from({ length: 64 }, (_, i) =>
      i === 0 ? made.first : new Shard(new KeyIndex()),
    );
    return made;
  }

  /** False after a `defineKey`, and once most of `slots` is out of use. */
  isUsableFor(size: number): boolean {
    const { first, slots } = this;
    return (
      first.table.generation === keyGeneration() &&
      (slots === undefined || slots.length <= 4 * size + 64)
    );
  }

  get(key: unknown, method: string): number {
    const found = this.shardFor(key, method).table.get(key, method);
    return found < 0 || this.slots === undefined ? found : this.slots[found];
  }

  set(key: unknown, slot: number, method: string): void {
    const { slots, freePlaces } = this;
    const { table } = this.shardFor(key, method);
    if (slots === undefined) return table.set(key, slot, method);
    const free = freePlaces?.at(-1);
    const place = table.claim(key, free ?? slots.length, method);
    if (place === free) freePlaces?.pop();
    slots[place] = slot;
  }

  /** Returns whether its table will let go of the key in time. */
  remove(key: unknown, method: string): boolean {
    const shard = this.shardFor(key, method);
    const { table } = shard;
    // An array key that was changed after it went in may have another key's place, or none.
    const isSimple = typeof key !== 'object';
    const place = this.slots !== undefined && isSimple ? table.get(key, method) : -1;
    if (place >= 0) (this.freePlaces ??= []).push(place);
    table.set(key, -1, method);
    shard.sweep();
    return isSimple && table.simple.size === table.simple.map.size;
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

  private shardFor(key: unknown, method: string): Shard {
    const { shards } = this;
    return shards === undefined
      ? this.first
      : shards[Math.imul(mixOf(keyOfValue(key, method)), 0x9e3779b1) >>> 26];
  }
}

/** Equal for equal keys, and seldom for others. */
function mixOf(key: unknown): number {
  if (typeof key === 'number') return key | 0;
  if (typeof key !== 'string' || key.length < 3) return 0;
  const last = key.length - 1;
  return key.charCodeAt(last) + 131 * key.charCodeAt(last - 1) + 8191 * key.charCodeAt(last >> 1);
}
