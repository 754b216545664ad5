// The tallies of sums and statistics.
import type { DenseColumn } from '../../engine/column-kernels.js';
import { kernels } from '../../engine/engine.js';
import type { Groups } from '../../engine/kernels.js';
import type { Reader } from '../../rules/selector-types.js';
import type { Spread } from '../../rules/spread.js';
import { LANES, Total, type Numeric } from '../../rules/total.js';
import type { IndexedRows } from '../../storage/indexed/indexed-rows.js';
import type { Range, Rows } from '../../storage/rows.js';
import { checkListSize } from '../../support/limits.js';
import { Template } from '../../support/template.js';
import { quantileOf, Sample } from '../quantiles.js';
import { BLOCK, Tally, type Take } from './tally.js';

/** Copies out the numbers and their groups, up to `end` or the first value that is not skipped. */
const numberLoop = new Template(
  <V, K>(range: Range<V, K>, read: Reader<V, K>, ids: Uint32Array, first: number, to: Batch) => {
    const { values, keys, start, end, offset } = range;
    const { numbers, groups } = to;
    let i = start | 0;
    let count = 0;
    let odd: unknown;
    for (; i < end; i++) {
      const value = read(values[i], keys.at(offset + i));
      if (typeof value === 'number') {
        groups[count] = ids[offset + i - first];
        numbers[count++] = value;
      } else if (value !== undefined && value !== null) {
        odd = value;
        break;
      }
    }
    to.count = count;
    to.odd = odd;
    return i;
  },
);

/** Numbers that wait to be added together, each with its group. */
class Batch {
  count = 0;
  odd: unknown = undefined;

  constructor(
    readonly numbers: Float64Array,
    readonly groups: Uint32Array,
  ) {}
}

/** Takes numbers in batches. A group of bigints gets a Numeric, which also refuses anything else. */
abstract class NumberTally<N extends Numeric> extends Tally {
  /** Two for each group, of which the first is its count of numbers. */
  protected marks: Uint32Array = NO_MARKS;
  private numerics: Map<number, N> | undefined = undefined;
  private batch: Batch | undefined = undefined;

  protected abstract addNumbers(count: number, ids: Uint32Array, numbers: DenseColumn): void;
  protected abstract newNumeric(): N;
  protected abstract areAllZero(id: number): boolean;
  /** `numeric` is the group's, if it has one. */
  protected abstract figureOf(id: number, numeric: N | undefined): unknown;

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
      batch.groups[batch.count] = id;
      batch.numbers[batch.count++] = value;
      if (batch.count === BLOCK) this.flush();
      return;
    }
    this.flush();
    // Only after numbers other than zero is a bigint zero a number too, and any other bigint an error.
    const count = this.marks[2 * id];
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
    return (range, ids, first) => {
      const { values, keys, end, offset } = range;
      let i = range.start;
      if (this.numerics === undefined) {
        // The numbers after a bigint zero may still wait in the batch, which the loop writes over.
        this.flush();
        i = loop(range, selector, ids, first, batch);
        this.flush();
        if (i < end) this.add(ids[offset + i - first], batch.odd, offset + i++);
      }
      for (; i < end; i++)
        this.add(ids[offset + i - first], selector(values[i], keys.at(offset + i)), offset + i);
    };
  }

  override takeColumn(rows: IndexedRows<unknown>, { ids }: Groups): boolean {
    const numbers = rows.fieldOf(this.selector)?.numbers();
    if (numbers !== undefined) this.addColumn(rows.size, ids, numbers);
    return numbers !== undefined;
  }

  protected addColumn(count: number, ids: Uint32Array, numbers: DenseColumn): void {
    this.addNumbers(count, ids, numbers);
  }

  resultOf(id: number): unknown {
    this.flush();
    return this.figureOf(id, this.numerics?.get(id));
  }

  private ownBatch(): Batch {
    return (this.batch ??= new Batch(this.memory.float64(BLOCK), this.memory.uint32(BLOCK)));
  }

  private flush(): void {
    const { batch } = this;
    if (batch === undefined || batch.count === 0) return;
    this.addNumbers(batch.count, batch.groups, batch.numbers);
    batch.count = 0;
  }
}

const NO_MARKS = new Uint32Array(0);

/** A group's first four lanes and its later sixteen. */
const MAX_LANES_PER_GROUP = 4 + LANES;
/** A count is kept below 2 ** 32 by taking this much out of it from time to time. */
const CARRY = 2 ** 30;

