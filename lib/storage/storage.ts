import { Handle } from '../engine/engine.js';
import type { ShareHandle } from '../engine/kernels.js';
import { checkListSize } from '../support/limits.js';
import { elementOf } from './array-kind.js';
import type { Contents, Index } from './contents.js';
import { VersionedArrays } from './snapshot.js';
import { typedArrayTypeOf, type TypedValues, type Values } from './typed-arrays.js';

/** Below this size a copy is cheaper than a handle. */
const MIN_SHARED_SIZE = 256;

/**
 * The elements of a collection, and the copy-on-write rules that lists and keyed collections have
 * in common. Methods that write may be called only on what `separate()` has just returned.
 *
 * Removals, and additions at the front, can leave gaps in `values`. `closeGaps()` runs before the
 * storage is shared or pinned, so only a sole owner ever has gaps.
 */
export abstract class Storage<V, K> extends VersionedArrays<V, K> {
  /** Whether `values` is the caller's own array, which the caller may still write to. */
  isBorrowed = false;
  /** Made when the storage is first shared. */
  handle: ShareHandle | undefined = undefined;
  index: Index<V> | undefined = undefined;
  /** False once the handle has confirmed a sole owner, to spare each write a call to it. */
  private maybeShared = false;

  /** The slot of `key` in `values`, or -1. */
  abstract slotOf(key: K, method: string): number;
  abstract closeGaps(): void;
  abstract removeSlot(slot: number, method: string): void;
  /** Removes the elements at `start…end`. */
  abstract removeBetween(start: number, end: number, method: string): void;
  /** Exchanges the elements at two positions below `size`. */
  abstract swap(first: number, second: number, method: string): void;
  /** Moves the element at one position below `size` to another. */
  abstract move(from: number, to: number, method: string): void;
  /** Overwrites the values at `start…end`. */
  abstract fill(value: V, start: number, end: number): void;
  /** Returns the place, as the index counts it. */
  abstract set(key: K, value: V, method: string): number;
  /** New storage, with no index, for the elements at `start…end`. It closes no gaps. */
  abstract slice(start: number, end: number): Storage<V, K>;
  /** New storage for the elements at `positions[start…end)`. There must be no gaps. */
  abstract pick(positions: Uint32Array, start: number, end: number): Storage<V, K>;
  /** New storage with the same keys, which takes over `values`. There must be no gaps. */
  abstract withValues<R>(values: Values<R>): Storage<R, K>;

  /** As `slice`, in whichever form is cheapest. It keeps the index. */
  cut(start: number, end: number): Contents<V, K> {
    return (this.index?.listOf(this).cut(start, end) as Contents<V, K>) ?? this.slice(start, end);
  }

  copy(method: string): Storage<V, K> {
    const copy = this.slice(0, this.open(method));
    copy.index = this.index?.copy(this);
    return copy;
  }

  /** The value in a slot, on its way to the user. */
  valueIn(slot: number): V {
    return this.isBorrowed ? elementOf(this.values, slot) : this.values[slot];
  }

  /** Closes the gaps and returns the size, which a borrowed array's owner may have changed. */
  open(method: string): number {
    this.closeGaps();
    checkListSize(method, this.values.length);
    return this.values.length;
  }

  /** Storage with the same elements for one more collection. */
  share(method: string): Storage<V, K> {
    const size = this.open(method);
    if (this.isBorrowed || size < MIN_SHARED_SIZE) return this.copy(method);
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
    const isPinned = this.pins > 0 || this.isBorrowed;
    if (!isPinned && !this.maybeShared) return this;
    const size = this.open(method);
    if (this.handle?.mustSeparate(isPinned) === false) {
      this.maybeShared = false;
      return this;
    }
    // The share ends last, so that a failed allocation leaves the count as it was.
    const target = this.handle && typedArrayTypeOf(this.values)?.create<V>(size);
    const copy = target ? this.withValues(target) : this.slice(0, size);
    copy.index = this.index?.handOver(this);
    if (target) this.handle?.separate(this.values as TypedValues<V>, target);
    else this.handle?.release();
    return copy;
  }
}
