import type { DenseNumbers } from '../engine/kernels.js';
import { copierOf } from '../storage/arrays.js';
import { VersionedArrays, type Snapshot } from '../storage/snapshot.js';
import type { Values } from '../storage/typed-arrays.js';
import { newArray } from '../support/long-arrays.js';
import { METHOD, resized, type NumbersType } from './buffers.js';
import { numbersIn, valuesIn, type Part } from './part.js';

let made = 0;

/** Differs from one array to the next, so that those of a table do not all get copied in the same write. */
const stagger = (): number => made++ & 63;

const capacityFor = (rows: number): number => rows + (rows >> 5) + 4 + stagger();

/** One value for each row of a table. Writes go in place, and snapshots keep seeing what they replaced. */
export class Cells<T> extends VersionedArrays<T, number> {
  keys = undefined;
  private readonly spareEntries = 64 + stagger();

  constructor(
    public values: Values<T>,
    /** No row from here on has been written yet, so no snapshot covers it. */
    public used = 0,
  ) {
    super();
  }

  static ofNumbers(
    Type: NumbersType<DenseNumbers>,
    rows: number,
    from?: DenseNumbers,
    used = 0,
  ): Cells<number> {
    return new Cells(resized(Type, capacityFor(rows), from, used), used);
  }

  static ofValues<T>(rows: number, from: Values<T> = [], used = 0): Cells<T> {
    return new Cells(arrayStartingWith(from, used, capacityFor(rows)), used);
  }

  /** The rows of `part`, as the first rows of new cells. */
  static copyOf<T>(cells: Snapshot<T>, part: Part): Cells<T> {
    const { size } = part;
    if (!Array.isArray(cells.log.values)) {
      const numbers = numbersIn(cells as Snapshot<number>, part);
      const Type = numbers.constructor as NumbersType<DenseNumbers>;
      return Cells.ofNumbers(Type, size, numbers, size) as Cells<T>;
    }
    const copy = new Cells(newArray<T>(METHOD, capacityFor(size)), size);
    for (let start = 0; start < size; start += BLOCK_SIZE) {
      const block = valuesIn(cells, part, start, Math.min(start + BLOCK_SIZE, size));
      copierOf(block)(block, 0, block.length, start, 0, copy.values as T[]);
    }
    return copy;
  }

  get size(): number {
    return this.values.length;
  }

  slotAt(row: number): number {
    return row;
  }

  set(row: number, value: T): void {
    if (row >= this.used) {
      if (row >= this.values.length) this.grow(row + (row >> 2));
      this.used = row + 1;
    } else if (Object.is(this.values[row], value)) {
      return;
    } else {
      this.willWrite(row);
    }
    this.values[row] = value;
  }

  protected override maxLogLength(): number {
    return (this.used >>> 3) + this.spareEntries;
  }

  private grow(rows: number): void {
    const { values, used } = this;
    const capacity = capacityFor(rows);
    this.values = Array.isArray(values)
      ? arrayStartingWith(values as T[], used, capacity)
      : (resized(
          values.constructor as NumbersType<DenseNumbers>,
          capacity,
          values as unknown as DenseNumbers,
        ) as unknown as Values<T>);
  }
}

/** Values leave a table this many at a time, in memory that V8 reuses. */
export const BLOCK_SIZE = 4096;

function arrayStartingWith<T>(values: Values<T>, count: number, length: number): T[] {
  return copierOf(values)(values, 0, count, 0, 0, newArray<T>(METHOD, length));
}
