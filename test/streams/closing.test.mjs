import files from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncSequence } from 'kollect';
import { expect, onTestFinished, test, vi } from 'vitest';

test('an abort that comes while a file closes waits for it', async () => {
  const controller = new AbortController();
  const file = await files.open(new URL(import.meta.url));
  const close = file.close.bind(file);
  let [calls, isClosed] = [0, false];
  // As in Node.js, only the first call waits for the system.
  file.close = async () => {
    if (calls++ > 0) return;
    controller.abort();
    await Promise.all([close(), sleep(5)]);
    isClosed = true;
  };
  const open = vi.spyOn(files, 'open').mockResolvedValue(file);
  onTestFinished(() => open.mockRestore());

  const counting = AsyncSequence.lines('any').count({ signal: controller.signal });
  await expect(counting).rejects.toMatchObject({ code: 'ABORT_ERR' });
  expect(isClosed).toBe(true);
});
