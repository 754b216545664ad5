import { duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { geometricMean } from '../lib/timing.mjs';
import { workloads } from '../workloads/reports.mjs';

export function run(only) {
  const flags = ['--expose-gc', '--max-old-space-size=4096'];
  const results = inProcess('probes/reports.mjs', only ? [1e6, only] : [1e6], { flags });
  const over = (peer, name) => results[name][peer] / results[name].kollect;
  const rows = workloads
    .filter(({ name }) => name in results)
    .map(({ name, title }) => [
      title,
      duration(results[name].kollect),
      ...['Map', 'lodash'].map(
        (peer) => `${duration(results[name][peer])}, ${times(over(peer, name))}`,
      ),
    ]);
  for (const row of rows) console.error(`reports/${row.join(' | ')}`);
  if (only) return undefined;
  const mean = (peer, numbers) => times(geometricMean(numbers.map((n) => over(peer, `q${n}`))));
  const summary = `The geometric mean is ${mean('Map', [1, 3, 4, 5, 7])} the loop on the sums, means and extremes by one key (1, 3, 4, 5 and 7), and ${mean('lodash', [1, 2, 3, 4, 5, 6, 7, 8])} lodash on 1 to 8.`;
  console.error(summary);
  return `${table(['Question, on 1M rows', 'kollect', 'A `Map` loop', 'lodash'], rows)}\n\n${summary}`;
}
