import * as E from 'es-toolkit';
import { Collection } from 'kollect';
import _ from 'lodash';
import * as R from 'remeda';
import { below, flat, ids, listOf, random, word } from '../lib/data.mjs';

export const sizes = [2e4, 2e5];
export const timing = { seconds: 0.5, rounds: 5 };

const kollect = (rows) =>
  Collection.init(rows)
    .sortedBy((r) => r.key)
    .toArray();
const lodash = (rows) => _.sortBy(rows, (r) => r.key);
const libraries = {
  lodash,
  'es-toolkit': (rows) => E.sortBy(rows, [(r) => r.key]),
  remeda: (rows) => R.sortBy(rows, (r) => r.key),
};
const byNumber = { kollect, plain: (rows) => rows.toSorted((a, b) => a.key - b.key), ...libraries };
const byText = {
  kollect,
  plain: (rows) => rows.toSorted((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0)),
  ...libraries,
};
// es-toolkit and remeda have no rule for missing keys.
const withGaps = {
  kollect,
  plain: (rows) => rows.toSorted((a, b) => (a.key ?? 2) - (b.key ?? 2)),
  lodash,
};
const byPair = {
  kollect,
  plain: (rows) => rows.toSorted((a, b) => a.key[0] - b.key[0] || a.key[1] - b.key[1]),
};

const moment = () => new Date(1.7e12 + below(3e10));
const page = 'https://shop.example/catalogue/2026/autumn/outdoor/equipment/products?sort=price&id=';

export const workloads = [
  ['sorted', 'Already sorted', byNumber, (i) => i + 0.5],
  ['reversed', 'Reversed', byNumber, (i) => 0.5 - i],
  ['equal', 'All equal', byNumber, () => 0.5],
  [
    'clustered',
    'Clustered, with outliers',
    byNumber,
    () => (random() < 0.001 ? (random() - 0.5) * 1e300 : 1 + random() * 1e-9),
  ],
  ['missing', '10% missing keys', withGaps, () => (random() < 0.1 ? null : random())],
  [
    'dates',
    'Date keys',
    { ...byNumber, plain: (rows) => rows.toSorted((a, b) => a.key.getTime() - b.key.getTime()) },
    moment,
  ],
  ['pairs', 'Array keys', byPair, () => [below(100), random()]],
  ['iso', 'ISO timestamps', byText, () => moment().toISOString()],
  [
    'iso-sorted',
    'ISO timestamps, already sorted',
    byText,
    (i) => new Date(1.7e12 + i * 997).toISOString(),
  ],
  ['equal-text', 'Equal strings', byText, () => 'pending'],
  ['urls', 'URLs with a long shared prefix', byText, () => flat(page + word())],
  ['non-latin', 'Non-Latin strings', byText, () => word(2, 8, 0x4e00, 3000)],
].map(([name, title, contenders, keyOf]) => ({
  name,
  title,
  contenders,
  floor: 0.9,
  comparable: ids,
  data: (size) => listOf(size, (id) => ({ id, key: keyOf(id) })),
}));
