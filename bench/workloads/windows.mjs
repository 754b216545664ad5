// Reports over time and order.
import { Collection, timeBucket } from 'kollect';
import { below, listOf, random, rounded } from '../lib/data.mjs';

const DAY = 86_400_000;
const START = Date.UTC(2024, 0, 1);

const sales = (size) =>
  listOf(size, (id) => ({
    id,
    shop: below(1000),
    at: new Date(START + below(366 * DAY)),
    week: random(),
    total: below(1e5) / 100,
  }));

const dailyRevenue = (collection) =>
  collection
    .groupingBy(timeBucket('at', 'day', { timeZone: 'America/New_York' }))
    .eachSum('total')
    .toArray();

/** It divides UTC milliseconds, so its days differ, and only the totals over all days can be compared. */
function byUtcDay({ rows }) {
  const days = new Map();
  for (const { at, total } of rows) {
    const day = Math.floor(at.getTime() / DAY);
    days.set(day, (days.get(day) ?? 0) + total);
  }
  return [...days.values()];
}

const overAllDays = (totals) => rounded(totals.reduce((sum, total) => sum + total));

const movingMax = (preceding) => (rows) =>
  Collection.init(rows)
    .over(
      { orderBy: 'week' },
      (of) => ({ most: of.max('total', { preceding }) }),
      (_, { most }) => most,
    )
    .toArray();

const isSame = (a, b) => a.total === b.total && a.shop === b.shop;

export const workloads = [
  {
    name: 'days',
    title: 'Revenue by day in a named time zone, against a loop that divides UTC milliseconds',
    size: 1e6,
    floor: 0.6,
    data: (size) => ({ rows: sales(size) }),
    comparable: overAllDays,
    contenders: { kollect: ({ rows }) => dailyRevenue(Collection.init(rows)), plain: byUtcDay },
  },
  {
    name: 'days-indexed',
    title: 'The same, indexed',
    size: 1e6,
    floor: 3,
    data(size) {
      const rows = sales(size);
      return { rows, indexed: Collection.from(rows).indexedOn('at', 'total') };
    },
    comparable: overAllDays,
    contenders: { kollect: ({ indexed }) => dailyRevenue(indexed), plain: byUtcDay },
  },
  {
    name: 'partitions',
    title: 'Rank, lag and a moving average within 1,000 partitions',
    size: 1e6,
    floor: 1.5,
    data: sales,
    comparable: (rows) =>
      rows
        .filter((_, i) => i % 97 === 0)
        .map((row) => ({ ...row, trend: Math.round(row.trend * 1200) })),
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .over(
            { partitionBy: 'shop', orderBy: 'week' },
            (of) => ({
              rank: of.rank(),
              last: of.lag('total'),
              trend: of.average('total', { preceding: 3 }),
            }),
            (_, figures) => figures,
          )
          .toArray(),
      plain(rows) {
        const shops = new Map();
        const [weeks, totals] = [new Float64Array(rows.length), new Float64Array(rows.length)];
        for (let i = 0; i < rows.length; i++) {
          const { shop, week, total } = rows[i];
          weeks[i] = week;
          totals[i] = total;
          const members = shops.get(shop);
          if (members === undefined) shops.set(shop, [i]);
          else members.push(i);
        }
        const results = new Array(rows.length);
        for (const members of shops.values()) {
          members.sort((a, b) => weeks[a] - weeks[b]);
          for (let i = 0, rank = 1; i < members.length; i++) {
            if (i > 0 && weeks[members[i]] !== weeks[members[i - 1]]) rank = i + 1;
            const first = Math.max(i - 3, 0);
            let sum = 0;
            for (let j = first; j <= i; j++) sum += totals[members[j]];
            results[members[i]] = {
              rank,
              last: i > 0 ? totals[members[i - 1]] : undefined,
              trend: sum / (i - first + 1),
            };
          }
        }
        return results;
      },
    },
  },
  {
    name: 'wide-frame',
    title: 'A moving maximum over 10,000 rows, against the same over 10',
    size: 1e6,
    floor: 1 / 1.5,
    data: sales,
    // The greatest of all is in some frame of either width.
    comparable: (maxima) => maxima.reduce((a, b) => Math.max(a, b)),
    contenders: { kollect: movingMax(9999), 'kollect, 10 rows': movingMax(9) },
  },
  {
    name: 'diff',
    title: '`diffBy` of two lists with 1% changed',
    size: 1e6,
    floor: 0.8,
    data(size) {
      const before = listOf(size, (i) => ({
        id: `sale-${i}`,
        shop: below(1000),
        total: below(1e5) / 100,
      }));
      const after = before.map((row) => ({ ...row, total: below(100) ? row.total : -1 }));
      return { before: before.slice(100), after: after.slice(0, -100) };
    },
    comparable: (lists) => lists.map((list) => list.flat().filter((_, i) => i % 97 === 0)),
    contenders: {
      kollect: ({ before, after }) =>
        Object.values(Collection.init(before).diffBy(after, 'id', isSame)).map((list) =>
          list.toArray(),
        ),
      plain({ before, after }) {
        const positions = new Map();
        for (let i = 0; i < before.length; i++) positions.set(before[i].id, i);
        const isKept = new Uint8Array(before.length);
        const [added, changed, unchanged] = [[], [], []];
        for (const row of after) {
          const position = positions.get(row.id);
          if (position === undefined) added.push(row);
          else if (isSame(before[position], row)) unchanged.push(row);
          else changed.push([before[position], row]);
          if (position !== undefined) isKept[position] = 1;
        }
        return [added, before.filter((_, i) => isKept[i] === 0), changed, unchanged];
      },
    },
  },
];
