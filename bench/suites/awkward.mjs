import { against, table, times } from '../lib/page.mjs';
import { eachWorkload, trial } from '../lib/processes.mjs';
import { sizes, workloads } from '../workloads/awkward.mjs';

export function run(only) {
  const rows = eachWorkload(workloads, only, (workload, progress) => {
    const [small, large] = sizes.map((size) =>
      trial('awkward', { ...workload, size }, { progress }),
    );
    const { title, floor } = workload;
    return [
      title,
      against(small.ratio, floor),
      against(large.ratio, floor),
      large.peer,
      times(large.time / small.time),
    ];
  });
  return table(
    ['Keys', 'Ratio at 20,000', 'Ratio at 200,000', 'Fastest peer', 'Time for 10× the rows'],
    rows,
  );
}
