import { sleep } from '../support/builtins.js';

/** How long a run waits, in milliseconds, for a source that may never finish closing. */
const [GRACE, HURRIED_GRACE] = [250, 20];

/** Waits for `closing`, but not for long, and ignores its failure. */
export async function briefly(closing: Promise<unknown>, hurried = false): Promise<void> {
  const timer = new AbortController();
  const overdue = sleep(hurried ? HURRIED_GRACE : GRACE, { signal: timer.signal });
  await Promise.race([closing.catch(() => undefined), overdue]);
  timer.abort();
}
