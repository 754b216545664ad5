// One store under the mix: node mix.mjs <store> <rows> <rounds>. Every call counts, the first too.
import { createHash } from 'node:crypto';
import { listOf } from '../lib/data.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { median } from '../lib/timing.mjs';
import { stores } from './stores.mjs';
import { digestOf, Feed, QUERIES } from './workload.mjs';

const [name, size, rounds] = [process.argv[2], ...process.argv.slice(3).map(Number)];
const WRITES_PER_QUERY = 10;

seeOtherWork();
const feed = new Feed();
const rows = feed.rows(size);
let start = performance.now();
const store = stores[name](rows);
const building = performance.now() - start;

const samples = Object.fromEntries(['write', ...Object.keys(QUERIES)].map((query) => [query, []]));
const answers = [];
for (let round = 0; round < rounds; round++) {
  const hash = createHash('sha256');
  for (const [query, [, draw]] of Object.entries(QUERIES)) {
    const writes = listOf(WRITES_PER_QUERY, () => feed.write());
    const args = draw().map((arg) => (arg.createdAt ? store.cursorAt(arg) : arg));
    start = performance.now();
    for (const [id, row] of writes) {
      if (row) store.set(id, row);
      else store.remove(id);
    }
    const middle = performance.now();
    const answer = store[query](...args);
    samples[query].push(performance.now() - middle);
    samples.write.push((middle - start) / WRITES_PER_QUERY);
    hash.update(digestOf(answer));
  }
  answers.push(hash.digest('base64'));
}

const mean = (times) => times.reduce((sum, time) => sum + time) / times.length;
const each = (figure) =>
  Object.fromEntries(Object.entries(samples).map(([query, times]) => [query, figure(times)]));
console.log(JSON.stringify({ building, means: each(mean), medians: each(median), answers }));
