import { deepStrictEqual } from 'node:assert';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { installDependencies } from '../../scripts/lib/dependencies.mjs';
import { run as runProgram } from '../../scripts/lib/project.mjs';
import { MIX, QUERIES } from '../catalogue/workload.mjs';
import { count, duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';

/** It installs better-sqlite3 and LokiJS. */
export const optional = true;

const SIZE = 500_000;
/** The slower stores run the first rounds only. */
const ROUNDS = { kollect: 500, SQLite: 500, Maps: 100, LokiJS: 10 };
const flags = ['--expose-gc', '--max-old-space-size=8192'];

const mixOf = ({ means }) => MIX.reduce((sum, query) => sum + means[query] + 10 * means.write, 0);

const TIMES = [
  ...Object.entries(QUERIES).map(([query, [title]]) => [title, ({ means }) => means[query]]),
  ['One write by id', ({ means }) => means.write],
  ['The mix: the first seven, and their 70 writes', mixOf],
  ['Loading and indexing', ({ building }) => building],
];

const trial = (store, size) =>
  inProcess('catalogue/mix.mjs', [store, size, ROUNDS[store]], { flags });

function install() {
  const folder = fileURLToPath(new URL('../catalogue', import.meta.url));
  installDependencies(folder);
  if (!existsSync(`${folder}/node_modules/better-sqlite3/build/Release/better_sqlite3.node`))
    runProgram('npm', ['rebuild', 'better-sqlite3'], { cwd: folder });
}

function shown(header, rows) {
  for (const row of rows) console.error(`catalogue/${row.join(' | ')}`);
  return table(header, rows);
}

/** A name is a list of peers, as in `catalogue/SQLite`. */
export function run(only) {
  install();
  const peers = only?.split(',') ?? Object.keys(ROUNDS).slice(1);
  const [ours, ...theirs] = ['kollect', ...peers].map((store) => trial(store, SIZE));
  for (const { answers } of theirs) deepStrictEqual(answers, ours.answers.slice(0, answers.length));
  const page = shown(
    [`On ${count(SIZE)} rows`, 'kollect', ...peers],
    TIMES.map(([title, timeOf]) => [
      title,
      duration(timeOf(ours)),
      ...theirs.map((peer) => `${duration(timeOf(peer))}, ${times(timeOf(peer) / timeOf(ours))}`),
    ]),
  );
  if (only !== undefined) return page;

  const sizes = [SIZE / 10, SIZE, SIZE * 10];
  const results = sizes.map((size) => (size === SIZE ? ours : trial('kollect', size)));
  const bytes = sizes.map((size) => inProcess('catalogue/bytes.mjs', [size], { flags }).toFixed(1));
  const scaling = shown(
    ['kollect alone', ...sizes.map((size) => `${count(size)} rows`)],
    [
      ...TIMES.map(([title, timeOf]) => [
        title,
        ...results.map((result) => duration(timeOf(result))),
      ]),
      ['Bytes per row and field, with the hash table of ids', ...bytes],
    ],
  );
  // Only then does all of V8's work on garbage show as pauses, which the probe leaves out.
  const [longest] = inProcess('catalogue/longest.mjs', [SIZE, 1e6], {
    flags: [...flags, '--no-incremental-marking'],
  });
  const note = `The longest single call over a million writes, with a query after every hundred, took ${duration(longest.time)} apart from garbage collection.`;
  console.error(note);
  return { page: `${page}\n\n${note}`, appendix: scaling };
}
