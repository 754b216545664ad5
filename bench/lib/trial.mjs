// One workload in one process: node trial.mjs <file> <workload> <size>. Prints each median time.
import { deepStrictEqual } from 'node:assert';
import { seeOtherWork } from './other-work.mjs';
import { race } from './timing.mjs';

const [file, name, size] = process.argv.slice(2);
const { workloads, timing } = await import(`../workloads/${file}.mjs`);
const {
  data,
  contenders,
  comparable = (result) => result,
} = workloads.find((one) => one.name === name);

seeOtherWork();
const input = await data(Number(size));
const jobs = Object.fromEntries(
  Object.entries(contenders).map(([who, job]) => [who, () => job(input)]),
);

const rivals = Object.keys(jobs).filter((who) => who !== 'kollect');

/** Runs each job once, checks that all agree, and gives their times. */
async function compareResults() {
  const times = {};
  let ours;
  for (const [who, job] of Object.entries(jobs)) {
    const start = performance.now();
    const result = await job();
    times[who] = performance.now() - start;
    if (who === 'kollect') ours = comparable(result);
    else deepStrictEqual(comparable(result), ours, `kollect and ${who} disagree on ${name}`);
  }
  return times;
}

const firstTimes = await compareResults();
console.log(JSON.stringify(await race(jobs, { rivals, firstTimes, ...timing })));
