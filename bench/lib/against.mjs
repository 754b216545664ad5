// Races every workload on this build and on another commit's, turn about in one process.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/lib/project.mjs';
import { count, duration } from './page.mjs';
import { eachWorkload, inProcess } from './processes.mjs';
import { median } from './timing.mjs';

const FILES = ['everyday', 'headline', 'records', 'sequences', 'sweep', 'awkward'];
const MAX_SLOWDOWN = 1.1;
/** A row over the limit is run in this many processes in all, and the median counts. */
const TRIES = 5;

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

/** Prints each row's time over the commit's, and gives whether all are within the limit. */
export async function compareWith(commit, requests, forcedSize) {
  const folder = checkOut(commit);
  const rows = [];
  for (const request of requests.length > 0 ? requests : FILES) {
    const [file, only] = request.split('/');
    const { workloads, sizes } = await import(`../workloads/${file}.mjs`);
    eachWorkload(workloads, only, ({ name, size: usual }) => {
      for (const size of forcedSize ? [forcedSize] : (sizes ?? [usual])) {
        const race = () => inProcess('lib/duel.mjs', [folder, file, name, size]);
        const races = [race()];
        const title = `${file}/${name}, ${count(size)}`;
        if (races[0].theirs === undefined) return console.log(`${title}: not in ${commit}`);
        const ratio = () => median(races.map(({ ours, theirs }) => ours / theirs));
        while (ratio() > MAX_SLOWDOWN && races.length < TRIES) races.push(race(), race());
        rows.push({ title, ratio: ratio() });
        const time = duration(median(races.map(({ ours }) => ours)));
        console.log(
          `${title}: ${time}, ${ratio().toFixed(2)}${ratio() > MAX_SLOWDOWN ? ' (slower)' : ''}`,
        );
      }
    });
  }
  const slower = rows.filter(({ ratio }) => ratio > MAX_SLOWDOWN);
  const typical = median(rows.map(({ ratio }) => ratio)).toFixed(2);
  console.log(
    `${slower.length} of ${rows.length} rows take over ${MAX_SLOWDOWN} times as long as in ${commit}. The median is ${typical}.`,
  );
  return slower.length === 0;
}
