// Only a running job holds keys and scratch memory, so a limit on those bounds the memory of any
// number of jobs.
import { onAbort } from '../support/abort.js';
import { aborted } from '../support/errors.js';
import { Slicer } from './slicer.js';

const MAX_RUNNING = 3;

/** In order of arrival. */
const waiting = new Set<() => void>();
/** Kept while jobs wait, since a new iterator would walk past every deleted entry. */
let arrivals: Iterator<() => void> | undefined;
let running = 0;

function admit(): void {
  while (running < MAX_RUNNING && waiting.size > 0) {
    const start = (arrivals ??= waiting.values()).next().value as () => void;
    waiting.delete(start);
    running++;
    start();
  }
  // An idle iterator would keep aborted jobs alive.
  if (waiting.size === 0) arrivals = undefined;
}

/**
 * Runs `work` when its turn comes. An abort rejects at once, and a job that is running then keeps
 * its place until its batch or its kernel ends.
 */
export async function enqueue<R>(
  method: string,
  signal: AbortSignal | undefined,
  work: (slicer: Slicer) => Promise<R>,
): Promise<R> {
  const slicer = new Slicer(method);
  let stopListening: (() => void) | undefined;
  try {
    return await new Promise<R>((resolve, reject) => {
      let start!: () => void;
      // Chained now, or the job would run in the async context of the one whose place it takes.
      void new Promise<void>((admitted) => (start = admitted))
        .then(() => work(slicer))
        .then(resolve, reject)
        .finally(() => (running--, admit()));
      waiting.add(start);
      stopListening =
        signal &&
        onAbort(signal, () => {
          waiting.delete(start);
          reject((slicer.interruption = aborted(method, signal.reason)));
        });
      admit();
    });
  } finally {
    stopListening?.();
  }
}
