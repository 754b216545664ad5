import { sizes } from '../engine/thresholds.js';
import { equal } from '../rules/equality.js';
import { KeyIndex } from '../rules/key-index.js';
import { lookAtKey } from '../rules/key-warnings.js';
import { Guesser } from '../support/guesser.js';
import { HeapGuard } from '../support/heap.js';
import { checkKeyedSize, MAX_KEYED_SIZE } from '../support/limits.js';
import { copyToArray, pickValues } from './arrays.js';
import { GapCounts, GONE } from './gaps.js';
import { KeySlots } from './key-slots.js';
import { moveSlot, roomAtFront, swapSlots } from './slots.js';
import type { Snapshot } from './snapshot.js';
import { Storage } from './storage.js';
import type { Values } from './typed-arrays.js';

/** Removals allowed before a clean-up, on top of one per remaining entry. */
const SLACK = 32;
/** A position this near an end is found by walking from there. */
const MAX_WALK = 32;

/** Keys and values side by side in insertion order, with a hash table built on the first look-up. */
export class KeyedStorage<V, K> extends Storage<V, K> {
  /**
   * Values that the library made and has not handed out yet, which it can therefore still change
   * in place. This keeps repeated `groupByTo` calls linear.
   */
  unseen: Set<V> | undefined = undefined;
  /** Wraps a group in its Collection on first access, or before a write. It returns a wrapped one as it is. */
  wrapGroup: ((group: unknown, slot: number) => V) | undefined = undefined;
  /** Whether an entry has been stored or removed since it was made. */
  isEdited = false;
  private keySlots: KeySlots | undefined;
  private guesser: Guesser | undefined = undefined;
  private gaps = 0;
  /** The first slot that is not a gap. The last slot never is one. */
  private head = 0;
  private removalsSinceHashed = 0;
  private removalsSinceClosed = 0;
  private gapCounts: GapCounts | undefined = undefined;
  private searchesSinceRemoval = 0;

  /** No two of `keys` are equal. `table`, if given, holds their positions. */
  constructor(
    public keys: K[],
    public values: V[],
    table?: KeyIndex,
  ) {
    super();
    this.keySlots = table && new KeySlots(table);
  }

  /** Takes over `keys` and `values`, side by side. The last value of a repeated key wins. */
  static merging<V, K>(keys: K[], values: V[], method: string): KeyedStorage<V, K> {
    const table = new KeyIndex(new HeapGuard(method));
    let size = 0;
    // Keys seldom repeat, and until one does each needs one look-up and not two.
    while (size < keys.length && size <= MAX_KEYED_SIZE && table.setNew(keys[size], size, method))
      size++;
    checkKeyedSize(method, size);
    if (size === keys.length) return new KeyedStorage(keys, values, table);
    const repeated = keys[size];
    const first = keys.findIndex((key) => equal(key, repeated, method));
    table.set(repeated, first, method);
    for (let i = size; i < keys.length; i++) {
      const slot = table.claim(keys[i], size, method);
      if (slot === size) keys[size++] = keys[i];
      values[slot] = values[i];
      checkKeyedSize(method, size);
    }
    return new KeyedStorage(keys.slice(0, size), values.slice(0, size), table);
  }

  get size(): number {
    return this.keys.length - this.gaps;
  }

  slotOf(key: K, method: string): number {
    if (typeof key === 'object') lookAtKey(key, method);
    if (typeof key !== 'string') return this.findSlot(key, method);
    const guesser = (this.guesser ??= new Guesser(this.keys, 8 * this.size));
    let slot = guesser.find(key);
    if (slot < 0) guesser.learn(key, (slot = this.findSlot(key, method)));
    return slot;
  }

  private findSlot(key: K, method: string): number {
    const slot = this.hashed(method).get(key, method);
    // An array key that was changed after it went in leaves its old slot behind in the table.
    return slot >= 0 && slot < this.keys.length && this.keys[slot] !== GONE ? slot : -1;
  }

  slotAt(position: number): number {
    if (this.gaps === this.head || position === 0) return this.head + position;
    // Enough searches pay for closing the gaps, unless that would replace the caller's `keys`.
    if (++this.searchesSinceRemoval > this.size >>> 2 && !this.hasSnapshots()) this.closeGaps();
    return this.search(position);
  }

