// The chart and the README's table are drawn from the performance page, so they cannot disagree with it.
import { writeFileSync } from 'node:fs';
import { chart } from './chart.mjs';
import { table } from './page.mjs';
import { pathOf, publishedRows, replaceSection } from './publish.mjs';

export const SUMMARISED = ['everyday', 'headline', 'reports', 'indexed'];

const ratioIn = (cell) => /[\d.,]+×/.exec(cell)[0];

function rowOf(suite, start) {
  const row = publishedRows(suite).find((cells) => Object.values(cells)[0].startsWith(start));
  if (row === undefined) throw new Error(`The table of ${suite} has no row "${start}"`);
  return row;
}

function panels() {
  const bars = (title, ...cells) => ({ title, ratios: cells.map(ratioIn) });
  const everyday = publishedRows('everyday').filter(({ Job }) => Job !== 'Geometric mean');
  const large = publishedRows('headline').filter(({ Rows }) => Rows === '1,000,000');
  return [
    {
      title: 'Everyday jobs',
      peer: 'against the fastest of hand-written code, lodash and es-toolkit',
      series: ['200 rows', '20,000 rows'],
      rows: everyday.map((row) => bars(row.Job, row['200 rows'], row['20,000 rows'])),
    },
    {
      title: 'Large jobs',
      peer: 'on 1,000,000 rows, against the fastest of plain JavaScript, lodash, es-toolkit and remeda',
      rows: large.map((row) => bars(row.Job, row.Speed)),
    },
    {
      title: 'Indexed queries',
      peer: 'on 1,000,000 resident rows, against a hand-written loop over the objects',
      rows: publishedRows('indexed')
        .filter((row) => row['1,000,000 rows'].includes('×'))
        .map((row) => bars(row.Query, row['1,000,000 rows'])),
    },
  ];
}

function claims() {
  const million = '1,000,000';
  const mean = rowOf('everyday', 'Geometric mean');
  const large = (title) => {
    const row = rowOf('headline', title);
    return [row.Job, row.Rows, /\((.*)\)/.exec(row['Fastest peer'])[1], row.Speed];
  };
  const report = rowOf('reports', '3.');
  const query = rowOf('indexed', "One origin's mean delay");
  return table(
    ['Job', 'Rows', 'Peer', "kollect's speed"],
    [
      ...['20', '200', '20,000'].map((size) => [
        'Eight everyday jobs, geometric mean',
        size,
        'The fastest of hand-written code, lodash and es-toolkit',
        mean[`${size} rows`],
      ]),
      large('Filter, sort by a fraction'),
      large('Sort by text'),
      ['A sum and a mean for 10,000 groups', million, 'lodash', ratioIn(report.lodash)],
      ['The same', million, 'A hand-written `Map` loop', ratioIn(report['A `Map` loop'])],
      [
        `Indexed: ${query.Query.toLowerCase()}`,
        million,
        'A hand-written loop',
        ratioIn(query[`${million} rows`]),
      ],
    ],
  );
}

export async function summarise() {
  writeFileSync(pathOf('docs/speed.svg'), chart(panels()));
  await replaceSection('README.md', 'speed', claims());
}
