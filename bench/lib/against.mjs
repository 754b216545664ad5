// Races every workload on this build and on other commits', turn about in one process.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { count, duration } from './page.mjs';
import { eachWorkload, inProcess } from './processes.mjs';
import { median } from './timing.mjs';

/** The rows that run when none is named, each as `file/workload` and its sizes. */
const USUAL_ROWS = {
  'headline/pipeline': [10, 100, 1e4, 1e6],
  'headline/pipeline-integer': [1e6],
  'headline/strings': [1e6],
  'headline/column-sort': [1e6],
  'headline/distinct': [1e6],
  'headline/group-numbers': [1e6],
  'headline/group-sizes': [1000, 5e5],
  'headline/group-strings': [1e6],
  'headline/filter-map': [10, 1e4, 1e6],
  'records/each-sum': [1e6],
  'sequences/chain': [1e6],
  'everyday/page': [20],
  'everyday/report': [200],
  'everyday/distinct': [2000],
  'sweep/iteration': [100],
  'sweep/flatMap': [1e5],
};
const MIN_SPEED = 0.9;
/** A row under the limit is run in this many processes in all, and the median counts. */
const TRIES = 3;

/** Builds the commit under .cache, and gives it today's workloads. */
function checkOut(commit) {
  const git = (...args) => execFileSync('git', args, { cwd: root, maxBuffer: 2 ** 30 });
  const folder = join(root, '.cache', 'against', String(git('rev-parse', commit)).trim());
  if (!existsSync(join(folder, 'dist'))) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: git('archive', commit) });
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: folder, stdio: 'inherit' });
  }
  const bench = join(folder, 'bench');
  rmSync(bench, { recursive: true, force: true });
  for (const part of ['lib', 'workloads'])
    cpSync(join(root, 'bench', part), join(bench, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(bench, 'node_modules'), 'junction');
  return folder;
}

/** Each row to run, as `[file, workload, size]`. */
async function rowsFor(requests, forcedSize) {
  if (requests.length === 0)
    return Object.entries(USUAL_ROWS).flatMap(([row, sizes]) =>
      sizes.map((size) => [...row.split('/'), size]),
    );
  const rows = [];
  for (const request of requests) {
    const [file, only] = request.split('/');
    const { workloads, sizes } = await import(`../workloads/${file}.mjs`);
    eachWorkload(workloads, only, ({ name, size: usual }) => {
      for (const size of forcedSize ? [forcedSize] : (sizes ?? [usual]))
        rows.push([file, name, size]);
    });
  }
  return rows;
}

/** Prints each row's speed against each commit, and returns whether all are within the limit. */
export async function compareWith(commits, requests, forcedSize) {
  const folders = commits.map(checkOut);
  const speeds = [];
  for (const [file, name, size] of await rowsFor(requests, forcedSize)) {
    const race = () => inProcess('lib/duel.mjs', [file, name, size, ...folders]);
    const races = [race()];
    const present = [...commits.keys()].filter((i) => i in races[0]);
    const against = (i) => median(races.map((times) => times[i] / times.ours));
    const speed = () => Math.min(...present.map(against));
    while (speed() < MIN_SPEED && races.length < TRIES) races.push(race(), race());
    const figures = commits.map((commit, i) =>
      present.includes(i) ? `${against(i).toFixed(2)}× ${commit}` : `not in ${commit}`,
    );
    const time = duration(median(races.map(({ ours }) => ours)));
    console.log(
      `${file}/${name}, ${count(size)}: ${time}, ${figures.join(', ')}${speed() < MIN_SPEED ? ' (slower)' : ''}`,
    );
    if (present.length > 0) speeds.push(speed());
  }
  const slower = speeds.filter((speed) => speed < MIN_SPEED).length;
  console.log(
    `${slower} of ${speeds.length} rows are under ${MIN_SPEED}× the fastest commit. The median is ${median(speeds).toFixed(2)}×.`,
  );
  return slower === 0;
}
