// All the everyday jobs in one process, on fresh rows for each call: node everyday.mjs <size> [jobs].
import { deepStrictEqual } from 'node:assert';
import { seeOtherWork } from '../lib/other-work.mjs';
import { raceOnFresh } from '../lib/timing.mjs';
import { workloads } from '../workloads/everyday.mjs';

const size = Number(process.argv[2]);
const only = process.argv[3]?.split(',');
seeOtherWork();
const fresh = workloads[0].fresh(size);

for (const { name, contenders, comparable = (result) => result } of workloads) {
  const [ours, ...theirs] = Object.values(contenders).map((job) => comparable(job(fresh())));
  for (const result of theirs) deepStrictEqual(ours, result, `The results of ${name} differ`);
}

const calls = Math.ceil(4000 / size);
// Every job has run before any is timed, as in a service.
for (const { contenders } of workloads) raceOnFresh(contenders, fresh, { calls, rounds: 4 });
const chosen = workloads.filter(({ name }) => only?.includes(name) ?? true);
const rounds = size > 4000 ? 11 : 41;
const times = chosen.map((job) => [
  job.name,
  raceOnFresh(job.contenders, fresh, { calls, rounds }),
]);
console.log(JSON.stringify(Object.fromEntries(times)));
