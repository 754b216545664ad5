import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { duration, table } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';

/** Its peers are heavy, so they have their own package and are installed only on request. */
export const optional = true;

export function run(only) {
  installDependencies(fileURLToPath(new URL('../dataframes', import.meta.url)));
  const results = (only?.split(',') ?? ['kollect', 'Arquero', 'Polars', 'DuckDB']).map((name) => {
    const times = inProcess('dataframes/trial.mjs', [name]);
    console.error(`dataframes/${name}: ${Object.values(times).map(duration).join(', ')}`);
    return { name, times };
  });
  const rows = Object.keys(results[0].times).map((job) => {
    const fastest = Math.min(...results.map(({ times }) => times[job]));
    const cell = (time) => (time === fastest ? `**${duration(time)}**` : duration(time));
    return [job, ...results.map(({ times }) => cell(times[job]))];
  });
  return table(['1M rows', ...results.map(({ name }) => name)], rows);
}