  private search(position: number): number {
    if (this.gaps === this.head) return this.head + position;
    const { keys, values, size } = this;
    let slot = this.head;
    if (position < MAX_WALK) {
      for (let i = 0; i < position; i++) slot = this.after(slot);
    } else if (size - position <= MAX_WALK) {
      slot = keys.length;
      for (let i = size; i > position; i--)
        if (keys[--slot] === GONE) slot -= values[slot] as number;
    } else {
      if (this.gapCounts?.isOutgrown !== false) this.gapCounts = new GapCounts(keys);
      slot = this.gapCounts.slotAt(position);
    }
    return slot;
  }

  /** The slot of the next entry, or the end. */
  private after(slot: number): number {
    const isGap = ++slot < this.keys.length && this.keys[slot] === GONE;
    return isGap ? slot + (this.values[slot] as number) : slot;
  }

  override valueIn(slot: number): V {
    if (this.wrapGroup !== undefined) this.values[slot] = this.wrapGroup(this.values[slot], slot);
    this.unseen?.delete(this.values[slot]);
    return this.values[slot];
  }

  override open(method: string): number {
    this.wrapAll();
    this.unseen = undefined;
    return super.open(method);
  }

  override snapshot(): Snapshot<V> {
    this.wrapAll();
    this.unseen = undefined;
    return super.snapshot();
  }

  override separate(method: string): Storage<V, K> {
    this.wrapAll();
    return super.separate(method);
  }

  wrapAll(): void {
    const { wrapGroup, values } = this;
    if (wrapGroup === undefined) return;
    for (let slot = 0; slot < values.length; slot++) values[slot] = wrapGroup(values[slot], slot);
    this.wrapGroup = undefined;
  }

  closeGaps(): void {
    if (this.gaps === 0) return;
    this.willRewrite();
    const { keys, values } = this;
    this.keySlots?.renumber(keys);
    this.index?.closeGaps();
    let size = 0;
    for (let slot = this.head; slot < keys.length; slot++) {
      if (keys[slot] === GONE) continue;
      keys[size] = keys[slot];
      values[size++] = values[slot];
    }
    keys.length = values.length = size;
    this.gaps = this.head = 0;
    this.gapCounts = undefined;
  }

  set(key: K, value: V, method: string): number {
    const slot = this.findSlot(key, method);
    this.isEdited = true;
    if (slot >= 0) {
      this.willWrite(slot);
      this.values[slot] = value;
      return slot;
    }
    checkKeyedSize(method, this.size + 1);
    this.hashed(method).set(key, this.keys.length, method);
    this.keys.push(key);
    return this.values.push(value) - 1;
  }

  /** Builds the hash table now, and not at the first look-up. */
  hashKeys(method: string): void {
    this.hashed(method);
  }

  /** As `set`, but the entry ends up first. It is not for storage with an index. */
  setFirst(key: K, value: V, method: string): void {
    const slot = this.findSlot(key, method);
    const kept = slot < 0 ? key : this.keys[slot];
    if (slot >= 0) this.removeSlot(slot, method);
    else checkKeyedSize(method, this.size + 1);
    if (this.head === 0) this.makeRoomAtFront();
    this.isEdited = true;
    this.willWrite(--this.head);
    this.gaps--;
    this.gapCounts?.count(this.head, -1);
    this.keys[this.head] = kept;
    this.values[this.head] = value;
    this.keySlots?.set(kept, this.head, method);
  }

  removeSlot(slot: number, method: string): void {
    const isForgotten = this.keySlots?.remove(this.keys[slot], method) !== false;
    this.index?.remove(slot, slot + 1);
    this.unseen?.delete(this.values[slot]);
    const followsGap = slot > this.head && this.keys[slot - 1] === GONE;
    const start = followsGap ? slot - (this.values[slot - 1] as number) : slot;
    const end = this.after(slot);
    this.markGap(slot, 0);
    this.gaps++;
    this.gapCounts?.count(slot, 1);
    this.isEdited = true;
    this.searchesSinceRemoval = 0;
    if (end === this.keys.length) {
      this.dropGapsFrom(start === this.head ? (this.head = 0) : start);
    } else if (start === this.head) {
      this.head = end;
    } else {
      this.markGap(start, end - start);
      this.markGap(end - 1, end - start);
    }
    // The table remembers every removed Date and array, so it is rebuilt from time to time.
    if (!isForgotten && ++this.removalsSinceHashed > this.size + SLACK) {
      this.keySlots = undefined;
      this.removalsSinceHashed = 0;
    }
    if (++this.removalsSinceClosed > this.size + SLACK) {
      this.closeGaps();
      this.removalsSinceClosed = 0;
    }
  }

