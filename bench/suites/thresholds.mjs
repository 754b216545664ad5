import { count, table } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { thresholds } from '../../dist/internals.js';

export function run(only) {
  const rows = (only?.split(',') ?? Object.keys(thresholds)).map((kernel) => {
    const { from, ratios } = inProcess('probes/threshold.mjs', [kernel]);
    console.error(
      `thresholds/${kernel}: wins from ${from}, set to ${thresholds[kernel]} (${ratios})`,
    );
    return [`\`${kernel}\``, from === null ? 'never' : count(from), count(thresholds[kernel])];
  });
  return table(['Kernel', 'The addon wins from', 'Threshold in use'], rows);
}
