// The tallies that follow an order. Each group has a bar: the number that a later key must beat, or
// NaN. Most keys fail that one comparison.
import { kernels } from '../../engine/engine.js';
import { NO_GROUP, type Groups } from '../../engine/kernels.js';
import { scratch } from '../../engine/scratch.js';
import type { Criterion } from '../../rules/comparators.js';
import type { Ordering, SortKey } from '../../rules/order.js';
import type { IndexedRows } from '../../storage/indexed/indexed-rows.js';
import { Ranking } from '../rank.js';
import { Tally } from './tally.js';

abstract class OrderTally extends Tally {
  protected readonly method: string;
  protected readonly ordering: Ordering;
  protected readonly sign: number;

  constructor({ method, selector, ordering }: Criterion<unknown, unknown>) {
    super(selector, 1, NaN);
    this.method = method;
    this.ordering = ordering;
    this.sign = ordering.descending ? -1 : 1;
  }

  add(id: number, key: unknown, position: number, element: unknown): void {
    if (typeof key === 'number' && key * this.sign >= this.state[id]) return;
    const bar = this.offer(id, key, position, element);
    this.state[id] = typeof bar === 'number' ? bar * this.sign : NaN;
  }

  /** Gives the key that later ones must beat. */
  protected abstract offer(id: number, key: unknown, position: number, element: unknown): SortKey;
}

/** The first element, or key, that would come first. Missing keys never lead. */
export class LeaderTally extends OrderTally {
  private readonly keys: SortKey[] = [];
  private readonly leaders: unknown[] = [];

  constructor(
    criterion: Criterion<unknown, unknown>,
    private readonly gives: 'key' | 'element',
  ) {
    super(criterion);
  }

  override takeColumn(rows: IndexedRows<unknown>, { ids, count }: Groups): boolean {
    const numbers = rows.fieldOf(this.selector)?.numbers();
    if (numbers === undefined) return false;
    const positions = scratch.uint32(count);
    kernels.findLeaders(
      rows.size,
      count,
      ids,
      numbers,
      this.ordering.descending,
      positions,
      this.state,
    );
    for (let id = 0; id < count; id++) {
      const position = positions[id];
      if (position !== NO_GROUP)
        this.leaders[id] = this.gives === 'key' ? numbers[position] : rows.elementAt(position);
    }
    return true;
  }

  resultOf(id: number): unknown {
    return this.leaders[id];
  }

  protected override openGroup(): void {
    this.keys.push(undefined);
    this.leaders.push(undefined);
  }

  protected offer(id: number, candidate: unknown, position: number, element: unknown): SortKey {
    const key = this.ordering.sortKey(candidate, this.method, position);
    if (!this.ordering.leads(key, this.keys[id])) return this.keys[id];
    this.leaders[id] = this.gives === 'key' ? candidate : element;
    return (this.keys[id] = key);
  }
}

export class RankTally extends OrderTally {
  private readonly rankings: Ranking<unknown>[] = [];

  constructor(
    criterion: Criterion<unknown, unknown>,
    private readonly wanted: number,
  ) {
    super(criterion);
  }

  override takeColumn(rows: IndexedRows<unknown>, { ids }: Groups): boolean {
    const { state: bars, sign } = this;
    const numbers = rows.fieldOf(this.selector)?.numbers();
    if (numbers === undefined) return false;
    for (let i = 0; i < rows.size; i++)
      if (!(numbers[i] * sign >= bars[ids[i]])) this.add(ids[i], numbers[i], i, rows.elementAt(i));
    return true;
  }

  resultOf(id: number): unknown {
    return this.rankings[id].leaders();
  }

  protected override openGroup(): void {
    this.rankings.push(new Ranking(this.wanted, this.ordering, this.method));
  }

  protected offer(id: number, key: unknown, position: number, element: unknown): SortKey {
    this.rankings[id].offer(key, position, element);
    return this.rankings[id].cutoff;
  }
}
