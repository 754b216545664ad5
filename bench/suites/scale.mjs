import { duration, ifOver, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';

export function run() {
  const [small, large] = [1e6, 1e7].map((size) => {
    console.error(`scale: ${size} rows`);
    return inProcess('probes/scale.mjs', [size], { flags: ['--expose-gc'] });
  });
  const { peakMegabytes } = inProcess('probes/sharing-memory.mjs');
  const worst = (field) => Math.max(small[field], large[field]);
  const rows = [
    [
      `The pipeline over 10M rows (${duration(large.time)}) against 1M (${duration(small.time)})`,
      large.time / small.time,
      15,
      times,
    ],
    [
      'Scratch memory to order by a number, per element',
      worst('scratchPerElement'),
      48,
      (n) => `${n.toFixed(0)} bytes`,
    ],
    [
      'Buffers held when idle, after a garbage collection',
      worst('idleMegabytes'),
      64,
      (n) => `${n.toFixed(0)} MB`,
    ],
    [
      'Peak RSS while 200 collections of 1M numbers are made, shared, written to and dropped, then 3M `copyOf()` calls, with no turn of the event loop',
      peakMegabytes,
      500,
      (n) => `${n.toFixed(0)} MB`,
    ],
  ].map(([title, value, limit, show]) => {
    console.error(`${title}: ${show(value)}${ifOver(value > limit, show(limit))}`);
    return [title, show(value)];
  });
  return table(['Test', 'Result'], rows);
}
