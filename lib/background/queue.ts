// Only running jobs hold keys and scratch memory, so limiting their number bounds total memory.
import { onAbort } from '../support/abort.js';
import { aborted } from '../support/errors.js';
import { MAX_SMALL_STEP, Slicer } from './slicer.js';

const MAX_RUNNING = 3;

/** Jobs of similar size. They wait for each other, and never for larger jobs. */
class Lane {
  /** In order of arrival. */
  readonly waiting = new Set<() => void>();
  /** Kept while jobs wait, since a new iterator would walk past every deleted entry. */
  private arrivals: Iterator<() => void> | undefined = undefined;
  private running = 0;

  constructor(readonly maxSize: number) {}

  admit(): void {
    const { waiting } = this;
    while (this.running < MAX_RUNNING && waiting.size > 0) {
      const start = (this.arrivals ??= waiting.values()).next().value as () => void;
      waiting.delete(start);
      this.running++;
      start();
    }
    // An idle iterator would keep aborted jobs alive.
    if (waiting.size === 0) this.arrivals = undefined;
  }

  leave(): void {
    this.running--;
    this.admit();
  }
}

const lanes = [256, MAX_SMALL_STEP, 262_144, Infinity].map((maxSize) => new Lane(maxSize));

/**
 * Queues `work`, a job over `size` elements. An abort rejects at once, but a running job keeps its
 * slot until its current batch or kernel ends.
 */
export async function enqueue<R>(
  method: string,
  size: number,
  signal: AbortSignal | undefined,
  work: (slicer: Slicer) => Promise<R>,
): Promise<R> {
  const lane = lanes.find(({ maxSize }) => size <= maxSize) as Lane;
  const slicer = new Slicer(method);
  let stopListening: (() => void) | undefined;
  try {
    return await new Promise<R>((resolve, reject) => {
      let start!: () => void;
      // Chained now, or the job would inherit the async context of the job that it follows.
      void new Promise<void>((admitted) => (start = admitted))
        .then(() => work(slicer))
        .then(resolve, reject)
        .finally(() => lane.leave());
      lane.waiting.add(start);
      stopListening =
        signal &&
        onAbort(signal, () => {
          lane.waiting.delete(start);
          reject((slicer.interruption = aborted(method, signal.reason)));
        });
      lane.admit();
    });
  } finally {
    stopListening?.();
  }
}
