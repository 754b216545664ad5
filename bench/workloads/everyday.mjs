// What a request does with 20 to 20,000 rows.
import * as E from 'es-toolkit';
import { Collection, compareBy } from 'kollect';
import _ from 'lodash';
import { below, listOf, random, word } from '../lib/data.mjs';

export const sizes = [20, 200, 2000, 20_000];

const STATUSES = ['pending', 'paid', 'shipped', 'cancelled'];
const hex = (length) => listOf(length, () => below(16).toString(16)).join('');
const uuid = () => [8, 4, 4, 4, 12].map(hex).join('-');
const capitalised = (text) => text[0].toUpperCase() + text.slice(1);
const name = () => `${capitalised(word(3, 8))} ${capitalised(word(4, 9))}${below(20) ? '' : 'é'}`;
const timestamp = () => new Date(1.7e12 + below(3e10)).toISOString();

/** Gives a function that makes the rows anew. A driver decodes each string, so none has its hash yet. */
function tables(size) {
  const bytes = (text) => Buffer.from(text);
  const users = listOf(Math.ceil(size / 4), () => ({ id: bytes(uuid()), name: bytes(name()) }));
  const orders = listOf(size, () => ({
    id: bytes(uuid()),
    userId: users[below(users.length)].id,
    status: bytes(STATUSES[below(4)]),
    total: Math.round(random() * 1e5) / 100,
    at: bytes(timestamp()),
    customer: bytes(name()),
  }));
  return () => ({
    users: users.map((u) => ({ id: u.id.toString(), name: u.name.toString() })),
    orders: orders.map((o) => ({
      id: o.id.toString(),
      userId: o.userId.toString(),
      status: o.status.toString(),
      total: o.total,
      at: o.at.toString(),
      customer: o.customer.toString(),
    })),
  });
}

const report = (groups, sumBy, maxBy) =>
  Object.entries(groups).map(([status, group]) => ({
    status,
    count: group.length,
    revenue: sumBy(group, (o) => o.total),
    largest: maxBy(group, (o) => o.total),
  }));

