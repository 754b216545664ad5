// With a pool of two threads, and jobs in three threads, a second kernel never starts beside the first.
import { strictEqual } from 'node:assert';
import { once } from 'node:events';
import { stat } from 'node:fs/promises';
import { isMainThread, Worker } from 'node:worker_threads';
import { Collection } from 'kollect';
import { startEmptyJob } from '../support/addon.mjs';

const work = async () => {
  const background = Collection.generate(100_000, (i) => Math.sin(i)).inBackground();
  await Promise.all(Array.from({ length: 6 }, () => background.sorted()));
};

if (isMainThread) {
  const workers = [0, 1].map(() => once(new Worker(new URL(import.meta.url)), 'exit'));
  let working = true;
  const all = Promise.all([work(), ...workers]).then(() => (working = false));
  while (working) {
    // With a limit of two, this starts only if at most one job is on the pool.
    const probe = (done) => startEmptyJob(2, done);
    await new Promise((done) => strictEqual(probe(done), true));
    await stat('.');
  }
  await all;
  console.log('done');
} else {
  await work();
}
