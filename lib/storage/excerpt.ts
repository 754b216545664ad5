import { LazyList, type Contents } from './contents.js';
import { cursorOver, type Cursor } from './cursor.js';
import { KeyedStorage } from './keyed-storage.js';
import type { Snapshot } from './snapshot.js';
import type { Storage } from './storage.js';

/** Below this size a copy is cheaper than an excerpt. */
const MIN_SIZE = 64;

/** The keys, the values or the entries of a snapshot. They are copied only when more than a few are read. */
export class Excerpt<V> extends LazyList<V> {
  readonly size: number;
  override readonly isKeyed: boolean;
  private readonly of: 'keys' | 'values';
  /** Becomes the copy, once there is one. */
  private source: Snapshot<unknown> | V[];
  /** How many more slots it may visit before a copy would have been cheaper. */
  private stepsLeft: number;

  /** Whether an excerpt can stand in for the elements of `storage`, and is worth it. */
  static suits({ size, isBorrowed, values }: Storage<unknown, unknown>): boolean {
    return size >= MIN_SIZE && !isBorrowed && Array.isArray(values);
  }

  constructor(storage: Storage<unknown, unknown>, of: 'keys' | 'values' | 'entries') {
    super();
    this.size = storage.size;
    this.isKeyed = of === 'entries';
    this.of = of === 'keys' ? of : 'values';
    this.source = storage.snapshot();
    this.stepsLeft = storage.size >>> 2;
  }

  toArray(start: number, end: number): V[] {
    const { source, size } = this;
    if (Array.isArray(source)) return source.slice(start, end);
    this.stepsLeft -= source.hasGaps ? Math.min(end, size - start) : end - start;
    // Entries need both arrays, and have no gaps to walk over.
    if (this.stepsLeft >= 0 || this.isKeyed) return source.toArray(start, end, this.of);
    return (this.source = this.materialize() as V[]).slice(start, end);
  }

  override cut(start: number, end: number): Contents<V, number> {
    const values = this.toArray(start, end);
    if (!this.isKeyed) return values;
    const keys = (this.source as Snapshot<V>).toArray<number>(start, end, 'keys');
    return new KeyedStorage(keys, values);
  }

  override materialize(): Contents<V, number> {
    const { source, size } = this;
    if (Array.isArray(source)) return source;
    const whole = this.isKeyed ? this.cut(0, size) : source.toArray<V>(0, size, this.of);
    source.close();
    return whole;
  }

  override iterator(): Cursor<V> | undefined {
    const { source } = this;
    return Array.isArray(source) ? undefined : cursorOver(source.shared(), this.of);
  }
}
