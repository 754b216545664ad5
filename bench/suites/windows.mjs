import { ratioTable } from '../lib/processes.mjs';
import { workloads } from '../workloads/windows.mjs';

export const run = (only) => ratioTable('windows', workloads, only);
