// Only a running job holds keys and scratch memory, so a limit on those bounds the memory of any
// number of jobs.
import { onAbort } from '../values/abort.js';
import { aborted } from '../values/errors.js';
import { Slicer } from './slices.js';

const MAX_RUNNING = 3;

/** In order of arrival. */
const waiting = new Set<() => void>();
let running = 0;

function admit(): void {
  for (const start of waiting) {
    if (running === MAX_RUNNING) return;
    waiting.delete(start);
    running++;
    start();
  }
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
      const start = (): void =>
        void Promise.resolve(slicer)
          .then(work)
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
