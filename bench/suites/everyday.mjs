import { count, duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { geometricMean } from '../lib/timing.mjs';
import { sizes, workloads } from '../workloads/everyday.mjs';

export function run(only) {
  const columns = sizes.map((size) => {
    const results = inProcess('probes/everyday.mjs', only ? [size, only] : [size]);
    return Object.entries(results).map(([name, { kollect, ...peers }]) => {
      const [peer, peerTime] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0];
      const ratio = peerTime / kollect;
      console.error(
        `everyday/${name}, ${count(size)}: ${duration(kollect)}, ${peer} ${duration(peerTime)}, ${times(ratio)}`,
      );
      return ratio;
    });
  });
  if (only) return undefined;
  const means = columns.map((ratios) => times(geometricMean(ratios)));
  console.error(`everyday, geometric means: ${means.join(', ')}`);
  return table(
    ['Job', ...sizes.map((size) => `${count(size)} rows`)],
    [
      ...workloads.map(({ title }, job) => [title, ...columns.map((ratios) => times(ratios[job]))]),
      ['Geometric mean', ...means],
    ],
  );
}
