import { writeLog } from '../lib/log-file.mjs';
import { inProcess, ratioTable } from '../lib/processes.mjs';
import { workloads } from '../workloads/sequences.mjs';

export function run(only) {
  const ratios = ratioTable('sequences', workloads, only);
  if (only) return undefined;
  const [small, large] = [1e8, 1e9].map((bytes) =>
    Math.round(inProcess('probes/log-memory.mjs', [writeLog({ bytes })])),
  );
  const verdict = large < 200 && large <= 1.25 * small ? 'within' : '**over**';
  const memory = `Streaming a 1 GB file peaks at ${large} MB of RSS, and a 100 MB file at ${small} MB: ${verdict} the limits of 200 MB and 25% more.`;
  console.error(memory);
  return `${ratios}\n\n${memory}`;
}
