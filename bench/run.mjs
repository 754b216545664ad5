// npm run bench [name…]: a name is a suite, or a workload as `suite/workload`. With none, it runs
// every suite that needs no further install. `all` runs every suite, and rewrites every figure
// in the docs. On the machine that the docs name, so does a whole suite for its own figures.
// With `--against <commit>[,<commit>…]`, it compares with the fastest of those commits' builds instead: a
// set of about twenty rows, or the named workloads at their usual sizes or at `--size <count>`.
import { parseArgs } from 'node:util';
import { compareWith } from './lib/against.mjs';
import { isPublishedMachine, publish, publishMachine } from './lib/publish.mjs';
import { summarise, SUMMARISED } from './lib/summary.mjs';
import * as awkward from './suites/awkward.mjs';
import * as catalogue from './suites/catalogue.mjs';
import * as dataframes from './suites/dataframes.mjs';
import * as everyday from './suites/everyday.mjs';
import * as headline from './suites/headline.mjs';
import * as indexed from './suites/indexed.mjs';
import * as jsonLines from './suites/json-lines.mjs';
import * as records from './suites/records.mjs';
import * as reports from './suites/reports.mjs';
import * as resident from './suites/resident.mjs';
import * as scale from './suites/scale.mjs';
import * as sequences from './suites/sequences.mjs';
import * as service from './suites/service.mjs';
import * as soak from './suites/soak.mjs';
import * as start from './suites/start.mjs';
import * as sweep from './suites/sweep.mjs';
import * as threads from './suites/threads.mjs';
import * as thresholds from './suites/thresholds.mjs';
import * as types from './suites/types.mjs';
import * as windows from './suites/windows.mjs';

const suites = {
  everyday,
  reports,
  indexed,
  headline,
  start,
  records,
  windows,
  sequences,
  threads,
  sweep,
  awkward,
  scale,
  thresholds,
  types,
  dataframes,
  resident,
  catalogue,
  'json-lines': jsonLines,
  service,
  soak,
};
const { values, positionals: names } = parseArgs({
  options: { against: { type: 'string' }, size: { type: 'string' } },
  allowPositionals: true,
});
if (values.against !== undefined)
  process.exit((await compareWith(values.against.split(','), names, Number(values.size))) ? 0 : 1);

const isFullRun = names.includes('all');
const requests =
  names.length > 0 && !isFullRun
    ? names
    : Object.keys(suites).filter((name) => isFullRun || !suites[name].optional);
if (isFullRun) await publishMachine();
const isPublishing = isPublishedMachine();

for (const request of requests) {
  const [name, only] = request.split('/');
  if (!Object.hasOwn(suites, name)) {
    console.error(`There is no suite "${name}". Choose from: ${Object.keys(suites).join(', ')}.`);
    process.exit(2);
  }
  const section = await suites[name].run(only);
  if (isPublishing && only === undefined) await publish(name, section);
}
if (isPublishing && requests.some((request) => SUMMARISED.includes(request))) await summarise();
