// Nothing tells when an iterator is abandoned, so it cannot pin its storage: every write after one
// would copy. Instead a write records what it overwrites, for any reader that comes back.
import { keepShapes } from '../support/shapes.js';
import { isGuarded } from './array-kind.js';
import { GONE } from './gaps.js';
import type { Values } from './typed-arrays.js';

/** What a slot held before one write. It is blank, and has no `next`, until that write comes. */
export class Edit {
  next: Edit | undefined = undefined;
  slot = 0;
  key: unknown = undefined;
  value: unknown = undefined;
}

/**
 * The writes to one pair of arrays while they have readers. It holds only the blank edit at the
 * end, so the others are freed with the readers that could reach them.
 */
export class Journal<V> {
  readers = 0;
  length = 0;
  last = new Edit();

  constructor(
    readonly values: Values<V>,
    readonly keys: readonly unknown[] | undefined,
  ) {}

  record(slot: number): void {
    const edit = this.last;
    edit.slot = slot;
    edit.key = this.keys?.[slot];
    edit.value = this.values[slot];
    this.last = edit.next = new Edit();
    this.length++;
  }
}

/** The slots `start…end` of a storage as they were at one moment. Neither end is a gap. */
export class Reading<V> {
  /** The first write that it has not looked at. */
  edit: Edit;
  readonly hasGaps: boolean;
  readonly isGuarded: boolean;
  private overwritten: Map<number, Edit> | undefined = undefined;
  /** No slot outside these is overwritten. */
  private lowest: number;
  private highest = -1;

  constructor(
    readonly journal: Journal<V>,
    readonly start: number,
    readonly end: number,
    readonly size: number,
  ) {
    this.edit = journal.last;
    this.isGuarded = journal.keys === undefined && isGuarded(journal.values);
    this.hasGaps = end - start > size;
    this.lowest = end;
    journal.readers++;
  }

  /** Whether the arrays hold just its elements at `start…end`, until `edit` is made. */
  get isDirect(): boolean {
    return !this.hasGaps && this.overwritten === undefined && this.edit.next === undefined;
  }

  /** Counts one more holder, who must close it too. */
  shared(): this {
    this.journal.readers++;
    return this;
  }

  close(): void {
    this.journal.readers--;
  }

  valueIn(slot: number): V {
    const edit = this.editOf(slot);
    if (edit !== undefined) return edit.value as V;
    // To V8 these are two reads, and the first meets no boxed array.
    return this.isGuarded ? this.journal.values[slot] : this.journal.values[slot];
  }

  /** The storage is keyed. */
  keyIn(slot: number): unknown {
    const edit = this.editOf(slot);
    return edit === undefined ? (this.journal.keys as unknown[])[slot] : edit.key;
  }

  /** The slot of the next element, or `end`. */
  after(slot: number): number {
    return this.isGap(++slot) ? slot + (this.valueIn(slot) as number) : slot;
  }

  /** The slot of the element before, which there must be. */
  before(slot: number): number {
    return this.isGap(--slot) ? slot - (this.valueIn(slot) as number) : slot;
  }

  /** Walks from the nearer end. The position `size` gives `end`. */
  slotAt(position: number): number {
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

  private editOf(slot: number): Edit | undefined {
    if (this.edit.next !== undefined) this.catchUp();
    return slot > this.highest || slot < this.lowest ? undefined : this.overwritten?.get(slot);
  }

  private catchUp(): void {
    const overwritten = (this.overwritten ??= new Map<number, Edit>());
    for (let { edit } = this; edit.next !== undefined; edit = this.edit = edit.next) {
      const { slot } = edit;
      if (slot < this.start || slot >= this.end || overwritten.has(slot)) continue;
      overwritten.set(slot, edit);
      this.lowest = Math.min(this.lowest, slot);
      this.highest = Math.max(this.highest, slot);
    }
  }
}

keepShapes(new Reading(new Journal([], undefined), 0, 0, 0));
