import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { geometricMean } from '../lib/timing.mjs';

/** Its peers are those of the `dataframes` suite. */
export const optional = true;

export function run(only) {
  installDependencies(fileURLToPath(new URL('../dataframes', import.meta.url)));
  const peers = only?.split(',') ?? ['DuckDB', 'Polars', 'Arquero'];
  const results = peers.map((name) => inProcess('dataframes/questions.mjs', [name]));
  const ratioOf = ({ kollect, peer }) => peer / kollect;
  const rows = Object.entries(results[0]).map(([title, { kollect }]) => [
    title,
    duration(kollect),
    ...results.map(({ [title]: race }) => `${duration(race.peer)}, ${times(ratioOf(race))}`),
  ]);
  rows.push([
    'Geometric mean',
    '',
    ...results.map((result) => times(geometricMean(Object.values(result).map(ratioOf)))),
  ]);
  for (const row of rows) console.error(`resident/${row.join(' | ')}`);
  return table(['Question, on 1M resident rows', 'kollect', ...peers], rows);
}
