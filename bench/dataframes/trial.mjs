// One library in one process. Each is given only the columns that a job needs, loaded its fastest way.
import { deepStrictEqual } from 'node:assert';
import { orders, rounded } from '../lib/data.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { race } from '../lib/timing.mjs';
import { libraries } from './libraries.mjs';

const library = await libraries[process.argv[2]]();
seeOtherWork();
const rows = orders(1e6);

const totals = new Map();
for (const { customer, price } of rows) totals.set(customer, (totals.get(customer) ?? 0) + price);
const tasks = {
  Pipeline: {
    columns: ['id', 'price', 'active'],
    query: library.rank,
    out: library.ids,
    comparable: (ids) => ids,
    expected: rows
      .filter((r) => r.active)
      .sort((a, b) => b.price - a.price)
      .map((r) => r.id),
  },
  'Sum by 300,000 groups': {
    columns: ['customer', 'price'],
    query: library.total,
    out: library.records,
    comparable: (records) =>
      records.map(({ customer, total }) => `${customer} ${rounded(Math.fround(total))}`).sort(),
    expected: [...totals].map(([customer, total]) => ({ customer, total })),
  },
};

const times = {};
for (const [title, { columns, query, out, comparable, expected }] of Object.entries(tasks)) {
  const whole = async () => out(await query(await library.load(rows, columns, 'fresh')));
  deepStrictEqual(comparable(await whole()), comparable(expected));
  const loaded = await library.load(rows, columns, 'loaded');
  const jobs = {
    [`${title}, rows in and rows out`]: whole,
    [`${title}, data already loaded, result left inside`]: () => query(loaded),
  };
  Object.assign(times, await race(jobs, { seconds: 1, rounds: 5 }));
}
console.log(JSON.stringify(times));
