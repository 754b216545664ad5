// Prints how much RSS grows, in MB, when four idle workers attach to 80 MB and read all of it.
import { strictEqual } from 'node:assert';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Collection } from 'kollect';

const SIZE = 1e7;

if (isMainThread) {
  const list = Collection.from(new Float64Array(SIZE).fill(2));
  const token = list.share();
  const workers = [0, 1, 2, 3].map(() => new Worker(new URL(import.meta.url)));
  const answers = () => Promise.all(workers.map((worker) => once(worker, 'message')));
  await answers();
  // The copies that making the list left behind must not be freed during the measurement.
  for (let i = 0; i < 3; i++) await new Promise((done) => (globalThis.gc(), setTimeout(done, 200)));
  const idle = process.memoryUsage.rss();
  for (const worker of workers) worker.postMessage(token);
  for (const [sum] of await answers()) strictEqual(sum, 2 * SIZE);
  console.log((process.memoryUsage.rss() - idle) / 1e6);
  process.exit();
} else {
  parentPort.on('message', (token) => {
    globalThis.attached = Collection.attach(token);
    parentPort.postMessage(globalThis.attached.sum());
  });
  parentPort.postMessage('idle');
}
