// The tallies of sums and statistics.
import { kernels } from '../../engine/engine.js';
import type { DenseNumbers } from '../../engine/kernels.js';
import type { Reader } from '../../rules/selector-types.js';
import { identity } from '../../rules/selectors.js';
import {
  addToSpread,
  isSpreadOfZeros,
  rootOf,
  Spread,
  SPREAD_WIDTH,
  varianceIn,
} from '../../rules/spread.js';
import { LANES, sumOf, Total } from '../../rules/total.js';
import type { Rows } from '../../storage/rows.js';
import { checkListSize } from '../../support/limits.js';
import { keepShapes } from '../../support/shapes.js';
import type { KnownGroups } from '../known-keys.js';
import { quantileOf, Sample } from '../quantiles.js';
import { NO_MARKS, NumberTally } from './number-tally.js';

/** A group's first four lanes and its later sixteen. */
const MAX_LANES_PER_GROUP = 4 + LANES;
/** Set in a short group's count once it has a number other than zero. */
const NON_ZERO = 2 * LANES;
const LONG = 255;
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

  /**
   * Where most groups are known to be short: each one's sum and count, with a count of LONG for the others.
   * With at most one number in each lane, the lanes add up as a running sum does.
   */
  private short: { sums: Float64Array; counts: Uint8Array } | undefined = undefined;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly fromTotal: (total: Pick<Total, 'sum' | 'count'>) => unknown,
  ) {
    super(selector);
  }

  override takeAll(rows: Rows<unknown, unknown>, groups: KnownGroups): boolean {
    if (super.takeAll(rows, groups)) return true;
    if (rows.size > 2 * LANES * groups.count) return false;
    const { ids, count } = groups;
    // A byte for each group stays in the CPU's cache.
    const counts = new Uint8Array(count);
    for (let i = 0, { size } = rows; i < size; i++) counts[ids[i]] += +(counts[ids[i]] <= LANES);
    for (let id = 0; id < count; id++) counts[id] = counts[id] > LANES ? LONG : 0;
    this.short = { sums: this.memory.float64(count).fill(0, 0, count), counts };
    return false;
  }

  /** Adds the numbers of short groups, moves the others to the front of the batch, and returns their count. */
  private addToShortGroups(count: number, ids: Uint32Array, numbers: DenseNumbers): number {
    if (this.short === undefined) return count;
    const { sums, counts } = this.short;
    let others = 0;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      if (counts[id] === LONG) {
        ids[others] = id;
        numbers[others++] = numbers[i];
      } else {
        sums[id] += numbers[i];
        counts[id] = (counts[id] + 1) | (NON_ZERO * +(numbers[i] !== 0));
      }
    }
    return others;
  }

  protected override countOf(id: number): number {
    const count = this.short?.counts[id] ?? LONG;
    return count === LONG ? this.marks[2 * id] : count & (NON_ZERO - 1);
  }

  protected addNumbers(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    const { groups, marks, used } = this;
    if ((count = this.addToShortGroups(count, ids, numbers)) === 0) return;
    this.added += count;
    const room = Math.min(used + LANES * count, MAX_LANES_PER_GROUP * groups, 4 * this.added);
    this.state = this.widened(this.state, used, room);
    this.used = kernels.addToGroups(count, groups, ids, numbers, marks, room, this.state, used);
    if ((this.sinceCarry += count) >= CARRY) this.carry();
  }

  protected override addAll(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    const { groups } = this;
    const totals = this.memory.float64(2 * groups);
    if (numbers instanceof Int32Array && kernels.sumIntegers(count, groups, ids, numbers, totals))
      this.exact = totals;
    else this.addNumbers(count, ids, numbers);
  }

  protected areAllZero(id: number): boolean {
    const first = this.marks[2 * id + 1];
    if (this.short && this.short.counts[id] !== LONG) return this.short.counts[id] < NON_ZERO;
    return this.state
      .subarray(first, first + Math.min(this.marks[2 * id], LANES))
      .every((lane) => lane === 0);
  }

  protected newNumeric(): Total {
    return new Total(this.method);
  }

  protected statisticOf(id: number, total: Total | undefined): unknown {
    if (total !== undefined) return this.fromTotal(total);
    const { exact, short } = this;
    if (exact) return this.fromTotal({ sum: exact[2 * id], count: exact[2 * id + 1] });
    const count = this.countOf(id);
    if (short && short.counts[id] !== LONG) return this.fromTotal({ sum: short.sums[id], count });
    const first = this.marks[2 * id + 1];
    let sum = 0;
    for (let lane = 0; lane < count && lane < LANES; lane++) sum += this.state[first + lane];
    const carried = id < this.carried.length ? this.carried[id] : 0;
    return this.fromTotal({ sum, count: count + carried });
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
  private known: DenseNumbers | undefined = undefined;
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

  protected addNumbers(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    const { marks, used, ids: before } = this;
    checkListSize(this.method, (this.used += count));
    this.state = this.widened(this.state, used, this.used);
    if (before.length < this.used)
      (this.ids = this.memory.uint32(this.state.length)).set(before.subarray(0, used));
    this.state.set(numbers.subarray(0, count), used);
    this.ids.set(ids.subarray(0, count), used);
    for (let i = 0; i < count; i++) marks[2 * ids[i]]++;
  }

  /** Known numbers are not copied. */
  protected override addAll(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    const { marks } = this;
    [this.ids, this.known, this.used] = [ids, numbers, count];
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

  protected statisticOf(id: number, sample: Sample | undefined): unknown {
    if (sample !== undefined) return sample.quantile(this.q);
    const grouped = (this.grouped ??= this.group());
    const count = this.marks[2 * id];
    const end = this.marks[2 * id + 1];
    return quantileOf(grouped.subarray(end - count, end), count, this.q);
  }

  /** Leaves where each group ends in its second mark. */
  private group(): Float64Array {
    const { marks, ids, used, known: numbers = this.state } = this;
    const grouped = this.memory.float64(used);
    for (let id = 0, start = 0; id < this.groups; start += marks[2 * id++])
      marks[2 * id + 1] = start;
    for (let i = 0; i < used; i++) grouped[marks[2 * ids[i] + 1]++] = numbers[i];
    return grouped;
  }
}

export class SpreadTally extends NumberTally<Spread> {
  /** Each group's count, which on a sequence may pass what `marks` can hold. */
  private counts: Float64Array = this.state;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly isSample: boolean,
    private readonly statistic: 'variance' | 'standardDeviation',
  ) {
    super(selector);
  }

  override open(count: number): void {
    const { groups: opened } = this;
    super.open(count);
    if (count <= opened) return;
    const [used, needed] = [SPREAD_WIDTH * opened, SPREAD_WIDTH * count];
    this.state = this.widened(this.state, used, needed).fill(0, used, needed);
    this.counts = this.widened(this.counts, opened, count).fill(0, opened, count);
  }

  protected addNumbers(count: number, ids: Uint32Array, numbers: DenseNumbers): void {
    const { state, marks, counts } = this;
    for (let i = 0; i < count; i++) {
      const id = ids[i];
      addToSpread(state, SPREAD_WIDTH * id, counts[id], numbers[i]);
      marks[2 * id] = ++counts[id];
    }
  }

  protected areAllZero(id: number): boolean {
    return isSpreadOfZeros(this.state, SPREAD_WIDTH * id);
  }

  protected newNumeric(): Spread {
    return new Spread(this.method, { sample: this.isSample });
  }

  protected statisticOf(id: number, spread: Spread | undefined): unknown {
    const variance = spread
      ? spread.variance
      : varianceIn(this.state, SPREAD_WIDTH * id, this.counts[id] - Number(this.isSample));
    return this.statistic === 'variance' ? variance : rootOf(variance);
  }
}

keepShapes(
  new SumTally(identity, '', sumOf),
  new QuantileTally(identity, '', 0.5),
  new SpreadTally(identity, '', false, 'variance'),
);
