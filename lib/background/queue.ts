// Only a running job holds keys and scratch memory, so a limit on those bounds the memory of any
// number of jobs.
import { onAbort } from '../support/abort.js';
import { aborted } from '../support/errors.js';
import { MAX_SMALL_STEP, Slicer } from './slicer.js';

const MAX_RUNNING = 3;

/** Jobs of about one size. They wait for each other, and never for larger ones. */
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
 * Runs `work`, over `size` elements, when its turn comes. An abort rejects at once, and a job that
 * is running then keeps its place until its batch or its kernel ends.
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
      // Chained now, or the job would run in the async context of the one whose place it takes.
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
