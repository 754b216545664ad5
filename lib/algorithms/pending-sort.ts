import { scratch } from '../engine/scratch.js';
import type { Ordering } from '../rules/order.js';
import { pickToArray } from '../storage/arrays.js';
import { LazyList } from '../storage/contents.js';
import { blocking, run } from './driver.js';
import { MAX_SELECTED_SHARE, Ranking } from './rank.js';
import { orderList } from './sort.js';

/** A list that is read page after page is better sorted once. */
const MAX_PARTIAL_READS = 2;

/**
 * A sort by strings whose keys have been read, but not sorted yet. If only the first few elements are
 * read, they are selected and the rest is never sorted.
 */
export class PendingSort<V> extends LazyList<V> {
  private partialReads = 0;

  /** It takes over `values`, and their `keys`, which it drops once the values are in order. */
  constructor(
    private values: V[],
    private keys: string[] | undefined,
    private readonly ordering: Ordering,
  ) {
    super();
  }

  get size(): number {
    return this.values.length;
  }

  toArray(from: number, to: number): V[] {
    const { values, keys } = this;
    if (!keys || to > values.length * MAX_SELECTED_SHARE || ++this.partialReads > MAX_PARTIAL_READS)
      return this.materialize().slice(from, to);
    const ranking = new Ranking<V>(to, this.ordering, 'sorted');
    for (let i = 0; i < keys.length; i++) ranking.offer(keys[i], i, values[i]);
    return ranking.leaders().slice(from);
  }

  override materialize(): V[] {
    const { values, keys } = this;
    if (keys === undefined) return values;
    const mark = scratch.mark();
    try {
      // `orderList` overwrites its keys, and a sort that fails must be able to run again.
      const order = run(orderList(blocking, keys.slice(), this.ordering, 'sorted'));
      this.values = pickToArray(values, order, 0, values.length);
    } finally {
      scratch.release(mark);
    }
    this.keys = undefined;
    return this.values;
  }
}
