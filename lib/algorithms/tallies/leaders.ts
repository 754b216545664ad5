// The tallies that follow an order. Each group has a cutoff: the number that a later key must beat, or
// NaN. Most keys fail that one comparison.
import { kernels } from '../../engine/engine.js';
import { NO_GROUP, type Groups } from '../../engine/kernels.js';
import { scratch } from '../../engine/scratch.js';
import type { Criterion } from '../../rules/comparators.js';
import { plainAscending, type Ordering, type SortKey } from '../../rules/order.js';
import type { Reader } from '../../rules/selector-types.js';
import { identity } from '../../rules/selectors.js';
import type { Rows } from '../../storage/rows.js';
import { HeapGuard } from '../../support/heap.js';
import { keepShapes } from '../../support/shapes.js';
import { orderNumbersOf } from '../keys.js';
import { MAX_INSERTED, Ranking } from '../rank.js';
import { Tally } from './tally.js';

abstract class OrderTally extends Tally {
  protected readonly method: string;
  protected readonly ordering: Ordering;
  protected readonly sign: number;
  protected readonly guard: HeapGuard;

  constructor({ method, selector, ordering }: Criterion<unknown, unknown>) {
    super(selector, 1, NaN);
    this.method = method;
    this.guard = new HeapGuard(method);
    this.ordering = ordering;
    this.sign = ordering.descending ? -1 : 1;
  }

  add(id: number, key: unknown, position: number, element: unknown): void {
    if (typeof key === 'number' && key * this.sign >= this.state[id]) return;
    const cutoff = this.offer(id, key, position, element);
    this.state[id] = typeof cutoff === 'number' ? cutoff * this.sign : NaN;
  }

  /** Returns the key that later ones must beat. */
  protected abstract offer(id: number, key: unknown, position: number, element: unknown): SortKey;
}

/** The first element, or key, that would come first. Missing keys never lead. */
export class LeaderTally extends OrderTally {
  private readonly keys: SortKey[] = [];
  private readonly leaders: unknown[] = [];

  constructor(
    criterion: Criterion<unknown, unknown>,
    private readonly keeps: 'key' | 'element',
  ) {
    super(criterion);
  }

  override get selectors(): Reader<unknown, unknown>[] | undefined {
    return this.keeps === 'key' ? super.selectors : undefined;
  }

  override takeAll(rows: Rows<unknown, unknown>, { ids, count }: Groups): boolean {
    const numbers = orderNumbersOf(rows, this.selector);
    if (numbers === undefined) return false;
    const keyOf = rows.readerOf(this.selector);
    const positions = scratch.uint32(count);
    const { descending } = this.ordering;
    kernels.findLeaders(rows.size, count, ids, numbers, descending, positions, this.state);
    for (let id = 0; id < count; id++) {
      const position = positions[id];
      if (position !== NO_GROUP)
        this.leaders[id] =
          this.keeps === 'key' ? keyOf(undefined, position) : rows.valueAt(position);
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
    this.leaders[id] = this.keeps === 'key' ? candidate : element;
    if (this.keys[id] === undefined) this.guard.keep(this.leaders[id], 2 * id);
    return (this.keys[id] = key);
  }
}

export class RankTally extends OrderTally {
  private readonly rankings: (Ranking<unknown> | undefined)[] = [];
  private leadersOf = (id: number): unknown[] => this.rankings[id]?.leaders() ?? [];

  constructor(
    criterion: Criterion<unknown, unknown>,
    private readonly wanted: number,
  ) {
    super(criterion);
  }

  override get selectors(): undefined {
    return undefined;
  }

  override takeAll(rows: Rows<unknown, unknown>, { ids, count }: Groups): boolean {
    const { wanted } = this;
    const isFew = wanted > 0 && wanted <= MAX_INSERTED && count * wanted <= 4 * rows.size;
    const numbers = isFew ? orderNumbersOf(rows, this.selector) : undefined;
    if (numbers === undefined || kernels.find(numbers, rows.size, NaN, false) >= 0) return false;
    const [keys, positions] = [scratch.float64(count * wanted), scratch.uint32(count * wanted)];
    const { descending } = this.ordering;
    kernels.findFirstFew(rows.size, count, ids, numbers, descending, wanted, positions, keys);
    // One pick for all the groups, with position 0 in each free place.
    const elements = rows.valuesAt(positions, 0, count * wanted);
    this.leadersOf = (id) => {
      let end = id * wanted;
      while (end < (id + 1) * wanted && !Number.isNaN(keys[end])) end++;
      return elements.slice(id * wanted, end);
    };
    return true;
  }

  resultOf(id: number): unknown {
    return this.leadersOf(id);
  }

  protected override openGroup(): void {
    this.rankings.push(undefined);
  }

  protected offer(id: number, key: unknown, position: number, element: unknown): SortKey {
    const ranking = (this.rankings[id] ??= new Ranking(this.wanted, this.ordering, this.method));
    if (ranking.cutoff === undefined) this.guard.keep(ranking);
    ranking.offer(key, position, element);
    return ranking.cutoff;
  }
}

const anyOrder = { method: '', selector: identity, ordering: plainAscending };
keepShapes(
  new LeaderTally(anyOrder, 'key'),
  new RankTally(anyOrder, 0),
  new Ranking(0, plainAscending, ''),
);
