// Work whose memory would come to gigabytes if each part of it held its own.
import { ok, strictEqual } from 'node:assert';
import { Collection } from 'kollect';

const values = Array.from({ length: 1e6 }, (_, i) => i % 1000);

const controller = new AbortController();
const background = Collection.init(values).inBackground({ signal: controller.signal });
const jobs = Array.from({ length: 300 }, () => background.distinct());
const settled = Promise.allSettled(jobs);
strictEqual((await jobs[60]).size, 1000);
controller.abort();
await settled;

const column = Float64Array.from(values);
for (; column[0] < 200; column[0]++) Collection.attach(Collection.init(column).share());

const peak = process.resourceUsage().maxRSS / 1024;
ok(peak < 600, `RSS peaked at ${peak} MB`);
console.log('done');
