// kollect's longest single call, less any garbage collection in it: node longest.mjs <rows> <writes>.
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout as delay } from 'node:timers/promises';
import { stores } from './stores.mjs';
import { Feed, QUERIES } from './workload.mjs';

const [size, writes] = process.argv.slice(2).map(Number);
const WRITES_PER_QUERY = 100;

const pauses = [];
new PerformanceObserver((list) => pauses.push(...list.getEntries())).observe({
  entryTypes: ['gc'],
});
const feed = new Feed();
const store = stores.kollect(feed.rows(size));
const queries = Object.entries(QUERIES);
const long = [];

function timed(name, args, at) {
  const start = performance.now();
  store[name](...args);
  const end = performance.now();
  if (end - start > 1) long.push({ name, at, start, end });
}

for (let at = 0; at < writes; at++) {
  const write = feed.write();
  timed(write[1] ? 'set' : 'remove', write, at);
  if (at % WRITES_PER_QUERY > 0) continue;
  const [name, [, draw]] = queries[(at / WRITES_PER_QUERY) % queries.length];
  timed(
    name,
    draw().map((arg) => (arg.createdAt ? store.cursorAt(arg) : arg)),
    at,
  );
}

await delay(100);
const calls = long.map(({ name, at, start, end }) => {
  const inside = pauses.filter(({ startTime }) => startTime >= start && startTime < end);
  return { name, at, time: inside.reduce((time, pause) => time - pause.duration, end - start) };
});
console.log(JSON.stringify(calls.sort((a, b) => b.time - a.time).slice(0, 10)));
