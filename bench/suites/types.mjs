import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { count, duration, ifOver, table } from '../lib/page.mjs';
import { ordinaryChains, wideModels } from '../lib/typed-programs.mjs';

const root = fileURLToPath(new URL('../..', import.meta.url));
// Inside the project, where both libraries resolve by name.
const folder = join(root, '.cache/bench-types');
const tsc = join(root, 'node_modules/typescript/bin/tsc');
const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --lib es2023';
const RUNS = 5;

/** The median time of a whole run of tsc. A type error ends the suite. */
function check(source) {
  const file = join(folder, 'program.mts');
  writeFileSync(file, source);
  const runs = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const args = [tsc, ...flags.split(' '), '--extendedDiagnostics', file];
    const report = execFileSync(process.execPath, args, { encoding: 'utf8' });
    const instantiations = Number(/Instantiations:\s+(\d+)/.exec(report)[1]);
    return { time: performance.now() - start, instantiations };
  });
  return runs.sort((a, b) => a.time - b.time)[RUNS >> 1];
}

function row(title, { time, instantiations }, limit = '', isOver = false) {
  const cells = [title, duration(time), count(instantiations)];
  console.error(`types: ${cells.join(' | ')}${ifOver(isOver, limit)}`);
  return cells;
}

export function run() {
  mkdirSync(folder, { recursive: true });
  try {
    const programs = [ordinaryChains('lodash'), ordinaryChains('kollect'), wideModels()];
    const [lodash, kollect, wide] = programs.map(check);
    const ratio = kollect.time / lodash.time;
    return table(
      ['Program', 'tsc', 'Instantiations'],
      [
        row('200 chains in lodash', lodash),
        row('The same in kollect', kollect, '2× lodash', ratio > 2),
        row('12 related models of 54 columns', wide, '2 s', wide.time >= 2000),
      ],
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
