// One job on one file, with the contenders in turns: node trial.mjs <job> <path> <rounds>.
// With 0 rounds, it runs kollect once and prints the peak RSS in MB.
import { deepStrictEqual } from 'node:assert';
import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { median } from '../lib/timing.mjs';
import { jobs } from './jobs.mjs';

const [job, path, rounds] = [jobs[process.argv[2]], process.argv[3], Number(process.argv[4])];

async function timed(name) {
  const [cpu, start] = [process.cpuUsage(), performance.now()];
  const result = await job[name](path);
  const [wall, { user, system }] = [performance.now() - start, process.cpuUsage(cpu)];
  const answer = job.output
    ? createHash('sha256')
        .update(readFileSync(job.output(path)))
        .digest('hex')
    : job.comparable(result);
  if (job.output) rmSync(job.output(path));
  return { wall, cpu: (user + system) / 1000, answer };
}

if (rounds === 0) {
  await job.kollect(path);
  if (job.output) rmSync(job.output(path));
  // Unlike maxRSS on Linux, this does not start from the peak of the parent process.
  const [, kilobytes] =
    process.platform === 'linux'
      ? /VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))
      : [];
  console.log(((kilobytes ?? process.resourceUsage().maxRSS) * 1024) / 1e6);
} else {
  seeOtherWork();
  const samples = { kollect: [], plain: [], DuckDB: [] };
  for (let round = 0; round < rounds; round++) {
    let expected;
    for (const [name, times] of Object.entries(samples)) {
      const { answer, ...time } = await timed(name);
      deepStrictEqual(answer, (expected ??= answer), `${name} gives another answer`);
      times.push(time);
    }
  }
  const mediansOf = (times) => ({
    wall: median(times.map(({ wall }) => wall)),
    cpu: median(times.map(({ cpu }) => cpu)),
  });
  console.log(
    JSON.stringify(
      Object.fromEntries(Object.entries(samples).map(([name, times]) => [name, mediansOf(times)])),
    ),
  );
}
