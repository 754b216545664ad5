import { duration, times } from '../lib/page.mjs';
import { inProcess, ratioTable } from '../lib/processes.mjs';
import { workloads } from '../workloads/records.mjs';

export function run(only) {
  const ratios = ratioTable('records', workloads, only);
  if (only) return undefined;
  const { small, large } = inProcess('probes/queue.mjs');
  const queue = `A queue takes ${duration(large)} for 1M \`add\` and 1M \`removeFirst\` calls, ${times(large / small)} its time for a tenth as many.`;
  console.error(queue);
  return `${ratios}\n\n${queue}`;
}
