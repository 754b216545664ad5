// The headline pipeline at one size: its time, and the memory that ordering takes and keeps.
import { setTimeout as sleep } from 'node:timers/promises';
import { Collection } from 'kollect';
import { listOf, random } from '../lib/data.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { race } from '../lib/timing.mjs';

const size = Number(process.argv[2]);
seeOtherWork();
const rows = listOf(size, (id) => ({ id, price: random() * 1000, active: random() < 0.5 }));

async function buffersWhenIdle() {
  for (let i = 0; i < 2; i++) {
    await sleep(50);
    globalThis.gc();
  }
  return process.memoryUsage().arrayBuffers;
}

const before = await buffersWhenIdle();
// A sort does not run until its result is read.
Collection.init(rows)
  .sortedBy((r) => r.price)
  .last();
const scratchPerElement = (process.memoryUsage().arrayBuffers - before) / size;

const pipeline = () =>
  Collection.init(rows)
    .filter((r) => r.active)
    .sortedByDescending((r) => r.price)
    .map((r) => r.id)
    .toArray();
const { time } = await race({ time: pipeline }, { seconds: 2 });
const idleMegabytes = (await buffersWhenIdle()) / 1e6;
console.log(JSON.stringify({ time, scratchPerElement, idleMegabytes }));
