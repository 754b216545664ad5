// Finds the first few of an order without sorting the rest.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import type { Direction, Ordering, SortKey } from '../rules/order.js';
import { pickToArray } from '../storage/arrays.js';
import type { Rows } from '../storage/rows.js';
import { HeapGuard } from '../support/heap.js';
import { checkListSize } from '../support/limits.js';
import { blocking, run } from './driver.js';
import { orderKeysOf, orderNumbersOf } from './keys.js';
import { orderList, orderRows } from './sort.js';

const GOLDEN_RATIO = 0.6180339887498949;

/** Positions, of which the first `wanted` are those that a stable sort of `keys` would put first. */
function rankNumbers(
  keys: DenseNumbers,
  count: number,
  wanted: number,
  direction: Direction,
): Uint32Array {
  const { descending, missingFirst } = direction;
  // The sample's `wanted`th key is a cutoff that at least `wanted` of all the keys reach.
  const sampled = samplePositions(count, wanted);
  const { length: size } = sampled;
  const sample = scratch.float64(size);
  for (let i = 0; i < size; i++) sample[i] = keys[sampled[i]];
  const cutoff = missingFirst
    ? NaN
    : kernels.selectNumbers(sample, size, wanted - 1, descending).key;

  const origins = cutoff === cutoff ? scratch.uint32(count) : scratch.positions(count);
  const [low, high] = descending ? [cutoff, Infinity] : [-Infinity, cutoff];
  const found = cutoff === cutoff ? kernels.selectBetween(count, keys, low, high, origins) : count;
  const candidates = scratch.float64(found);
  for (let i = 0; i < found; i++) candidates[i] = keys[origins[i]];
  const positions = kernels.orderNumbers(candidates, found, direction);
  for (let i = 0; i < wanted; i++) positions[i] = origins[positions[i]];
  return positions;
}

/** Positions from all over `count`. There are as many as a cutoff that is taken from them will leave. */
export function samplePositions(count: number, wanted: number): Uint32Array {
  const size = Math.ceil(Math.sqrt(count * wanted));
  const step = Math.floor(count / size);
  const positions = scratch.uint32(size).subarray(0, size);
  for (let i = 0; i < size; i++)
    positions[i] = i * step + Math.floor(((i * GOLDEN_RATIO) % 1) * step);
  return positions;
}

const MIN_BATCH = 256;

/** Up to this many items are kept in order as they come. */
export const MAX_INSERTED = 32;

/** Keeps the items with the `wanted` first keys of any type, in memory for about twice as many. */
export class Ranking<T> {
  /** Once it is full, a later item has to beat this key. */
  cutoff: SortKey = undefined;
  private isFull = false;
  private keys: SortKey[] = [];
  private items: T[] = [];
  private guard: HeapGuard | undefined = undefined;

  constructor(
    private readonly wanted: number,
    private readonly ordering: Ordering,
    private readonly method: string,
  ) {}

  offer(candidate: unknown, position: number, item: T): void {
    const { keys, items, ordering, wanted } = this;
    const key = ordering.sortKey(candidate, this.method, position);
    if (wanted === 0 || (this.isFull && ordering.compare(key, this.cutoff) >= 0)) return;
    if (wanted > MAX_INSERTED) {
      (this.guard ??= new HeapGuard(this.method)).keep(item, 2 * keys.push(key));
      checkListSize(this.method, items.push(item));
      if (items.length >= 2 * wanted + MIN_BATCH) this.leaders();
      return;
    }
    let slot = Math.min(keys.length, wanted - 1);
    // Rows often come in the reverse of the order, and then each goes to the front.
    const isFirst = slot > 1 && ordering.compare(key, keys[0]) < 0;
    for (; slot > 0 && (isFirst || ordering.compare(key, keys[slot - 1]) < 0); slot--) {
      keys[slot] = keys[slot - 1];
      items[slot] = items[slot - 1];
    }
    keys[slot] = key;
    items[slot] = item;
    this.noteCutoff();
  }

  /** Drops the items that can no longer be among the first, and returns the others in order. */
  leaders(): T[] {
    const { keys, items, ordering } = this;
    if (this.wanted <= MAX_INSERTED) return items;
    const mark = scratch.mark();
    try {
      const positions = run(orderList(blocking, keys, ordering.ofSortKeys(), this.method));
      const kept = Math.min(this.wanted, keys.length);
      this.keys = pickToArray(keys, positions, 0, kept);
      this.items = pickToArray(items, positions, 0, kept);
    } finally {
      scratch.release(mark);
    }
    this.noteCutoff();
    return this.items;
  }

  private noteCutoff(): void {
    this.isFull = this.keys.length === this.wanted;
    if (this.isFull) this.cutoff = this.keys[this.wanted - 1];
  }
}

/** Picking more than this share of the elements takes as long as sorting them all. */
export const MAX_SELECTED_SHARE = 1 / 8;

/** Positions, of which the first `wanted` are those that a sort by `selector` would put first. */
export function rankRows<V, K>(
  rows: Rows<V, K>,
  criterion: Criterion<V, K>,
  wanted: number,
): Uint32Array {
  const { size, method } = rows;
  if (wanted >= size * MAX_SELECTED_SHARE) return run(orderRows(blocking, rows, [criterion]));
  const numbers = wanted > 0 ? orderNumbersOf(rows, criterion.selector) : undefined;
  if (numbers !== undefined) return rankNumbers(numbers, size, wanted, criterion.ordering);
  const keys = run(orderKeysOf(blocking, rows, criterion, true));
  if (keys.areNumbers && wanted > 0)
    return rankNumbers(keys.numbers, size, wanted, criterion.ordering);
  const ranking = new Ranking<number>(wanted, criterion.ordering, method);
  keys.feed({ add: (key, position) => ranking.offer(key, position, position) });
  return Uint32Array.from(ranking.leaders());
}
