import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { buildService } from '../../scripts/lib/service.mjs';
import { count, duration, table, times } from '../lib/page.mjs';
import { eachWorkload, inProcess } from '../lib/processes.mjs';

/** It takes three minutes, and installs Fastify and autocannon. */
export const optional = true;

const describers = {
  routes: ({ kollect, plain }) =>
    table(
      ['Route', 'kollect, requests a second', 'p99', 'Plain loops', 'p99', 'Speed'],
      Object.entries(kollect).map(([path, ours]) => [
        `\`${path}\``,
        ...[ours, plain[path]].flatMap(({ rate, p99 }) => [
          count(Math.round(rate)),
          p99 < 1 ? 'under 1 ms' : `${p99} ms`,
        ]),
        times(ours.rate / plain[path].rate),
      ]),
    ),
  health: ({ background, blocking }) =>
    `While reports run back to back, the health route's p99 latency is ${duration(background)} with the report in the background, and ${duration(blocking)} with a blocking one.`,
};

export function run(only) {
  buildService();
  installDependencies(fileURLToPath(new URL('../service', import.meta.url)));
  const parts = Object.keys(describers).map((name) => ({ name }));
  return eachWorkload(parts, only, ({ name }, progress) => {
    console.error(`${progress}service/${name}`);
    const text = describers[name](inProcess('service/load.mjs', [name]));
    console.error(text);
    return text;
  }).join('\n\n');
}
