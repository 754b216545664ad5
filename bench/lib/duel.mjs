// One workload on several builds: node duel.mjs <file> <workload> <size> <other folder>….
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { race } from './timing.mjs';

const [file, name, size, ...others] = process.argv.slice(2);

async function workloadIn(folder) {
  const load = (path) => import(pathToFileURL(join(folder, 'bench', path)));
  (await load('lib/other-work.mjs')).seeOtherWork();
  return (await load(`workloads/${file}.mjs`)).workloads.find((one) => one.name === name);
}

const ours = await workloadIn(root);
const input = await ours.data(Number(size));
const jobs = { ours: () => ours.contenders.kollect(input) };
for (const [i, folder] of others.entries()) {
  const theirs = await workloadIn(folder);
  jobs[i] = () => theirs.contenders.kollect(input);
  try {
    await jobs[i]();
  } catch {
    // The workload uses a method that the commit lacks.
    delete jobs[i];
  }
}
console.log(JSON.stringify(await race(jobs, { seconds: 0.4 * others.length + 0.4, rounds: 11 })));
