// The two ways to drive a run: synchronously, or awaiting whenever it returns WAIT.
import { END, WAIT } from '../../io/feed.js';
import { RUN } from '../../io/feeds.js';
import { waitBriefly } from '../../io/grace.js';
import { iteratorPrototype } from '../../storage/cursor.js';
import { onAbort } from '../../support/abort.js';
import { aborted } from '../../support/errors.js';
import type { Run } from './run.js';

// The error that ended the run matters more than one from closing its source.
export function closeQuietly(run: Run): Promise<unknown> | undefined {
  try {
    return run.close(run.interruption !== undefined)?.catch(() => undefined);
  } catch {
    return undefined;
  }
}

/** Returns the next element or END. Closes the inputs at the end or on an error. */
export function step(run: Run): unknown {
  let value;
  try {
    value = run.next();
  } catch (error) {
    void closeQuietly(run);
    throw error;
  }
  if (value === END) void run.close();
  return value;
}

/** Like `step`. The result is in an array, so that a promise element is not unwrapped. */
async function stepAsync(run: Run, onWait?: (wake: () => void) => void): Promise<[unknown]> {
  let value;
  try {
    while ((value = run.next()) === WAIT) {
      const waiting = run.waiting as Promise<unknown>;
      if (onWait === undefined) await waiting;
      else
        await new Promise<unknown>((resolve, reject) => {
          waiting.then(resolve, reject);
          onWait(() => resolve(undefined));
        });
    }
  } catch (error) {
    await closeQuietly(run);
    throw error;
  }
  if (value === END) await run.close();
  return [value];
}

/** Drives a run whose last stage emits nothing. */
export async function drain(
  run: Run,
  method: string,
  signal: AbortSignal | undefined,
): Promise<unknown> {
  if (signal === undefined) return stepAsync(run);
  let wake: (() => void) | undefined;
  let stopListening = (): void => undefined;
  const abort = new Promise<Error>((resolve) => {
    stopListening = onAbort(signal, () => {
      const error = aborted(method, signal.reason);
      run.interruption = { error };
      wake?.();
      resolve(error);
    });
  });
  const ending = stepAsync(run, (waker) =>
    run.interruption === undefined ? (wake = waker) : waker(),
  );
  // A source that never closes must not delay the abort.
  const overdue = abort.then(async (error) => {
    await waitBriefly(ending);
    throw error;
  });
  try {
    return await Promise.race([ending, overdue]);
  } finally {
    stopListening();
  }
}

const resultOf = <V>(value: unknown): IteratorResult<V, undefined> =>
  value === END ? { done: true, value: undefined } : { done: false, value: value as V };

export function iteratorOf<V>(run: Run): IterableIterator<V> {
  const iterator = Object.create(iteratorPrototype) as IterableIterator<V>;
  iterator.next = () => resultOf(step(run));
  iterator.return = () => (void run.close(), resultOf(END));
  return iterator;
}

/** Unlike an async generator, it closes at once on `return`, even while a read is pending. */
export function asyncIteratorOf<V>(run: Run): AsyncIterableIterator<V> {
  let previous: Promise<unknown> = Promise.resolve();
  let wake: (() => void) | undefined;
  let pending = 0;
  const settled = (): number => pending--;
  const close = async (hurried?: boolean): Promise<void> => {
    const closing = run.close(hurried);
    wake?.();
    await closing;
  };
  const iterator: AsyncIterableIterator<V> = {
    next() {
      pending++;
      const result = previous
        .then(() => stepAsync(run, (waker) => (wake = waker)))
        .then(([value]) => resultOf<V>(value));
      previous = result.then(settled, settled);
      return result;
    },
    return: () => close(pending > 0).then(() => resultOf<V>(END)),
    [Symbol.asyncIterator]: () => iterator,
  };
  const value = {
    close,
    get isChunk() {
      return run.isChunk;
    },
  };
  return Object.defineProperty(iterator, RUN, { value });
}
