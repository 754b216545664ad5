// How a reader keeps seeing a storage as it was. Writes go in place, and log what they overwrite for as
// long as a snapshot may be read. A long log ends in one copy of the arrays. A loop that reads the
// arrays directly cannot consult a log, so it pins them, and the first write goes to the copy.
import { keepShapes } from '../support/shapes.js';
import { elementOf } from './array-kind.js';
import { copyToArray, copyValues, pickToArray } from './arrays.js';
import { GONE } from './gaps.js';
import type { Values } from './typed-arrays.js';

/** What a slot held before one write. It is blank, and has no `next`, until that write comes. */
export class LogEntry {
  next: LogEntry | undefined = undefined;
  slot = 0;
  key: unknown = undefined;
  value: unknown = undefined;
}

/** The writes to one pair of arrays. It holds only the last entry, so the others are freed with their snapshots. */
class WriteLog<V> {
  openSnapshots = 0;
  /** Above 0 while the holder of a snapshot uses the arrays directly. */
  pins = 0;
  length = 0;
  last = new LogEntry();

  constructor(
    readonly values: Values<V>,
    readonly keys: readonly unknown[] | undefined,
  ) {}

  record(slot: number): void {
    const entry = this.last;
    entry.slot = slot;
    entry.key = this.keys?.[slot];
    entry.value = this.values[slot];
    this.last = entry.next = new LogEntry();
    this.length++;
  }
}

/** The writer's side. Whatever changes or removes a slot first calls `willWrite` or `willRewrite`. */
export abstract class VersionedArrays<V, K> {
  /** Above 0 while any reader uses the arrays directly. */
  pins = 0;
  private log: WriteLog<V> | undefined = undefined;

  abstract values: Values<V>;
  /** The keys of a keyed collection, slot for slot with `values`. */
  abstract keys: readonly K[] | undefined;
  abstract readonly size: number;

  /** The slot in `values` of a position below `size`. It may replace `values`. */
  abstract slotAt(position: number): number;

  /** For a reader that cannot say when it is done. No number of `pins--` undoes it. */
  pinForever(): void {
    this.pins |= 2 ** 29;
  }

  /** The elements as they are now, whatever is written later. It leaves gaps open. */
  snapshot(): Snapshot<V> {
    const { values, size } = this;
    if (this.log?.values !== values) this.log = new WriteLog(values, this.keys);
    return new Snapshot(this.log, size === 0 ? values.length : this.slotAt(0), values.length, size);
  }

  protected hasSnapshots(): boolean {
    const { log } = this;
    return log !== undefined && log.openSnapshots > 0 && log.values === this.values;
  }

  /** Call it before a write to the slots `start…end`. It may replace the arrays. */
  protected willWrite(start: number, end = start + 1): void {
    const { log } = this;
    if (log === undefined) return;
    if (!this.hasSnapshots() || log.pins > 0 || log.length + end - start > this.maxLogLength())
      return this.willRewrite();
    for (let slot = start; slot < end; slot++) log.record(slot);
  }

  /** Past this many entries, one copy is cheaper. */
  protected maxLogLength(): number {
    return this.size >>> (this.keys ? 3 : 6);
  }

  /** Call it before a write to any number of slots. Snapshots keep the arrays, and the writer gets copies. */
  protected willRewrite(): void {
    if (this.hasSnapshots()) this.copyArrays();
    this.log = undefined;
  }

  protected copyArrays(): void {
    const { values } = this;
    this.values = Array.isArray(values)
      ? (values as V[]).slice()
      : copyValues(values, 0, values.length);
    this.keys = this.keys?.slice();
  }
}

/** The slots `start…end` of a storage at one version. Neither end is a gap. */
export class Snapshot<V> {
  /** The first log entry that it has not looked at. */
  entry: LogEntry;
  readonly hasGaps: boolean;
  private overwritten: Map<number, LogEntry> | undefined = undefined;
  /** No slot outside these is overwritten. */
  private lowest: number;
  private highest = -1;

