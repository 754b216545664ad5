import { table, times } from '../lib/page.mjs';
import { eachWorkload, trial } from '../lib/processes.mjs';
import { sizes, workloads } from '../workloads/awkward.mjs';

export function run(only) {
  const rows = eachWorkload(workloads, only, (workload, progress) => {
    const [small, large] = sizes.map((size) =>
      trial('awkward', { ...workload, size }, { progress }),
    );
    return [
      workload.title,
      times(small.ratio),
      times(large.ratio),
      large.peer,
      times(large.time / small.time),
    ];
  });
  return table(
    ['Keys', 'Speed at 20,000', 'Speed at 200,000', 'Fastest peer', 'Time for 10× the rows'],
    rows,
  );
}
