// process.exit() while kernels of this thread and of a worker are on the pool.
import { createHook } from 'node:async_hooks';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';
import { Collection } from 'kollect';

if (isMainThread) await once(new Worker(new URL(import.meta.url)), 'message');

const onQueued = () => (isMainThread ? process.exit(42) : parentPort.postMessage('queued'));
createHook({ init: (_, type) => type === 'kollect' && queueMicrotask(onQueued) }).enable();
const background = Collection.generate(500_000, (i) => Math.sin(i)).inBackground();
for (;;) await Promise.all([background.sorted(), background.distinct()]);
