// What the tallies of sums and statistics have in common.
import type { DenseNumbers, Groups } from '../../engine/kernels.js';
import type { Reader } from '../../rules/selector-types.js';
import type { Numeric } from '../../rules/total.js';
import { blockFor, type Block, type Rows } from '../../storage/rows.js';
import { keepShapes } from '../../support/shapes.js';
import { Template } from '../../support/template.js';
import { BLOCK, Tally, type Take } from './tally.js';

/** Copies out the numbers and their groups, up to `end` or the first value that is not skipped. */
const numberLoop = new Template(
  <V, K>(block: Block<V, K>, selector: Reader<V, K>, ids: Uint32Array, to: Batch) => {
    const { values, keys, start, end, offset } = block;
    const { numbers, groups } = to;
    let i = start | 0;
    let count = to.count | 0;
    let nonNumber: unknown;
    for (; i < end; i++) {
      const value = selector(values[i], keys.at(offset + i));
      if (typeof value === 'number') {
        groups[count] = ids[i - start];
        numbers[count++] = value;
      } else if (value !== undefined && value !== null) {
        nonNumber = value;
        break;
      }
    }
    to.count = count;
    to.nonNumber = nonNumber;
    return i;
  },
);

/** Numbers that wait to be added together, each with its group. */
class Batch {
  count = 0;
  nonNumber: unknown = undefined;

  constructor(
    readonly numbers: Float64Array,
    readonly groups: Uint32Array,
  ) {}
}

/** Takes numbers in batches. A group of bigints gets a Numeric, which also throws for other types. */
export abstract class NumberTally<N extends Numeric> extends Tally {
  /** Two for each group, of which the first is its count of numbers. */
  protected marks: Uint32Array = NO_MARKS;
  private numerics: Map<number, N> | undefined = undefined;
  private batch: Batch | undefined = undefined;
  private batchSize = BLOCK;

  protected abstract addNumbers(count: number, ids: Uint32Array, numbers: DenseNumbers): void;
  protected abstract newNumeric(): N;
  protected abstract areAllZero(id: number): boolean;
  /** `numeric` is the group's, if it has one. */
  protected abstract statisticOf(id: number, numeric: N | undefined): unknown;

  override open(count: number): void {
    const { marks, groups } = this;
    if (count <= groups) return;
    if (2 * count > marks.length) {
      this.marks = this.memory.uint32(4 * count);
      if (groups > 0) this.marks.set(marks.subarray(0, 2 * groups));
    }
    for (let i = 2 * groups; i < 2 * count; i++) this.marks[i] = 0;
    this.groups = count;
  }

  add(id: number, value: unknown, position: number): void {
    if (value === undefined || value === null) return;
    const numeric = this.numerics?.get(id);
    if (numeric !== undefined) return numeric.add(value, position);
    const batch = this.ownBatch();
    if (typeof value === 'number') {
      if (batch.count === this.batchSize) this.flush();
      batch.groups[batch.count] = id;
      batch.numbers[batch.count++] = value;
      return;
    }
    this.flush();
    // After a number other than zero, 0n counts as a number and any other bigint throws.
    const count = this.countOf(id);
    const hasNumbers = count > 0 && !this.areAllZero(id);
    if (hasNumbers && value === 0n) return this.add(id, 0, position);
    const first = this.newNumeric();
    for (let i = 0; i < count; i++) first.add(Number(hasNumbers), position);
    first.add(value, position);
    (this.numerics ??= new Map()).set(id, first);
  }

  override takerFor<V, K>(rows: Rows<V, K>): Take<V, K> {
    const selector = rows.readerOf(this.selector);
    const loop = rows.loopFor(numberLoop, selector, 'numbers');
    const batch = this.ownBatch();
    return (given, ids) => {
      const block = blockFor(selector, given);
      const { values, keys, start, end, offset } = block;
      let i = start;
      if (this.numerics === undefined) {
        if (batch.count + end - start > this.batchSize) this.flush();
        i = loop(block, selector, ids, batch);
        if (i < end) this.add(ids[i - start], batch.nonNumber, offset + i++);
      }
      for (; i < end; i++)
        this.add(ids[i - start], selector(values[i], keys.at(offset + i)), offset + i);
    };
  }

  override takeAll(rows: Rows<unknown, unknown>, { ids, count }: Groups): boolean {
    // Reading rows pushes a large table of groups out of the CPU's cache, so many numbers go in at once.
    this.batchSize = Math.max(BLOCK, Math.min(4 * count, rows.size, 2 ** 20));
    const numbers = rows.numbersOf?.(this.selector);
    if (numbers !== undefined) this.addAll(rows.size, ids, numbers);
    return numbers !== undefined;
  }

  protected addAll(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    this.addNumbers(count, ids, numbers);
  }

  resultOf(id: number): unknown {
    this.flush();
    return this.statisticOf(id, this.numerics?.get(id));
  }

  protected countOf(id: number): number {
    return this.marks[2 * id];
  }

  private ownBatch(): Batch {
    const { memory, batchSize } = this;
    return (this.batch ??= new Batch(memory.float64(batchSize), memory.uint32(batchSize)));
  }

  private flush(): void {
    const { batch } = this;
    if (batch === undefined || batch.count === 0) return;
    this.addNumbers(batch.count, batch.groups, batch.numbers);
    batch.count = 0;
  }
}

export const NO_MARKS = new Uint32Array(0);

keepShapes(new Batch(new Float64Array(0), NO_MARKS));
