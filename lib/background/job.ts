import { copyValues } from '../storage/arrays.js';
import { Snapshots } from '../storage/snapshots.js';
import type { Storage } from '../storage/storage.js';
import { View } from '../storage/view.js';
import { enqueue } from './queue.js';
import type { Slicer } from './slices.js';

export type Work<V, K, R> = (slicer: Slicer, view: View<V, K>) => Promise<R>;

const snapshots = new Snapshots();

/** Runs `work` over the elements as they are now. The pin sends later writes to a copy. */
export async function runJob<V, K, R>(
  source: Storage<V, K>,
  method: string,
  signal: AbortSignal | undefined,
  work: Work<V, K, R>,
): Promise<R> {
  const size = source.open(method);
  const { values } = source;
  const storage =
    source.ownership === 'borrowed' && !signal?.aborted
      ? source.withValues<V>(snapshots.of(values, () => copyValues(values, 0, size)))
      : source;
  const view = new View(storage, method);
  storage.readers++;
  try {
    return await enqueue(method, signal, (slicer) => work(slicer, view));
  } finally {
    storage.readers--;
  }
}
