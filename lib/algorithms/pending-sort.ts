import { scratch } from '../engine/scratch.js';
import { LazyList, type Contents, type Index } from '../storage/contents.js';
import { MAX_SELECTED_SHARE } from './rank.js';

/** A list that is read page after page is better sorted once. */
const MAX_PARTIAL_READS = 2;

/** A sort whose keys are fixed, so that it runs no user code and gives the same result at any time. */
export interface Sorter<V> {
  /** The elements in any order, if they are a lazy list with an index. */
  readonly indexed: LazyList<V> | undefined;
  readonly size: number;
  readonly isKeyed: boolean;
  /** New contents for the first `count` of the order. */
  first(count: number): Contents<V, number>;
  /** New contents for all of it. It is the last call, unless it throws. */
  all(): Contents<V, number>;
}

/** A sort that has not run yet. If only the first few elements are read, they are selected and the rest is never sorted. */
export class PendingSort<V> extends LazyList<V> {
  override readonly isKeyed: boolean;
  private sorted: Contents<V, number> | undefined = undefined;
  private partialReads = 0;

  constructor(private sorter: Sorter<V> | undefined) {
    super();
    this.isKeyed = sorter?.isKeyed === true;
  }

  get size(): number {
    const source = this.sorter ?? (this.sorted as Contents<V, number>);
    return Array.isArray(source) ? source.length : source.size;
  }

  override newIndex(): Index<V> | undefined {
    const source = this.sorter ? this.sorter.indexed : this.sorted;
    return source instanceof LazyList ? source.newIndex() : undefined;
  }

  toArray(start: number, end: number): V[] {
    const front = this.upTo(end);
    if (front instanceof LazyList) return front.toArray(start, end);
    return ((Array.isArray(front) ? front : front.values) as V[]).slice(start, end);
  }

  override cut(start: number, end: number): Contents<V, number> {
    const front = this.upTo(end);
    return Array.isArray(front) ? front.slice(start, end) : front.cut(start, end);
  }

  override settle(): Contents<V, number> {
    const { sorter } = this;
    if (sorter !== undefined) this.sorted = scratch.within(() => sorter.all());
    this.sorter = undefined;
    return this.sorted as Contents<V, number>;
  }

  override materialize(): Contents<V, number> {
    const sorted = this.settle();
    return sorted instanceof LazyList ? sorted.materialize() : sorted;
  }

  /** Contents that start with the first `count` of the order. */
  private upTo(count: number): Contents<V, number> {
    const { sorter } = this;
    if (
      !sorter ||
      count > sorter.size * MAX_SELECTED_SHARE ||
      ++this.partialReads > MAX_PARTIAL_READS
    )
      return this.settle();
    return scratch.within(() => sorter.first(count));
  }
}
