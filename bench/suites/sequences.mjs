import { writeLog } from '../lib/log-file.mjs';
import { ifOver } from '../lib/page.mjs';
import { inProcess, ratioTable } from '../lib/processes.mjs';
import { workloads } from '../workloads/sequences.mjs';

const TASKS = { sum: 'Streaming', report: 'A grouped report of six measures over' };

export function run(only) {
  const ratios = ratioTable('sequences', workloads, only);
  if (only) return undefined;
  const logs = [1e8, 1e9].map((bytes) => writeLog({ bytes }));
  const peaks = Object.entries(TASKS).map(([task, subject]) => {
    const [small, large] = logs.map((log) =>
      Math.round(inProcess('probes/log-memory.mjs', [log, task])),
    );
    const memory = `${subject} a 1 GB file peaks at ${large} MB of RSS, and a 100 MB file at ${small} MB.`;
    console.error(memory + ifOver(large >= 200 || large > 1.25 * small, '200 MB, or 25% more'));
    return memory;
  });
  return [ratios, ...peaks].join('\n\n');
}
