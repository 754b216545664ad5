// Workers that are terminated, or exit, while their kernels are on the pool.
import { ok } from 'node:assert';
import { createHook } from 'node:async_hooks';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { Collection } from 'kollect';
import { startEmptyJob } from '../support/addon.mjs';
import { seededRandom } from '../support/random.mjs';

if (isMainThread) {
  const [seed, rounds, maxGrowth] = process.argv.slice(2).map(Number);
  const random = seededRandom(seed);
  const token = Collection.generate(150_000, random).share();
  const killOne = async () => {
    const exits = random() < 0.25;
    const delay = random() < 0.5 ? 0 : 8 * random();
    const worker = new Worker(new URL(import.meta.url), { workerData: { token, exits } });
    const ended = once(worker, 'exit');
    if (exits) return ended;
    await once(worker, 'message');
    if (delay > 0) await setTimeout(delay);
    await worker.terminate();
  };
  let settledSize;
  for (let round = 0; round < rounds; round += 2) {
    await Promise.all([killOne(), killOne()]);
    if (round === 10) settledSize = process.memoryUsage.rss();
  }
  // A job's own memory is over 4 MB, so a leak of it would come to several times the allowance.
  const growth = process.memoryUsage.rss() - settledSize;
  ok(growth < maxGrowth, `RSS grew by ${growth} bytes`);
  // With a limit of one, this starts only if every dead worker's job gave its thread back.
  await new Promise((done) => ok(startEmptyJob(1, done)));
  console.log('done');
} else {
  const onQueued = () => (workerData.exits ? process.exit() : parentPort.postMessage('queued'));
  createHook({ init: (_, type) => type === 'kollect' && queueMicrotask(onQueued) }).enable();
  const background = Collection.attach(workerData.token).inBackground();
  for (;;) await Promise.all([background.sorted(), background.distinct()]);
}