/** Adds in the order that `Total` defines. `state` holds the lanes. */
export class SumTally extends NumberTally<Total> {
  private used = 0;
  /** No group has more than four lanes for each of its numbers. */
  private added = 0;
  private sinceCarry = 0;
  private readonly carried: number[] = [];
  /** Each group's sum and count, where the sums are exact and so need no lanes. */
  private exact: Float64Array | undefined = undefined;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly finish: (total: Pick<Total, 'sum' | 'count'>) => unknown,
  ) {
    super(selector);
  }

  protected addNumbers(count: number, ids: Uint32Array, numbers: DenseColumn): void {
    const { groups, marks, used } = this;
    const room = Math.min(
      used + LANES * count,
      MAX_LANES_PER_GROUP * groups,
      4 * (this.added += count),
    );
    this.state = this.widened(this.state, used, room);
    this.used = kernels.addToGroups(count, groups, ids, numbers, marks, room, this.state, used);
    if ((this.sinceCarry += count) >= CARRY) this.carry();
  }

  protected override addColumn(count: number, ids: Uint32Array, numbers: DenseColumn): void {
    const totals = this.memory.float64(2 * this.groups);
    if (
      numbers instanceof Int32Array &&
      kernels.sumIntegers(count, this.groups, ids, numbers, totals)
    )
      this.exact = totals;
    else this.addNumbers(count, ids, numbers);
  }

  protected areAllZero(id: number): boolean {
    const first = this.marks[2 * id + 1];
    return this.state
      .subarray(first, first + Math.min(this.marks[2 * id], LANES))
      .every((lane) => lane === 0);
  }

  protected newNumeric(): Total {
    return new Total(this.method);
  }

  protected figureOf(id: number, total: Total | undefined): unknown {
    if (total !== undefined) return this.finish(total);
    if (this.exact) return this.finish({ sum: this.exact[2 * id], count: this.exact[2 * id + 1] });
    const count = this.marks[2 * id];
    const first = this.marks[2 * id + 1];
    let sum = 0;
    for (let lane = 0; lane < count && lane < LANES; lane++) sum += this.state[first + lane];
    return this.finish({ sum, count: id < this.carried.length ? count + this.carried[id] : count });
  }

  private carry(): void {
    this.sinceCarry = 0;
    for (let id = 0; id < this.groups; id++) {
      const excess = this.marks[2 * id] > 2 * CARRY ? CARRY : 0;
      this.marks[2 * id] -= excess;
      this.carried[id] = (this.carried[id] ?? 0) + excess;
    }
  }
}

/** Keeps every number with its group's id, and sorts them into groups at the end. */
export class QuantileTally extends NumberTally<Sample> {
  private ids: Uint32Array = NO_MARKS;
  private used = 0;
  private looked = 0;
  private readonly nonZero = new Set<number>();
  private grouped: Float64Array | undefined = undefined;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly q: number,
  ) {
    super(selector);
  }

  protected addNumbers(count: number, ids: Uint32Array, numbers: DenseColumn): void {
    const { marks, used, ids: before } = this;
    checkListSize(this.method, (this.used += count));
    this.state = this.widened(this.state, used, this.used);
    if (before.length < this.used)
      (this.ids = this.memory.uint32(this.state.length)).set(before.subarray(0, used));
    this.state.set(numbers.subarray(0, count), used);
    this.ids.set(ids.subarray(0, count), used);
    for (let i = 0; i < count; i++) marks[2 * ids[i]]++;
  }

  protected areAllZero(id: number): boolean {
    // Each number is looked at once, however many groups ask.
    for (; this.looked < this.used; this.looked++)
      if (this.state[this.looked] !== 0) this.nonZero.add(this.ids[this.looked]);
    return !this.nonZero.has(id);
  }

  protected newNumeric(): Sample {
    return new Sample(this.method);
  }

  protected figureOf(id: number, sample: Sample | undefined): unknown {
    if (sample !== undefined) return sample.quantile(this.q);
    const grouped = (this.grouped ??= this.group());
    const count = this.marks[2 * id];
    const end = this.marks[2 * id + 1];
    return quantileOf(grouped.subarray(end - count, end), count, this.q);
  }

  /** Leaves where each group ends in its second mark. */
  private group(): Float64Array {
    const { marks, ids, state, used } = this;
    const grouped = this.memory.float64(used);
    for (let id = 0, start = 0; id < this.groups; start += marks[2 * id++])
      marks[2 * id + 1] = start;
    for (let i = 0; i < used; i++) grouped[marks[2 * ids[i] + 1]++] = state[i];
    return grouped;
  }
}

export class SpreadTally extends Tally {
  private readonly spreads: Spread[] = [];

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly newSpread: () => Spread,
    private readonly figure: 'variance' | 'standardDeviation',
  ) {
    super(selector);
  }

  add(id: number, value: unknown, position: number): void {
    this.spreads[id].add(value, position);
  }

  override takeColumn(rows: IndexedRows<unknown>, { ids }: Groups): boolean {
    const { spreads } = this;
    const numbers = rows.fieldOf(this.selector)?.numbers();
    for (let i = 0; numbers && i < rows.size; i++) spreads[ids[i]].add(numbers[i], i);
    return numbers !== undefined;
  }

  resultOf(id: number): unknown {
    return this.spreads[id][this.figure];
  }

  protected override openGroup(): void {
    this.spreads.push(this.newSpread());
  }
}
