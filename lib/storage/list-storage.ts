import { checkListSize } from '../values/limits.js';
import { copyToArray, copyValues, pickValues } from './arrays.js';
import { columnTypeOf, float64, type Values } from './columns.js';
import { Storage, type Ownership } from './storage.js';

export class ListStorage<V> extends Storage<V, number> {
  readonly keys = undefined;

  constructor(values: Values<V>, ownership: Ownership = 'owned') {
    super(values, ownership);
  }

  get size(): number {
    return this.values.length;
  }

  slotOf(key: number): number {
    return Number.isInteger(key) && key >= 0 && key < this.size ? key : -1;
  }

  settle(): void {}

  /** `position` is at most `size`. */
  set(position: number, value: V, method: string): void {
    if (position === this.size) return this.append([value], 1, method);
    this.widenFor(value);
    this.values[position] = value;
  }

  append(values: Values<V>, count: number, method: string): void {
    checkListSize(method, this.size + count);
    if (count === 0) return;
    const array = this.toGrowable();
    for (let i = 0; i < count; i++) array.push(values[i]);
  }

  range(start: number, end: number): ListStorage<V> {
    return new ListStorage(copyValues(this.values, start, end));
  }

  pick(positions: Uint32Array, count: number): ListStorage<V> {
    return new ListStorage(pickValues(this.values, positions, count));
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

  /** A column cannot change its length, so it becomes an array, which V8 keeps unboxed too. */
  private toGrowable(): V[] {
    if (!Array.isArray(this.values)) this.values = copyToArray(this.values, 0, this.values.length);
    return this.values as V[];
  }
}
