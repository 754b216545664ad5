// The ten questions in one process: node reports.mjs <size> [questions]. Each round parses the rows
// anew for each contender, so that none inherits the hashes that another has paid for.
import { deepStrictEqual } from 'node:assert';
import { seeOtherWork } from '../lib/other-work.mjs';
import { raceOnFresh } from '../lib/timing.mjs';
import { workloads } from '../workloads/reports.mjs';

const size = Number(process.argv[2]);
const only = process.argv[3]?.split(',');
const chosen = workloads.filter(({ name }) => only?.includes(name) ?? true);
seeOtherWork();

const sample = workloads[0].data(Math.min(size, 50_000));
for (const { name, contenders, comparable } of chosen) {
  const [ours, ...theirs] = Object.values(contenders).map((job) => comparable(job(sample)));
  for (const result of theirs) deepStrictEqual(ours, result, `The answers to ${name} differ`);
}

const parse = workloads[0].fresh(size);
function fresh() {
  const rows = parse();
  // Moving the new rows out of the young generation is no contender's work.
  globalThis.gc();
  return rows;
}
const times = chosen.map((one) => [one.name, raceOnFresh(one.contenders, fresh, { rounds: 3 })]);
console.log(JSON.stringify(Object.fromEntries(times)));
