// The tallies that follow an order. Each group has a bar: the number that a later key must beat, or
// NaN. Most keys fail that one comparison.
import type { Criterion } from '../../rules/comparators.js';
import type { Ordering, SortKey } from '../../rules/order.js';
import { Ranking } from '../rank.js';
import { Tally } from './tally.js';

abstract class OrderTally extends Tally {
  protected readonly method: string;
  protected readonly ordering: Ordering;
  private readonly sign: number;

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
