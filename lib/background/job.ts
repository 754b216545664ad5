import type { Driver, Plan } from '../algorithms/driver.js';
import { lazyListOf } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { storageOf } from '../core/state.js';
import { copyValues } from '../storage/arrays.js';
import { BorrowedCopies } from '../storage/borrowed-copies.js';
import type { Rows } from '../storage/rows.js';
import { View } from '../storage/view.js';
import { runSliced, slicing } from './driver.js';
import { enqueue } from './queue.js';

export type Work<V, K, R> = (driver: Driver, rows: Rows<V, K>) => Plan<R>;

const copies = new BorrowedCopies();

/** Runs `work` over the elements as they are now. The pin sends later writes to a copy. */
export async function runJob<V, K, R>(
  collection: CollectionBase<V, K>,
  method: string,
  signal: AbortSignal | undefined,
  work: Work<V, K, R>,
): Promise<R> {
  const start = (rows: Rows<V, K>): Promise<R> =>
    enqueue(method, rows.size, signal, (slicer) => runSliced(work(slicing(slicer), rows)));
  const lazy = lazyListOf(collection)?.rows?.(method, true);
  if (lazy !== undefined) return start(lazy as Rows<V, K>).finally(() => lazy.close());
  const source = storageOf(collection);
  const size = source.open(method);
  const { values } = source;
  const storage =
    source.isBorrowed && !signal?.aborted
      ? source.withValues<V>(copies.of(values, () => copyValues(values, 0, size)))
      : source;
  const view = new View(storage, method);
  storage.pins++;
  try {
    return await start(view);
  } finally {
    storage.pins--;
  }
}