  constructor(
    readonly log: WriteLog<V>,
    readonly start: number,
    readonly end: number,
    readonly size: number,
  ) {
    this.entry = log.last;
    this.hasGaps = end - start > size;
    this.lowest = end;
    log.openSnapshots++;
  }

  /** Whether the arrays hold exactly its elements at `start…end`. That lasts until `entry` gets a `next`. */
  get isDirect(): boolean {
    return !this.hasGaps && this.overwritten === undefined && this.entry.next === undefined;
  }

  /** Counts one more holder, who must close it too. */
  shared(): this {
    this.log.openSnapshots++;
    return this;
  }

  close(): void {
    this.log.openSnapshots--;
  }

  /** Until `unpin`, the next write goes to a copy of the arrays. */
  pin(): this {
    this.log.pins++;
    return this;
  }

  unpin(): void {
    this.log.pins--;
  }

  /** The slots in which the arrays no longer hold its elements. */
  overwrittenSlots(): Iterable<number> {
    this.entryFor(-1);
    return this.overwritten?.keys() ?? [];
  }

  valueIn(slot: number): V {
    const entry = this.entryFor(slot);
    return entry === undefined ? elementOf(this.log.values, slot) : (entry.value as V);
  }

  /** In a list, the key is the position. */
  keyIn(slot: number): unknown {
    const { keys } = this.log;
    if (keys === undefined) return slot - this.start;
    const entry = this.entryFor(slot);
    return entry === undefined ? keys[slot] : entry.key;
  }

  /** A new array of the values or the keys at the positions `from…to`. */
  toArray<T = V>(from: number, to: number, of: 'values' | 'keys' = 'values'): T[] {
    if (this.isDirect) return copyToArray(this.log[of] as T[], this.start + from, this.start + to);
    const part: unknown[] = [];
    for (let slot = this.slotAt(from); part.length < to - from; slot = this.after(slot))
      part.push(of === 'keys' ? this.keyIn(slot) : this.valueIn(slot));
    return part as T[];
  }

  /** A new array of the values in the slots `slots[from…to)`. */
  pick(slots: Uint32Array, from: number, to: number): V[] {
    const picked = pickToArray(this.log.values, slots, from, to);
    if (this.isDirect) return picked;
    for (let i = from; i < to; i++) {
      const entry = this.entryFor(slots[i]);
      if (entry !== undefined) picked[i - from] = entry.value as V;
    }
    return picked;
  }

  /** The slot of the next element, or `end`. */
  after(slot: number): number {
    return this.isGap(++slot) ? slot + (this.valueIn(slot) as number) : slot;
  }

  /** The slot of the previous element, which must exist. */
  before(slot: number): number {
    return this.isGap(--slot) ? slot - (this.valueIn(slot) as number) : slot;
  }

  /** Walks from the nearer end. The position `size` is at the slot `end`. */
  private slotAt(position: number): number {
    if (!this.hasGaps) return this.start + position;
    const isNearStart = 2 * position < this.size;
    let slot = isNearStart ? this.start : this.end;
    if (isNearStart) for (let i = 0; i < position; i++) slot = this.after(slot);
    else for (let i = this.size; i > position; i--) slot = this.before(slot);
    return slot;
  }

  private isGap(slot: number): boolean {
    return this.hasGaps && slot < this.end && this.keyIn(slot) === GONE;
  }

  /** The first write to `slot` since the snapshot was taken. */
  private entryFor(slot: number): LogEntry | undefined {
    for (let { entry } = this; entry.next !== undefined; entry = this.entry = entry.next) {
      const overwritten = (this.overwritten ??= new Map<number, LogEntry>());
      if (entry.slot < this.start || entry.slot >= this.end || overwritten.has(entry.slot))
        continue;
      overwritten.set(entry.slot, entry);
      this.lowest = Math.min(this.lowest, entry.slot);
      this.highest = Math.max(this.highest, entry.slot);
    }
    return slot > this.highest || slot < this.lowest ? undefined : this.overwritten?.get(slot);
  }
}

keepShapes(new Snapshot(new WriteLog([], undefined), 0, 0, 0));
