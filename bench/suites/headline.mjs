import { writeFileSync } from 'node:fs';
import { chart } from '../lib/chart.mjs';
import { against, count, duration, table, times } from '../lib/page.mjs';
import { eachWorkload, trial } from '../lib/processes.mjs';
import { workloads } from '../workloads/headline.mjs';

export function run(only) {
  const results = eachWorkload(workloads, only, (workload, progress) => ({
    ...workload,
    native: trial('headline', workload, { progress }),
    js: only ? undefined : trial('headline', { ...workload, floor: 0 }, { engine: 'js', progress }),
  }));
  if (only) return undefined;
  writeFileSync(new URL('../../docs/speed.svg', import.meta.url), chart(results));
  return table(
    ['Workload', 'Size', 'kollect', 'Fastest peer', 'Ratio', 'Floor', 'JavaScript engine'],
    results.map(({ title, size, floor, native, js }) => [
      title,
      count(size),
      duration(native.time),
      `${duration(native.peerTime)} (${native.peer})`,
      against(native.ratio, floor),
      floor === undefined ? 'none' : `${floor}×`,
      times(js.ratio),
    ]),
  );
}
