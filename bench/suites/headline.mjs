import { count, duration, table, times } from '../lib/page.mjs';
import { eachWorkload, peerOf, trial } from '../lib/processes.mjs';
import { workloads } from '../workloads/headline.mjs';

const LARGE = 100_000;

const tableOf = (results) =>
  table(
    ['Job', 'Rows', 'kollect', 'Fastest peer', 'Speed', 'Without the addon'],
    results.map(({ title, size, native, js }) => [
      title,
      count(size),
      duration(native.time),
      peerOf(native),
      times(native.ratio),
      times(js.ratio),
    ]),
  );

export function run(only) {
  const results = eachWorkload(workloads, only, (workload, progress) => ({
    ...workload,
    native: trial('headline', workload, { progress }),
    js: only ? undefined : trial('headline', { ...workload, floor: 0 }, { engine: 'js', progress }),
  }));
  if (only) return undefined;
  return {
    page: tableOf(results.filter(({ size }) => size >= LARGE)),
    appendix: tableOf(results.filter(({ size }) => size < LARGE)),
  };
}
