// The tallies of sums and statistics.
import type { Reader } from '../../rules/selector-types.js';
import type { Spread } from '../../rules/spread.js';
import { LANES, Total, type Numeric } from '../../rules/total.js';
import { checkListSize } from '../../support/limits.js';
import { quantileOf, Sample } from '../quantiles.js';
import { Tally } from './tally.js';

/** Marks, in the place of its count, a group that has been handed to a Numeric. */
const HANDED_OVER = -1;

/** Keeps numbers in flat memory. A group of bigints gets a Numeric, which also refuses the rest. */
abstract class NumberTally<N extends Numeric> extends Tally {
  protected readonly numerics = new Map<number, N>();

  protected abstract newNumeric(): N;

  /** `at` is the place in `state` of the group's count. */
  protected addOther(id: number, at: number, value: unknown, position: number): void {
    if (value === undefined || value === null) return;
    const numeric = this.numerics.get(id) ?? this.newNumeric();
    // It has to know that numbers came first.
    if (this.state[at] > 0) numeric.add(0, position);
    numeric.add(value, position);
    this.numerics.set(id, numeric);
    this.state[at] = HANDED_OVER;
  }
}

/** A group's count and its first seven numbers fill one cache line. */
const SUM_WIDTH = 8;
const MAX_SHORT = SUM_WIDTH - 1;

/** Adds in the order that `Total` defines. A group gets its lanes once it is no longer short. */
export class SumTally extends NumberTally<Total> {
  private lanes = this.state;
  private used = 0;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly figureOf: (total: Pick<Total, 'sum' | 'count'>) => unknown,
  ) {
    super(selector, SUM_WIDTH);
  }

  add(id: number, value: unknown, position: number): void {
    const { state } = this;
    const at = id * 8;
    const count = state[at];
    if (typeof value !== 'number' || count < 0) return this.addOther(id, at, value, position);
    state[at] = count + 1;
    if (count > 7) this.lanes[(state[at + 1] | 0) + (count & 15)] += value;
    else if (count < 7) state[at + 1 + (count | 0)] = value;
    else this.lengthen(at, value);
  }

  resultOf(id: number): unknown {
    const at = id * SUM_WIDTH;
    const count = this.state[at];
    if (count === HANDED_OVER) return this.figureOf(this.numerics.get(id) as Total);
    const isShort = count <= MAX_SHORT;
    const numbers = isShort ? this.state : this.lanes;
    const first = isShort ? at + 1 : this.state[at + 1];
    let sum = 0;
    for (let i = first, end = first + Math.min(count, LANES); i < end; i++) sum += numbers[i];
    return this.figureOf({ sum, count });
  }

  protected newNumeric(): Total {
    return new Total(this.method);
  }

  /** Moves a group's numbers to its lanes, and leaves where those start in the place of the first. */
  private lengthen(at: number, value: number): void {
    const { state, used } = this;
    const lanes = (this.lanes = this.widened(this.lanes, used, (this.used += LANES)));
    for (let lane = 0; lane < LANES; lane++)
      lanes[used + lane] = lane < MAX_SHORT ? state[at + 1 + lane] : -0;
    lanes[used + MAX_SHORT] = value;
    state[at + 1] = used;
  }
}

/** Keeps every number with its group's id, and sorts them into groups at the end. */
export class QuantileTally extends NumberTally<Sample> {
  private pairs = this.state;
  private used = 0;
  private grouped: Float64Array | undefined = undefined;

  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
    private readonly q: number,
  ) {
    // A group's count, and where its numbers end once they are grouped.
    super(selector, 2);
  }

  add(id: number, value: unknown, position: number): void {
    const { state, used } = this;
    if (typeof value !== 'number' || state[2 * id] < 0)
      return this.addOther(id, 2 * id, value, position);
    if (used + 2 > this.pairs.length) {
      checkListSize(this.method, used / 2 + 1);
      this.pairs = this.widened(this.pairs, used, used + 2);
    }
    state[2 * id]++;
    this.pairs[used] = id;
    this.pairs[used + 1] = value;
    this.used = used + 2;
  }

  resultOf(id: number): unknown {
    const grouped = (this.grouped ??= this.group());
    const [count, end] = [this.state[2 * id], this.state[2 * id + 1]];
    if (count === HANDED_OVER) return this.numerics.get(id)?.quantile(this.q);
    return quantileOf(grouped.subarray(end - count, end), count, this.q);
  }

  protected newNumeric(): Sample {
    return new Sample(this.method);
  }

  private group(): Float64Array {
    const { state, pairs, used } = this;
    const grouped = this.memory.float64(used / 2);
    for (let id = 0, start = 0; id < this.groups; id++) {
      state[2 * id + 1] = start;
      start += Math.max(state[2 * id], 0);
    }
    for (let i = 0; i < used; i += 2) grouped[state[2 * (pairs[i] | 0) + 1]++ | 0] = pairs[i + 1];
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

  resultOf(id: number): unknown {
    return this.spreads[id][this.figure];
  }

  protected override openGroup(): void {
    this.spreads.push(this.newSpread());
  }
}
