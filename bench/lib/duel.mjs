// One workload on two builds: node duel.mjs <other folder> <file> <workload> <size>.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/lib/project.mjs';
import { race } from './timing.mjs';

const [other, file, name, size] = process.argv.slice(2);

async function workloadIn(folder) {
  const load = (path) => import(pathToFileURL(join(folder, 'bench', path)));
  (await load('lib/other-work.mjs')).seeOtherWork();
  return (await load(`workloads/${file}.mjs`)).workloads.find((one) => one.name === name);
}

const [ours, theirs] = [await workloadIn(root), await workloadIn(other)];
const input = await ours.data(Number(size));
const jobs = {
  ours: () => ours.contenders.kollect(input),
  theirs: () => theirs.contenders.kollect(input),
};
try {
  await jobs.theirs();
} catch {
  // The workload uses a method that the other commit lacks.
  delete jobs.theirs;
}
console.log(JSON.stringify(await race(jobs, { seconds: 0.4, rounds: 9 })));
