// The live rows of a column of numbers or Dates, roughly in order, for ranges and for the first few of a sort.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import { plainAscending } from '../rules/order.js';
import { resized } from './buffers.js';
import type { Cells } from './cells.js';
import { numbersIn, partOf, rowAt, type Part } from './part.js';

/** Its rows are in no order. They sort at or after its `number` and `row`, and before those of the next bucket. */
interface Bucket {
  readonly number: number;
  readonly row: number;
  readonly rows: Uint32Array;
  size: number;
}

/** It has no row whose number is NaN. It changes in place, so only the table's current version can use it. */
export class OrderedRows {
  size = 0;
  private readonly buckets: Bucket[] = [];
  private readonly capacity = sizes.bucket;

  constructor(
    private readonly column: { readonly numbers: Cells<number> | undefined },
    live: Part,
  ) {
    const { buckets, capacity } = this;
    const snapshot = (column.numbers as Cells<number>).snapshot();
    const held = numbersIn<DenseNumbers>(snapshot, live);
    const keys = held instanceof Float64Array ? held : scratch.float64(live.size);
    if (keys !== held) keys.set(held.subarray(0, live.size));
    const order = kernels.orderNumbers(keys, live.size, plainAscending);
    let size = live.size;
    while (size > 0 && Number.isNaN(keys[order[size - 1]])) size--;
    const filled = capacity - (capacity >> 2);
    const count = Math.max(Math.ceil(size / filled), 1);
    const slab = resized(Uint32Array, count * capacity);
    for (let b = 0, first = 0; b < count; b++, first += filled) {
      const rows = slab.subarray(b * capacity, (b + 1) * capacity);
      const held = Math.min(filled, size - first);
      for (let i = 0; i < held; i++) rows[i] = rowAt(live, order[first + i]);
      buckets.push({
        number: b ? keys[order[first]] : -Infinity,
        row: b ? rows[0] : -1,
        rows,
        size: held,
      });
    }
    this.size = size;
  }

  get bucketCount(): number {
    return this.buckets.length;
  }

  /** No number in an earlier bucket is above it, and none from this bucket on is below it. */
  lowerBoundOf(bucket: number): number {
    return this.buckets[bucket].number;
  }

  /** The bucket for this number and row. A row of -1 finds the first that may hold the number, and Infinity the last. */
  bucketOf(number: number, row: number): number {
    const { buckets } = this;
    let low = 0;
    for (let high = buckets.length - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      const bucket = buckets[middle];
      if (bucket.number < number || (bucket.number === number && bucket.row <= row)) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** Call it once the row's number is in the column. */
  add(row: number): void {
    const number = this.numbers[row];
    if (number !== number) return;
    const place = this.bucketOf(number, row);
    const bucket = this.buckets[place];
    bucket.rows[bucket.size++] = row;
    this.size++;
    if (bucket.size === this.capacity) this.split(place);
  }

  /** Call it while the row's number is still in the column. */
  remove(row: number): void {
    const number = this.numbers[row];
    if (number !== number) return;
    const { buckets, capacity } = this;
    const place = this.bucketOf(number, row);
    const bucket = buckets[place];
    bucket.rows[bucket.rows.indexOf(row)] = bucket.rows[--bucket.size];
    this.size--;
    if (place === 0 || bucket.size > capacity >> 2) return;
    const previous = buckets[place - 1];
    if (previous.size + bucket.size >= capacity) return;
    previous.rows.set(bucket.rows.subarray(0, bucket.size), previous.size);
    previous.size += bucket.size;
    buckets.splice(place, 1);
  }

  /** The rows of the buckets from `first` to `last` whose numbers are from `low` to `high`, in scratch memory. */
  rowsIn(first: number, last: number, low: number, high: number, limit: number): Part | undefined {
    const { buckets, numbers } = this;
    let most = 0;
    for (let b = first; b <= last; b++) if ((most += buckets[b].size) > limit) return undefined;
    const found = scratch.uint32(most);
    let count = 0;
    for (let b = first; b <= last; b++) {
      const { rows, size, number } = buckets[b];
      if (number >= low && (buckets[b + 1]?.number ?? Infinity) <= high) {
        found.set(rows.subarray(0, size), count);
        count += size;
        continue;
      }
      for (let i = 0; i < size; i++) {
        const held = numbers[(found[count] = rows[i])];
        count += +(held >= low) & +(held <= high);
      }
    }
    return partOf(found, count);
  }

  /** As `rowsIn`, for whichever buckets that takes. */
  rowsBetween(low: number, high: number, limit: number): Part | undefined {
    const [first, last] = [this.bucketOf(low, -1), this.bucketOf(high, Infinity)];
    return this.rowsIn(first, last, low, high, limit + 2 * this.capacity);
  }

  private get numbers(): ArrayLike<number> {
    return (this.column.numbers as Cells<number>).values;
  }

  private split(place: number): void {
    const { buckets, numbers, capacity } = this;
    const bucket = buckets[place];
    // Two equal infinities differ by NaN, which counts as a tie here.
    bucket.rows.sort((a, b) => numbers[a] - numbers[b] || a - b);
    const rows = new Uint32Array(capacity);
    rows.set(bucket.rows.subarray((bucket.size = capacity >> 1)));
    buckets.splice(place + 1, 0, {
      number: numbers[rows[0]],
      row: rows[0],
      rows,
      size: capacity - bucket.size,
    });
  }
}
