import type { DenseNumbers } from '../engine/kernels.js';
import { VersionedArrays, type Snapshot } from '../storage/snapshot.js';
import type { Values } from '../storage/typed-arrays.js';
import { checkFits } from '../support/heap.js';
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

  static ofValues<T>(rows: number, from: T[] = []): Cells<T> {
    return new Cells(joined([from], from.length, capacityFor(rows)), from.length);
  }

  /** The rows of `part`, as the first rows of new cells. */
  static copyOf<T>(cells: Snapshot<T>, part: Part): Cells<T> {
    const { size } = part;
    if (!Array.isArray(cells.log.values)) {
      const numbers = numbersIn(cells as Snapshot<number>, part);
      const Type = numbers.constructor as NumbersType<DenseNumbers>;
      return Cells.ofNumbers(Type, size, numbers, size) as Cells<T>;
    }
    const blocks: T[][] = [];
    for (let start = 0; start < size; start += COPIED_AT_ONCE)
      blocks.push(valuesIn(cells, part, start, Math.min(start + COPIED_AT_ONCE, size)));
    return new Cells(joined(blocks, size, capacityFor(size)), size);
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
    const { values } = this;
    const capacity = capacityFor(rows);
    this.values = Array.isArray(values)
      ? joined([values as T[]], values.length, capacity)
      : (resized(
          values.constructor as NumbersType<DenseNumbers>,
          capacity,
          values as unknown as DenseNumbers,
        ) as unknown as Values<T>);
  }
}

/** Values leave a table this many at a time, in memory that V8 reuses. */
export const BLOCK_SIZE = 4096;

const COPIED_AT_ONCE = 2 ** 13;

/** The `size` values of `parts`, and room up to `length`. `concat` copies memory where a loop would visit each value. */
function joined<T>(parts: readonly T[][], size: number, length: number): T[] {
  checkFits(METHOD, length, 'elements');
  const room = newArray<T>(METHOD, length - size);
  return size === 0 ? room : ([] as T[]).concat(...parts, room);
}
