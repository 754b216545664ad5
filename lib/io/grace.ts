import { sleep } from '../support/builtins.js';

/** How long a run waits, in milliseconds, for a source that may never finish closing. */
const [GRACE, HURRIED_GRACE] = [250, 20];

/** Waits a limited time for `closing`, and ignores its rejection. */
export async function waitBriefly(closing: Promise<unknown>, hurried = false): Promise<void> {
  const timer = new AbortController();
  const overdue = sleep(hurried ? HURRIED_GRACE : GRACE, { signal: timer.signal });
  await Promise.race([closing.catch(() => undefined), overdue]);
  timer.abort();
}
