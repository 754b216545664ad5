import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { against, count, duration, table, times } from './page.mjs';

/** Runs a script of bench/ in its own process, and parses what it prints. */
export function inProcess(script, args = [], { engine = 'native', flags = [] } = {}) {
  const file = fileURLToPath(new URL(`../${script}`, import.meta.url));
  const output = execFileSync(process.execPath, [...flags, file, ...args.map(String)], {
    env: { ...process.env, KOLLECT_ENGINE: engine },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return JSON.parse(output);
}

/** Races one workload of bench/workloads/`file`.mjs, and shows the result. */
export function trial(file, { name, size, floor }, { engine = 'native', progress = '' } = {}) {
  process.stderr.write(`${progress}${file}/${name}, ${count(size)}, ${engine}: `);
  const { kollect, ...peers } = inProcess('lib/trial.mjs', [file, name, size], { engine });
  const [peer, peerTime] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0];
  const ratio = peerTime / kollect;
  console.error(`${duration(kollect)}, ${peer} ${duration(peerTime)}, ${against(ratio, floor)}`);
  return { time: kollect, peer, peerTime, ratio, peers };
}

/** Maps the workloads that `only` names, or all of them, with a progress label for each. */
export function eachWorkload(workloads, only, action) {
  const chosen = workloads.filter(
    ({ name }) => only === undefined || only.split(',').includes(name),
  );
  if (chosen.length === 0) {
    throw new Error(
      `No workload "${only}". Choose from: ${workloads.map(({ name }) => name).join(', ')}`,
    );
  }
  return chosen.map((workload, i) => action(workload, `[${i + 1}/${chosen.length}] `));
}

export const peerOf = ({ peer, peerTime }) =>
  `${duration(peerTime)} (${peer === 'plain' ? 'plain JavaScript' : peer})`;

/** Races each workload, and gives a table of the ratios. */
export function ratioTable(file, workloads, only) {
  const rows = eachWorkload(workloads, only, (workload, progress) => {
    const result = trial(file, workload, { progress });
    const { title, size } = workload;
    return [title, count(size), duration(result.time), peerOf(result), times(result.ratio)];
  });
  return table(['Job', 'Rows', 'kollect', 'Fastest peer', 'Speed'], rows);
}