  removeBetween(start: number, end: number, method: string): void {
    if (start === 0 || end === this.size || end - start <= this.size >>> 4 || this.index) {
      for (let i = end; i > start; i--)
        this.removeSlot(this.search(start === 0 ? 0 : i - 1), method);
      return;
    }
    this.keySlots = undefined;
    this.closeGaps();
    this.willRewrite();
    this.keys.splice(start, end - start);
    this.values.splice(start, end - start);
    this.unseen = this.gapCounts = undefined;
  }

  swap(first: number, second: number, method: string): void {
    const [one, other] = [this.search(first), this.search(second)];
    this.willWrite(one);
    this.willWrite(other);
    const { keys, values, keySlots } = this;
    swapSlots(keys, one, other);
    swapSlots(values, one, other);
    this.index?.reorder('swap', one, other);
    keySlots?.set(keys[one], one, method);
    keySlots?.set(keys[other], other, method);
  }

  move(from: number, to: number, method: string): void {
    if (this.gaps > this.head) this.closeGaps();
    this.willWrite(this.head + Math.min(from, to), this.head + Math.max(from, to) + 1);
    const { keys, values, head, keySlots } = this;
    moveSlot(keys, head + from, head + to);
    moveSlot(values, head + from, head + to);
    this.index?.reorder('move', head + from, head + to);
    if (keySlots === undefined) return;
    const last = head + Math.max(from, to);
    for (let slot = head + Math.min(from, to); slot <= last; slot++) {
      keySlots.set(keys[slot], slot, method);
    }
  }

  fill(value: V, start: number, end: number): void {
    this.closeGaps();
    this.willWrite(start, end);
    this.values.fill(value, start, end);
  }

  slice(start: number, end: number): KeyedStorage<V, K> {
    this.unseen = undefined;
    if (this.gaps > this.head) return this.sliceOverGaps(start, end);
    const [from, to] = [this.head + start, this.head + end];
    for (let slot = from; this.wrapGroup && slot < to; slot++) this.valueIn(slot);
    return new KeyedStorage(this.keys.slice(from, to), this.values.slice(from, to));
  }

  pick(positions: Uint32Array, start: number, end: number): KeyedStorage<V, K> {
    const keys = pickValues(this.keys, positions, start, end) as K[];
    return new KeyedStorage(keys, pickValues(this.values, positions, start, end) as V[]);
  }

  withValues<R>(values: Values<R>): KeyedStorage<R, K> {
    const array = Array.isArray(values) ? (values as R[]) : copyToArray(values, 0, values.length);
    return new KeyedStorage(this.keys.slice(), array);
  }

  protected override copyArrays(): void {
    super.copyArrays();
    this.guesser = this.gapCounts = undefined;
  }

  private sliceOverGaps(start: number, end: number): KeyedStorage<V, K> {
    const part = new KeyedStorage<V, K>([], []);
    if (start === end) return part;
    for (let slot = this.slotAt(start); part.size < end - start; slot = this.after(slot)) {
      part.keys.push(this.keys[slot]);
      part.values.push(this.values[slot]);
    }
    return part;
  }

  private markGap(slot: number, runLength: number): void {
    this.willWrite(slot);
    this.keys[slot] = GONE as K;
    this.values[slot] = runLength as V;
  }

  private dropGapsFrom(start: number): void {
    this.willWrite(start, this.keys.length);
    for (const { keys, values } = this; keys.length > start; this.gaps--) {
      keys.pop();
      values.pop();
      this.gapCounts?.count(keys.length, -1);
    }
  }

  private makeRoomAtFront(): void {
    this.keySlots = undefined;
    this.closeGaps();
    this.willRewrite();
    const { keys, values, size } = this;
    const room = 1 + roomAtFront(size);
    for (let i = 0; i < room; i++) {
      keys.push(GONE as K);
      values.push(undefined as V);
    }
    for (let slot = size - 1; slot >= 0; slot--) {
      keys[slot + room] = keys[slot];
      values[slot + room] = values[slot];
    }
    keys.fill(GONE as K, 0, room);
    values.fill(undefined as V, 0, room);
    this.gaps = this.head = room;
    this.gapCounts = undefined;
  }

  private hashed(method: string): KeySlots {
    if (this.keySlots?.isUsableFor(this.keys.length)) return this.keySlots;
    const isSharded = this.index !== undefined && this.size >= sizes.minInSteps;
    const slots = isSharded ? KeySlots.sharded() : new KeySlots(new KeyIndex());
    this.keys.forEach((key, slot) => key !== GONE && slots.set(key, slot, method));
    return (this.keySlots = slots);
  }
}
