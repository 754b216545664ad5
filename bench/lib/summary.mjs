// The chart and the README's figures come from the performance page, so they cannot disagree with it.
import { writeFileSync } from 'node:fs';
import { chart } from './chart.mjs';
import { pathOf, publishedRows, replaceSection } from './publish.mjs';

export const SUMMARISED = ['everyday', 'headline', 'reports', 'indexed', 'catalogue', 'json-lines'];

const PARSE_LOOP = 'Split chunks, `JSON.parse`';

const ratioIn = (cell) => /[\d.,]+×/.exec(cell)[0];
const titleOf = (row) => Object.values(row)[0];

function rowOf(suite, start) {
  const row = publishedRows(suite).find((cells) => titleOf(cells).startsWith(start));
  if (row === undefined) throw new Error(`The table of ${suite} has no row "${start}"`);
  return row;
}

/** The chart's rows, with a bar for each of `columns`. */
const barsOf = (rows, ...columns) =>
  rows.map((row) => ({
    title: titleOf(row),
    ratios: columns.map((column) => ratioIn(row[column])),
  }));

function panels() {
  const million = '1,000,000';
  const everyday = publishedRows('everyday').filter(({ Job }) => Job !== 'Geometric mean');
  const large = publishedRows('headline').filter(({ Rows }) => Rows === million);
  const indexed = publishedRows('indexed').filter((row) => row[`${million} rows`].includes('×'));
  return [
    {
      title: 'Large jobs',
      peer: '1,000,000 rows, against the fastest of plain JavaScript, lodash, es-toolkit and remeda',
      rows: barsOf(large, 'Speed'),
    },
    {
      title: 'A live catalogue',
      peer: '500,000 indexed rows, with ten writes before each query',
      series: ['against hand-written Maps', 'against SQLite in memory'],
      rows: barsOf(publishedRows('catalogue'), 'Maps', 'SQLite'),
    },
    {
      title: 'JSON lines',
      peer: 'A 200 MB log, from file to answer',
      series: ['against DuckDB', 'against a JSON.parse loop'],
      rows: barsOf(publishedRows('json-lines'), 'DuckDB', PARSE_LOOP),
    },
    {
      title: 'Indexed queries',
      peer: '1,000,000 rows that do not change, against a hand-written loop over the objects',
      rows: barsOf(indexed, `${million} rows`),
    },
    {
      title: 'Everyday jobs',
      peer: 'Against the fastest of hand-written code, lodash and es-toolkit',
      series: ['200 rows', '20,000 rows'],
      rows: barsOf(everyday, '200 rows', '20,000 rows'),
    },
  ];
}

/** The README's sentence for each of its three uses, by the name of its markers. */
function claims() {
  const sort = rowOf('headline', 'Filter, sort by a fraction');
  const sortPeer = /\((.*)\)/.exec(sort['Fastest peer'])[1];
  const report = rowOf('reports', '3.');
  const mix = rowOf('catalogue', 'The mix');
  const log = rowOf('json-lines', 'A filtered, grouped report');
  return {
    arrays: `Filtering, sorting and mapping ${sort.Rows} rows is **${sort.Speed} as fast** as ${sortPeer}.
A sum and a mean for 10,000 groups of as many rows is ${ratioIn(report.lodash)} as fast as lodash, and ${ratioIn(report['A `Map` loop'])} as fast as a hand-written \`Map\` loop.`,
    index: `On 500,000 orders, a mix of seven queries and 70 writes is **${ratioIn(mix.SQLite)} as fast** as SQLite in memory, and ${ratioIn(mix.Maps)} as fast as hand-written Maps.`,
    logs: `A filtered, grouped report on a 200 MB log is **${ratioIn(log[PARSE_LOOP])} as fast** as a loop that calls \`JSON.parse\` on each line, and ${ratioIn(log.DuckDB)} as fast as DuckDB.`,
  };
}

export async function summarise() {
  writeFileSync(pathOf('docs/speed.svg'), chart(panels()));
  for (const [name, claim] of Object.entries(claims()))
    await replaceSection('README.md', name, claim);
}
