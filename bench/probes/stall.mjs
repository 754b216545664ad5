// Times one job blocking and in the background, and the longest that the event loop waits for it.
import { deepStrictEqual } from 'node:assert';
import { setImmediate as turn } from 'node:timers/promises';
import { Collection } from 'kollect';
import { orders } from '../lib/data.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { median } from '../lib/timing.mjs';

const [create, method, key] = process.argv.slice(2);
seeOtherWork();
const list = Collection[create](orders(2e6));

/** A timer, since a ticker that never sleeps would take the kernel's core. */
async function watched(job) {
  await turn();
  let [last, stall] = [performance.now(), 0];
  const start = last;
  const tick = () => (stall = Math.max(stall, -last + (last = performance.now())));
  const timer = setInterval(tick, 1);
  await job();
  tick();
  clearInterval(timer);
  return { total: last - start, stall };
}

const sample = (result) => [
  result.size,
  result.first(),
  result.at(result.size >> 1),
  result.last(),
];
const plain = (result) => JSON.stringify(sample(result));
deepStrictEqual(plain(await list.inBackground()[method](key)), plain(list[method](key)));

const rounds = [];
for (let round = 0; round < 11; round++) {
  // A blocking sort does not run until its result is read.
  const blocking = await watched(() => list[method](key).last());
  let result;
  const job = await watched(async () => (result = await list.inBackground()[method](key)));
  const exported = await watched(() => result.toArray());
  rounds.push({ blocking: blocking.total, exported: exported.total, ...job });
}
const all = (name) => rounds.map((round) => round[name]);
console.log(
  JSON.stringify({
    blocking: median(all('blocking')),
    total: median(all('total')),
    stall: median(all('stall')),
    exported: median(all('exported')),
    worstStall: Math.max(...all('stall')),
  }),
);
