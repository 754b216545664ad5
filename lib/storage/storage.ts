import { Handle } from '../engine/engine.js';
import type { ShareHandle } from '../engine/kernels.js';
import { sizes } from '../engine/thresholds.js';
import type { IndexedList } from '../indexes/indexed-list.js';
import { checkListSize } from '../support/limits.js';
import { isGuarded } from './array-kind.js';
import { copyValues } from './arrays.js';
import type { Contents } from './rows.js';
import { Journal, Reading } from './snapshot.js';
import { typedArrayTypeOf, type TypedValues, type Values } from './typed-arrays.js';

/** Below this size a copy is cheaper than a handle. */
const MIN_SHARED_SIZE = 256;

/**
 * Who else can see `values`. `borrowed`: the caller, who may also write to it. `exposed`: a caller
 * of `asArray()`, or other threads. The library writes only to `owned` values.
 */
export type Ownership = 'owned' | 'exposed' | 'borrowed';

/**
 * The elements of a collection, and the copy-on-write rules that lists and keyed collections have
 * in common. Methods that write may be called only on what `separate()` has just returned.
 *
 * Removals, and additions at the front, can leave gaps in `values`. `settle()` closes them, and
 * runs before the storage is shared or pinned, so only a sole owner ever has gaps.
 *
 * Whatever changes or removes a slot in place first calls `willWrite` or `willRewrite`.
 */
export abstract class Storage<V, K> {
  /** How many running methods, jobs and iterators over few elements are reading. */
  readers = 0;
  /** Made when the storage is first shared. */
  handle: ShareHandle | undefined = undefined;
  /** False once the handle has confirmed a sole owner, to spare each write a call to it. */
  private maybeShared = false;
  /** Found at the first look-up. It only chooses between two equal reads, so it may go stale. */
  private isGuarded: boolean | undefined = undefined;
  private journal: Journal<V> | undefined = undefined;

  abstract values: Values<V>;
  abstract ownership: Ownership;
  /** The keys of a keyed collection, place for place with `values`. */
  abstract readonly keys: readonly K[] | undefined;
  abstract readonly size: number;
  /** The fields that a list is indexed on. */
  declare readonly paths?: readonly string[];

  /** The place of `key` in `values`, or -1. */
  abstract slotOf(key: K, method: string): number;
  /** The place in `values` of a position below `size`. It may replace `values`. */
  abstract slotAt(position: number): number;
  abstract settle(): void;
  abstract removeSlot(slot: number, method: string): void;
  /** Removes the elements at `start…end`. */
  abstract removeRange(start: number, end: number, method: string): void;
  /** Exchanges the elements at two positions below `size`. */
  abstract swap(first: number, second: number, method: string): void;
  /** Takes the element at one position below `size` to another. */
  abstract move(from: number, to: number, method: string): void;
  /** Overwrites the values at `start…end`. */
  abstract fill(value: V, start: number, end: number): void;
  abstract set(key: K, value: V, method: string): void;
  /** New storage for the elements at `start…end`. Gaps at the front may stay open. */
  abstract range(start: number, end: number): Storage<V, K>;
  /** New storage for the elements at `positions[start…end)`. This one is settled. */
  abstract pick(positions: Uint32Array, start: number, end: number): Storage<V, K>;
  /** New storage with the same keys, which takes over `values`. This one is settled. */
  abstract withValues<R>(values: Values<R>): Storage<R, K>;

  /** As `range`, with no storage made for a plain list. */
  cut(start: number, end: number): Contents<V, K> {
    return this.range(start, end);
  }

  copy(method: string): Storage<V, K> {
    return this.range(0, this.open(method));
  }

  /** The same elements as rows of a table, if they are indexed. */
  indexed(): IndexedList<V> | undefined {
    return undefined;
  }

  /** The values, if they are a tiny plain list's. The next write goes to a copy. */
  exposeIfTiny(): readonly V[] | undefined {
    const { values, size } = this;
    if (size > sizes.tiny || this.keys || !Array.isArray(values) || values.length !== size)
      return undefined;
    if (this.ownership === 'owned') this.ownership = 'exposed';
    return values as V[];
  }

  /** The value in a slot, on its way to the user. */
  valueIn(slot: number): V {
    const { values } = this;
    this.isGuarded ??= this.ownership === 'borrowed' && isGuarded(values);
    // To V8 these are two reads, and the first meets no boxed array.
    return this.isGuarded ? values[slot] : values[slot];
  }

  /** Settles the storage and gives its size, which a borrowed array's owner may have changed. */
  open(method: string): number {
    this.settle();
    checkListSize(method, this.values.length);
    return this.values.length;
  }

  /** The elements as they are now, whatever is written later. It leaves gaps open. */
  read(method: string): Reading<V> {
    const { values, size } = this;
    checkListSize(method, size);
    if (this.journal?.values !== values) this.journal = new Journal(values, this.keys);
    return new Reading(
      this.journal,
      size === 0 ? values.length : this.slotAt(0),
      values.length,
      size,
    );
  }

  /** Call it before a write to one slot. It may replace the arrays. */
  protected willWrite(slot: number): void {
    const { journal } = this;
    if (journal === undefined) return;
    if (this.hasReadings() && journal.length < this.maxEdits) journal.record(slot);
    else this.willRewrite();
  }

  protected willWriteAll(start: number, end: number): void {
    if (end - start > this.maxEdits) return this.willRewrite();
    for (let slot = start; slot < end && this.journal !== undefined; slot++) this.willWrite(slot);
  }

  /** Call it before a write to any number of slots. Any readings keep the arrays, and this gets copies. */
  protected willRewrite(): void {
    if (this.hasReadings()) this.copyArrays();
    this.journal = undefined;
  }

  /** Past this many, one copy is cheaper than recording more. */
  private get maxEdits(): number {
    return this.size >>> (this.keys ? 3 : 6);
  }

  protected hasReadings(): boolean {
    const { journal } = this;
    return journal !== undefined && journal.readers > 0 && journal.values === this.values;
  }

  protected copyArrays(): void {
    const { values } = this;
    this.values = Array.isArray(values)
      ? (values as V[]).slice()
      : copyValues(values, 0, values.length);
  }

  /** Storage with the same elements for one more collection. */
  share(method: string): Storage<V, K> {
    const size = this.open(method);
    if (this.ownership === 'borrowed' || size < MIN_SHARED_SIZE) return this.copy(method);
    (this.handle ??= new Handle()).retain();
    this.maybeShared = true;
    return this;
  }

  /** Ends one collection's use of this storage. */
  release(): void {
    this.handle?.release();
  }

  /** Storage that the caller may write to: this one, or a copy that replaces the caller's share. */
  separate(method: string): Storage<V, K> {
    const pinned = this.readers > 0 || this.ownership !== 'owned';
    if (!pinned && !this.maybeShared) return this;
    const size = this.open(method);
    if (this.handle === undefined) return this.copy(method);

    const typed = typedArrayTypeOf(this.values) && (this.values as TypedValues<V>);
    if (!this.handle.mustSeparate(pinned)) {
      this.maybeShared = false;
      return this;
    }
    // The share ends last, so that a failed allocation leaves the count as it was.
    const target = typedArrayTypeOf(typed)?.create<V>(size);
    const copy = target ? this.withValues(target) : this.range(0, size);
    if (typed && target) this.handle.separate(typed, target);
    else this.handle.release();
    return copy;
  }
}
