// One synchronous stretch, in which no finalizer can run. Prints the peak RSS in MB.
import { Collection } from 'kollect';

const SIZE = 1_000_000;
const sources = [new Float64Array(SIZE).fill(0.5), new Array(SIZE).fill(0.5)];

for (let i = 0; i < 200; i++) {
  const original = Collection.from(sources[i % 2]);
  const copy = original.copyOf().set(0, i);
  if (original.get(0) !== 0.5 || copy.get(0) !== i) throw new Error('a write leaked');
}
const kept = Collection.from(sources[0]);
for (let i = 0; i < 3_000_000; i++) kept.copyOf();

console.log(JSON.stringify({ peakMegabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
