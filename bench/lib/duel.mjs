// One workload on several builds: node duel.mjs <file> <workload> <size> <other folder>….
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { race, raceOnFresh } from './timing.mjs';

const [file, name, size, ...others] = process.argv.slice(2);

async function workloadIn(folder) {
  const load = (path) => import(pathToFileURL(join(folder, 'bench', path)));
  (await load('lib/other-work.mjs')).seeOtherWork();
  return (await load(`workloads/${file}.mjs`)).workloads.find((one) => one.name === name);
}

// Every build does its other work before the data is made, and its first call after, so none has a head start.
const builds = [];
for (const folder of [root, ...others]) builds.push(await workloadIn(folder));
const input = await builds[0].data(Number(size));
const jobs = {};
for (const [i, { contenders }] of builds.entries()) {
  try {
    await contenders.kollect(input);
    jobs[i === 0 ? 'ours' : i - 1] = (rows = input) => contenders.kollect(rows);
  } catch (error) {
    // The workload may use a method that another commit lacks.
    if (i === 0) throw error;
  }
}
// A workload that is defined on fresh rows gets them here too, since V8 keeps each string's hash.
const fresh = builds[0].fresh?.(Number(size));
const times = fresh
  ? raceOnFresh(jobs, fresh, { calls: Math.ceil(10_000 / Number(size)), rounds: 61 })
  : await race(jobs, { seconds: 0.4 * others.length + 0.4, rounds: 11 });
console.log(JSON.stringify(times));
