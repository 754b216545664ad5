import { Unbuilt } from './chunked-list.js';
import { readingCursor, type Cursor } from './cursor.js';
import { KeyedStorage } from './keyed-storage.js';
import type { Contents } from './rows.js';
import type { Reading } from './snapshot.js';

/** Below this size a copy is cheaper than an excerpt. */
export const MIN_EXCERPT_SIZE = 64;

/**
 * The keys, the values or the entries that a storage had at one moment. They are copied out only
 * when more than a few are wanted.
 */
export class Excerpt<V> extends Unbuilt<V> {
  private readonly size: number;
  private source: Reading<unknown> | V[];
  /** Steps that it may still take through the storage, before a copy would have been cheaper. */
  private allowance: number;

  constructor(
    reading: Reading<unknown>,
    private readonly of: 'keys' | 'values' | 'entries',
  ) {
    super();
    this.source = reading;
    this.size = reading.size;
    this.allowance = reading.size >>> 2;
  }

  override get isKeyed(): boolean {
    return this.of === 'entries';
  }

  sizeOf(): number {
    return this.size;
  }

  build(_: number, from: number, to: number): V[] {
    const { source, size } = this;
    if (Array.isArray(source)) return source.slice(from, to);
    this.allowance -= source.hasGaps ? Math.min(to, size - from) : to - from;
    // A keyed one needs both arrays, and has no gaps to walk over.
    if (this.allowance >= 0 || this.isKeyed) return partOf(source, this.of === 'keys', from, to);
    return (this.source = this.finish() as V[]).slice(from, to);
  }

  override cut(part: number, from: number, to: number): Contents<V, number> {
    const values = this.build(part, from, to);
    if (!this.isKeyed) return values;
    return new KeyedStorage<V, number>(partOf(this.source as Reading<V>, true, from, to), values);
  }

  override finish(): Contents<V, number> {
    const { source, size } = this;
    if (Array.isArray(source)) return source;
    const whole = this.isKeyed
      ? this.cut(0, 0, size)
      : partOf<V>(source, this.of === 'keys', 0, size);
    source.close();
    return whole;
  }

  /** An iterator that copies nothing, unless the copy has been made. */
  cursor(): Cursor<V> | undefined {
    const { source } = this;
    return Array.isArray(source) ? undefined : readingCursor(source.shared(), this.of === 'keys');
  }
}

function partOf<T>(reading: Reading<unknown>, ofKeys: boolean, from: number, to: number): T[] {
  const { journal, start } = reading;
  const array = (ofKeys ? journal.keys : journal.values) as T[];
  if (reading.isDirect) return array.slice(start + from, start + to);
  const part: unknown[] = [];
  for (let slot = reading.slotAt(from); part.length < to - from; slot = reading.after(slot))
    part.push(ofKeys ? reading.keyIn(slot) : reading.valueIn(slot));
  return part as T[];
}
