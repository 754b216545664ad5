import { checkListSize } from '../support/limits.js';
import { copyToArray, copyValues, joinToArray, pickValues } from './arrays.js';
import { columnTypeOf, float64, type Values } from './columns.js';
import type { Contents } from './rows.js';
import { isGuarded } from './shape.js';
import { moveSlot, roomAtFront, swapSlots } from './slots.js';
import { Storage, type Ownership } from './storage.js';

const MIN_BULK_APPEND = 64;
/** V8 grows an array by half, and refuses if that passes its limit, although the elements fit. */
const MAX_SAFE_GROWTH = 89_000_000;

export class ListStorage<V> extends Storage<V, number> {
  readonly keys = undefined;
  /** Vacant places at the front of `values`, which let a list serve as a queue or a deque. */
  private head = 0;

  constructor(
    public values: Values<V>,
    public ownership: Ownership = 'owned',
  ) {
    super();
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

  settle(): void {
    if (this.head === 0) return;
    this.values = (this.values as V[]).slice(this.head);
    this.head = 0;
  }

  removeSlot(slot: number): void {
    if (slot === this.head || slot === this.values.length - 1) this.willWrite(slot);
    else this.willRewrite();
    const array = this.toGrowable();
    if (slot === array.length - 1) array.pop();
    else if (slot === this.head) array[this.head++] = vacantLike(array[slot]);
    else array.splice(slot, 1);
    if (this.head > this.size) this.settle();
  }

  removeRange(start: number, end: number): void {
    if (start > 0 && end < this.size) this.willRewrite();
    else this.willWriteAll(this.head + start, this.head + end);
    const array = this.toGrowable();
    if (start > 0) array.splice(this.head + start, end - start);
    else for (let i = 0; i < end; i++, this.head++) array[this.head] = vacantLike(array[this.head]);
    if (this.head > this.size) this.settle();
  }

  swap(first: number, second: number): void {
    this.willWrite(this.head + first);
    this.willWrite(this.head + second);
    swapSlots(this.values, this.head + first, this.head + second);
  }

  move(from: number, to: number): void {
    this.willWriteAll(this.head + Math.min(from, to), this.head + Math.max(from, to) + 1);
    moveSlot(this.values, this.head + from, this.head + to);
  }

  fill(value: V, start: number, end: number): void {
    this.widenFor(value);
    this.willWriteAll(this.head + start, this.head + end);
    (this.values as V[]).fill(value, this.head + start, this.head + end);
  }

  /** `position` is at most `size`. */
  set(position: number, value: V, method: string): void {
    if (position === this.size) return this.append([value], 1, method);
    this.widenFor(value);
    this.willWrite(this.head + position);
    this.values[this.head + position] = value;
  }

  append(values: Values<V>, count: number, method: string): void {
    checkListSize(method, this.size + count);
    if (count === 0) return;
    // One exact allocation beats growing in steps, and doubling keeps the cost amortised.
    if (count > Math.max(this.size, MIN_BULK_APPEND)) {
      this.settle();
      this.values = joinToArray(this.values, this.size, values, count);
      return;
    }
    const array = this.toGrowable();
    let i = 0;
    try {
      // Unboxed numbers get a loop that meets no boxed array.
      if (isGuarded(values)) for (; i < count; i++) array.push(values[i]);
      for (; i < count; i++) array.push(values[i]);
    } catch (error) {
      if (array.length < MAX_SAFE_GROWTH) throw error;
      this.values = regrown(array.slice(this.head));
      this.head = 0;
      for (; i < count; i++) (this.values as V[]).push(values[i]);
    }
  }

  /** `position` is at most `size`, and the caller has checked the limit. */
  insert(position: number, values: Values<V>, method: string): void {
    const count = values.length;
    if (count === 0 || position === this.size) return this.append(values, count, method);
    if (position === 0) return this.prepend(values, count);
    this.willRewrite();
    if (count === 1 && this.values.length < MAX_SAFE_GROWTH) {
      this.toGrowable().splice(this.head + position, 0, values[0]);
      return;
    }
    const rest = copyToArray(this.values, this.head + position, this.values.length);
    const inserted = joinToArray(values, count, rest, rest.length);
    this.toGrowable().length = this.head + position;
    this.append(inserted, inserted.length, method);
  }

  range(start: number, end: number): ListStorage<V> {
    return new ListStorage(copyValues(this.values, this.head + start, this.head + end));
  }

  override cut(start: number, end: number): Contents<V, number> {
    const { values, head } = this;
    return Array.isArray(values)
      ? copyToArray(values, head + start, head + end)
      : this.range(start, end);
  }

  pick(positions: Uint32Array, start: number, end: number): ListStorage<V> {
    return new ListStorage(pickValues(this.values, positions, start, end));
  }

  withValues<R>(values: Values<R>): ListStorage<R> {
    return new ListStorage(values);
  }

  /** Moves a column that cannot hold `value` to a Float64Array, or failing that to an array. */
  widenFor(value: V): void {
    const type = columnTypeOf(this.values);
    if (type === undefined || type.fits(value)) return;
    if (type.holds === 'number' && typeof value === 'number') {
      const wider = float64.create<V>(this.values.length);
      wider.set(this.values);
      this.values = wider;
    } else {
      this.toGrowable();
    }
  }

  private prepend(values: Values<V>, count: number): void {
    if (count > this.head) {
      const { size } = this;
      const head = count + roomAtFront(size + count);
      const roomy = new Array<V>(head + size);
      for (let i = 0; i < size; i++) roomy[head + i] = this.values[this.head + i];
      this.values = roomy;
      this.head = head;
    }
    this.head -= count;
    this.willWriteAll(this.head, this.head + count);
    for (let i = 0; i < count; i++) this.values[this.head + i] = values[i];
  }

  /** A column cannot change its length, so it becomes an array, which V8 keeps unboxed too. */
  private toGrowable(): V[] {
    if (!Array.isArray(this.values)) this.values = copyToArray(this.values, 0, this.values.length);
    return this.values as V[];
  }
}

/** A filler that frees `value` without making V8 box an array of numbers. */
function vacantLike<V>(value: V): V {
  return (typeof value === 'number' ? 0 : undefined) as V;
}

/** An array that has grown from empty ends up with room for the longest list. */
function regrown<V>(values: readonly V[]): V[] {
  const array: V[] = [];
  for (const value of values) array.push(value);
  return array;
}
