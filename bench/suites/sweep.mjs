import { duration, table, times } from '../lib/page.mjs';
import { eachWorkload, trial } from '../lib/processes.mjs';
import { sizes, workloads } from '../workloads/sweep.mjs';

export function run(only) {
  const rows = eachWorkload(workloads, only, ({ name, floor }, progress) => {
    const small = trial('sweep', { name, size: sizes[0] }, { progress });
    const large = trial('sweep', { name, size: sizes[1], floor }, { progress });
    return [name, times(small.ratio), times(large.ratio), duration(large.time), large.peer];
  });
  return table(
    ['Method', 'Speed at 100', 'Speed at 100,000', 'Time at 100,000', 'Fastest peer'],
    rows,
  );
}
