import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';
import { geometricMean } from '../lib/timing.mjs';

/** Its peers are those of the `dataframes` suite. */
export const optional = true;

export function run(only) {
  installDependencies(fileURLToPath(new URL('../dataframes', import.meta.url)));
  const names = only?.split(',') ?? ['kollect', 'DuckDB', 'Polars', 'Arquero'];
  const results = names.map((name) => inProcess('dataframes/questions.mjs', [name]));
  const titles = Object.keys(results[0]);
  const rows = titles.map((title) => {
    const fastest = Math.min(...results.map((result) => result[title]));
    const cell = ({ [title]: time }) =>
      time === fastest ? `**${duration(time)}**` : duration(time);
    return [title, ...results.map(cell)];
  });
  const speedAgainst = (result) =>
    times(geometricMean(titles.map((title) => result[title] / results[0][title])));
  rows.push([`${names[0]}'s speed, geometric mean`, '', ...results.slice(1).map(speedAgainst)]);
  for (const row of rows) console.error(`resident/${row.join(' | ')}`);
  return table(['Question, on 1M resident rows', ...names], rows);
}
