import { checkListSize } from '../support/limits.js';
import { MAX_CAPACITY, newArray, withRoomToPush } from '../support/long-arrays.js';
import { isUnboxed } from './array-kind.js';
import { copierOf, copyToArray, copyValues, joinToArray, pickValues } from './arrays.js';
import type { Contents } from './contents.js';
import { moveSlot, roomAtFront, swapSlots } from './slots.js';
import { Storage } from './storage.js';
import { float64, typedArrayTypeOf, type Values } from './typed-arrays.js';

const MIN_BULK_APPEND = 64;

export class ListStorage<V> extends Storage<V, number> {
  keys = undefined;
  /** Vacant places at the front of `values`, which let a list serve as a queue or a deque. */
  private head = 0;

  constructor(
    public values: Values<V>,
    isBorrowed = false,
  ) {
    super();
    this.isBorrowed = isBorrowed;
  }

  get size(): number {
    return this.values.length - this.head;
  }

  slotOf(key: number): number {
    return Number.isInteger(key) && key >= 0 && key < this.size ? this.head + key : -1;
  }

  slotAt(position: number): number {
    return this.head + position;
  }

  closeGaps(): void {
    if (this.head === 0) return;
    this.useArray((this.values as V[]).slice(this.head));
  }

  removeSlot(slot: number, method: string): void {
    if (slot === this.head || slot === this.values.length - 1) this.willWrite(slot);
    else this.willRewrite();
    const array = this.toGrowable(method);
    this.index?.remove(slot - this.head, slot - this.head + 1);
    if (slot === array.length - 1) array.pop();
    else if (slot === this.head) array[this.head++] = vacantLike(array[slot]);
    else array.splice(slot, 1);
    if (this.head > this.size) this.closeGaps();
  }

  removeBetween(start: number, end: number, method: string): void {
    if (start > 0 && end < this.size) this.willRewrite();
    else this.willWrite(this.head + start, this.head + end);
    const array = this.toGrowable(method);
    this.index?.remove(start, end);
    if (start > 0) array.splice(this.head + start, end - start);
    else for (let i = 0; i < end; i++, this.head++) array[this.head] = vacantLike(array[this.head]);
    if (this.head > this.size) this.closeGaps();
  }

  swap(first: number, second: number): void {
    this.willWrite(this.head + first);
    this.willWrite(this.head + second);
    swapSlots(this.values, this.head + first, this.head + second);
    this.index?.reorder('swap', first, second);
  }

  move(from: number, to: number): void {
    this.willWrite(this.head + Math.min(from, to), this.head + Math.max(from, to) + 1);
    moveSlot(this.values, this.head + from, this.head + to);
    this.index?.reorder('move', from, to);
  }

  fill(value: V, start: number, end: number): void {
    this.widenFor(value, 'fill');
    this.willWrite(this.head + start, this.head + end);
    (this.values as V[]).fill(value, this.head + start, this.head + end);
  }

  /** `position` is at most `size`. */
  set(position: number, value: V, method: string): number {
    if (position === this.size) {
      this.append([value], 1, method);
    } else {
      this.widenFor(value, method);
      this.willWrite(this.head + position);
      this.values[this.head + position] = value;
    }
    return position;
  }

  append(values: Values<V>, count: number, method: string): void {
    checkListSize(method, this.size + count);
    if (count === 0) return;
    // One exact allocation beats growing in steps, and doubling keeps the cost amortised.
    if (count > Math.max(this.size, MIN_BULK_APPEND)) {
      this.closeGaps();
      this.useArray(joinToArray(this.values, this.size, values, count, method));
      return;
    }
    const array = this.withRoom(count, method);
    // Unboxed numbers get a loop that meets no boxed array.
    if (isUnboxed(values)) for (let i = 0; i < count; i++) array.push(values[i]);
    else for (let i = 0; i < count; i++) array.push(values[i]);
  }

  /** `position` is at most `size`, and the caller has checked the limit. */
  insert(position: number, values: Values<V>, method: string): void {
    const count = values.length;
    if (count === 0 || position === this.size) return this.append(values, count, method);
    if (position === 0) return this.prepend(values, count, method);
    this.willRewrite();
    if (count === 1) {
      this.withRoom(1, method).splice(this.head + position, 0, values[0]);
      return;
    }
    const rest = copyToArray(this.values, this.head + position, this.values.length);
    // Only this can throw, so it comes before anything is overwritten.
    this.append(values, count, method);
    const at = this.head + position;
    copierOf(values)(values, 0, count, at, 0, this.values as V[]);
    copierOf(rest)(rest, 0, rest.length, at + count, 0, this.values as V[]);
  }

  slice(start: number, end: number): ListStorage<V> {
    return new ListStorage(copyValues(this.values, this.head + start, this.head + end));
  }

  override cut(start: number, end: number): Contents<V, number> {
    const { values, head, index } = this;
    const isPlain = index === undefined && Array.isArray(values);
    return isPlain ? copyToArray(values, head + start, head + end) : super.cut(start, end);
  }

  pick(positions: Uint32Array, start: number, end: number): ListStorage<V> {
    return new ListStorage(pickValues(this.values, positions, start, end));
  }

  withValues<R>(values: Values<R>): ListStorage<R> {
    return new ListStorage(values);
  }

  /** Moves a typed array that cannot hold `value` to a Float64Array, or failing that to an array. */
  widenFor(value: V, method: string): void {
    const type = typedArrayTypeOf(this.values);
    if (type === undefined || type.fits(value)) return;
    if (type.holds === 'number' && typeof value === 'number') {
      const wider = float64.create<V>(this.values.length);
      wider.set(this.values);
      this.values = wider;
    } else {
      this.toGrowable(method);
    }
  }

  private prepend(values: Values<V>, count: number, method: string): void {
    if (count > this.head) {
      const { size } = this;
      const head = count + roomAtFront(size + count);
      const roomy = newArray<V>(method, head + size);
      for (let i = 0; i < size; i++) roomy[head + i] = this.values[this.head + i];
      this.useArray(roomy, head);
    }
    this.head -= count;
    this.willWrite(this.head, this.head + count);
    for (let i = 0; i < count; i++) this.values[this.head + i] = values[i];
  }

  private useArray(values: V[], head = 0): void {
    this.values = values;
    this.head = head;
  }

  /** The array, once `count` more can be pushed onto it. */
  private withRoom(count: number, method: string): V[] {
    if (this.values.length + count > MAX_CAPACITY) this.closeGaps();
    return (this.values = withRoomToPush(this.toGrowable(method), count));
  }

  /** A typed array cannot change its length, so it becomes an array, which V8 keeps unboxed too. */
  private toGrowable(method: string): V[] {
    if (Array.isArray(this.values)) return this.values as V[];
    return (this.values = copyToArray(this.values, 0, this.values.length, method));
  }
}

/** A filler that frees `value` without making V8 box an array of numbers. */
function vacantLike<V>(value: V): V {
  return (typeof value === 'number' ? 0 : undefined) as V;
}
