import { sleep } from '../../support/builtins.js';

/** How long a run waits, in milliseconds, for a source that may never finish closing. */
export const GRACE = 250;

/** Waits for `closing`, but for at most `milliseconds`, and ignores its failure. */
export function briefly(
  closing: Promise<unknown>,
  milliseconds: number,
): Promise<void> | undefined {
  const settled = closing.catch(() => undefined);
  if (milliseconds === 0) return undefined;
  const timer = new AbortController();
  return Promise.race([settled, sleep(milliseconds, { signal: timer.signal })]).then(() =>
    timer.abort(),
  );
}
