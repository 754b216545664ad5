import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { jobs } from '../json-lines/jobs.mjs';
import { writeLogs } from '../json-lines/log.mjs';
import { against, duration, ifOver, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';

/** It installs DuckDB, and writes 2.3 GB of temporary files. */
export const optional = true;

const MOST_MEGABYTES = 150;

const timeOf = ({ wall, cpu }) => `${duration(wall)} (${duration(cpu)})`;

/** A name is a list of jobs, as in `json-lines/report,users`. */
export function run(only) {
  installDependencies(fileURLToPath(new URL('../dataframes', import.meta.url)));
  const { plain, packed, writeLong } = writeLogs(2e8);
  const tableFor = (title, path, rounds) =>
    table(
      [title, 'kollect', 'Split chunks, `JSON.parse`', 'DuckDB'],
      (only?.split(',') ?? Object.keys(jobs)).map((name) => {
        const { kollect, ...peers } = inProcess('json-lines/trial.mjs', [name, path, rounds]);
        const cells = Object.values(peers).map(
          (peer) => `${timeOf(peer)}, ${times(peer.wall / kollect.wall)}`,
        );
        const verdict = against(
          peers.plain.wall / kollect.wall,
          path === plain ? jobs[name].floor : 0,
        );
        console.error(
          `json-lines/${name}, ${title}: ${timeOf(kollect)}, ${verdict} | ${cells.join(' | ')}`,
        );
        return [jobs[name].title, timeOf(kollect), ...cells];
      }),
    );
  const tables = [tableFor('On 200 MB', plain, 5), tableFor('On the same, gzipped', packed, 3)];
  if (only !== undefined) return undefined;
  const long = writeLong();
  const peaks = ['report', 'users', 'copy'].map((name) =>
    inProcess('json-lines/trial.mjs', [name, long, 0]),
  );
  const [least, most] = [Math.min(...peaks), Math.max(...peaks)].map(Math.round);
  const memory = `On 2 GB, the two reports and the copy peak at ${least} to ${most} MB of RSS.`;
  console.error(memory + ifOver(most >= MOST_MEGABYTES, `${MOST_MEGABYTES} MB`));
  return [...tables, memory].join('\n\n');
}