const jobs = [
  {
    name: 'page',
    title: 'A page: filter, sort by time, take 10, map',
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .filter((o) => o.status !== 'cancelled')
          .sortedByDescending((o) => o.at)
          .take(10)
          .map((o) => ({ id: o.id, total: o.total }))
          .toArray(),
      plain: ({ orders }) =>
        orders
          .filter((o) => o.status !== 'cancelled')
          .sort((a, b) => (a.at < b.at ? 1 : a.at > b.at ? -1 : 0))
          .slice(0, 10)
          .map((o) => ({ id: o.id, total: o.total })),
      lodash: ({ orders }) =>
        _.orderBy(
          orders.filter((o) => o.status !== 'cancelled'),
          (o) => o.at,
          'desc',
        )
          .slice(0, 10)
          .map((o) => ({ id: o.id, total: o.total })),
      'es-toolkit': ({ orders }) =>
        E.orderBy(
          orders.filter((o) => o.status !== 'cancelled'),
          [(o) => o.at],
          ['desc'],
        )
          .slice(0, 10)
          .map((o) => ({ id: o.id, total: o.total })),
    },
  },
  {
    name: 'two-keys',
    title: 'Sort by status, then by total',
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .sortedWith(compareBy((o) => o.status).thenByDescending((o) => o.total))
          .toArray(),
      plain: ({ orders }) =>
        orders.toSorted((a, b) =>
          a.status === b.status ? b.total - a.total : a.status < b.status ? -1 : 1,
        ),
      lodash: ({ orders }) => _.orderBy(orders, [(o) => o.status, (o) => o.total], ['asc', 'desc']),
      'es-toolkit': ({ orders }) =>
        E.orderBy(orders, [(o) => o.status, (o) => o.total], ['asc', 'desc']),
    },
  },
  {
    name: 'look-up',
    title: "Look up each order's user",
    contenders: {
      kollect({ users, orders }) {
        const byId = Collection.init(users).associateBy((u) => u.id);
        return orders.map((o) => byId.get(o.userId));
      },
      plain({ users, orders }) {
        const byId = new Map();
        for (const u of users) byId.set(u.id, u);
        return orders.map((o) => byId.get(o.userId));
      },
      lodash({ users, orders }) {
        const byId = _.keyBy(users, (u) => u.id);
        return orders.map((o) => byId[o.userId]);
      },
      'es-toolkit'({ users, orders }) {
        const byId = E.keyBy(users, (u) => u.id);
        return orders.map((o) => byId[o.userId]);
      },
    },
  },
  {
    name: 'batch',
    title: 'An array of orders for each user',
    contenders: {
      kollect({ users, orders }) {
        const byUser = Collection.init(orders).groupBy((o) => o.userId);
        return users.map((u) => byUser.get(u.id)?.toArray() ?? []);
      },
      plain({ users, orders }) {
        const byUser = new Map();
        for (const o of orders) {
          const group = byUser.get(o.userId);
          if (group === undefined) byUser.set(o.userId, [o]);
          else group.push(o);
        }
        return users.map((u) => byUser.get(u.id) ?? []);
      },
      lodash({ users, orders }) {
        const byUser = _.groupBy(orders, (o) => o.userId);
        return users.map((u) => byUser[u.id] ?? []);
      },
      'es-toolkit'({ users, orders }) {
        const byUser = E.groupBy(orders, (o) => o.userId);
        return users.map((u) => byUser[u.id] ?? []);
      },
    },
  },
  {
    name: 'report',
    title: 'Group by status; size, sum and largest of each',
    comparable: (rows) => rows.map((row) => ({ ...row, revenue: row.revenue.toFixed(2) })),
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .groupBy((o) => o.status)
          .map((group, status) => ({
            status,
            count: group.size,
            revenue: group.sumBy((o) => o.total),
            largest: group.maxBy((o) => o.total),
          }))
          .toArray(),
      plain({ orders }) {
        const rows = new Map();
        for (const o of orders) {
          let row = rows.get(o.status);
          if (row === undefined)
            rows.set(o.status, (row = { status: o.status, count: 0, revenue: 0, largest: o }));
          row.count++;
          row.revenue += o.total;
          if (o.total > row.largest.total) row.largest = o;
        }
        return [...rows.values()];
      },
      lodash: ({ orders }) =>
        report(
          _.groupBy(orders, (o) => o.status),
          _.sumBy,
          _.maxBy,
        ),
      'es-toolkit': ({ orders }) =>
        report(
          E.groupBy(orders, (o) => o.status),
          E.sumBy,
          E.maxBy,
        ),
    },
  },
  {
    name: 'distinct',
    title: 'Distinct user ids',
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .map((o) => o.userId)
          .distinct()
          .toArray(),
      plain: ({ orders }) => [...new Set(orders.map((o) => o.userId))],
      lodash: ({ orders }) => _.uniq(orders.map((o) => o.userId)),
      'es-toolkit': ({ orders }) => E.uniq(orders.map((o) => o.userId)),
    },
  },
  {
    name: 'response',
    title: 'A response: filter, map to new objects',
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .filter((o) => o.total > 500)
          .map((o) => ({ id: o.id, status: o.status, total: o.total }))
          .toArray(),
      plain: ({ orders }) =>
        orders
          .filter((o) => o.total > 500)
          .map((o) => ({ id: o.id, status: o.status, total: o.total })),
      lodash: ({ orders }) =>
        _.map(
          _.filter(orders, (o) => o.total > 500),
          (o) => ({ id: o.id, status: o.status, total: o.total }),
        ),
    },
  },
  {
    name: 'locale',
    title: "Sort names with { locale: 'en' }",
    contenders: {
      kollect: ({ orders }) =>
        Collection.init(orders)
          .sortedBy((o) => o.customer, { locale: 'en' })
          .toArray(),
      plain: ({ orders }) => orders.toSorted((a, b) => a.customer.localeCompare(b.customer, 'en')),
    },
  },
];

export const workloads = jobs.map((job) => ({
  ...job,
  fresh: tables,
  data: (size) => tables(size)(),
}));
