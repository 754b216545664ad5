import * as E from 'es-toolkit';
import { Collection } from 'kollect';
import _ from 'lodash';
import * as R from 'remeda';
import { asObject, below, ids, listOf, orders, random, word } from '../lib/data.mjs';
import { medianInPlace, topByHeap } from '../lib/selection.mjs';

export const timing = { seconds: 1.5 };

const top = (rows) =>
  Collection.init(rows)
    .topBy(100, (r) => r.price)
    .toArray();

const sumByGroup = {
  size: 1e6,
  data: orders,
  comparable: (totals) => _.mapValues(asObject(totals), (sum) => sum.toFixed(4)),
};

const totalsByCustomer = (rows) =>
  Collection.init(rows)
    .groupingBy((r) => r.customer)
    .eachSum((r) => r.price);

const summingPeers = {
  Map(rows) {
    const totals = new Map();
    for (const r of rows) totals.set(r.customer, (totals.get(r.customer) ?? 0) + r.price);
    return totals;
  },
  lodash: (rows) =>
    _.mapValues(
      _.groupBy(rows, (r) => r.customer),
      (group) => _.sumBy(group, (r) => r.price),
    ),
  'es-toolkit': (rows) =>
    E.mapValues(
      E.groupBy(rows, (r) => r.customer),
      (group) => E.sumBy(group, (r) => r.price),
    ),
  remeda: (rows) =>
    R.mapValues(
      R.groupBy(rows, (r) => r.customer),
      (group) => R.sumBy(group, (r) => r.price),
    ),
};

function ordersAndCustomers(size) {
  const customers = _.shuffle(listOf(size / 10, (id) => ({ id, name: word(), rate: random() })));
  const rows = orders(size);
  for (const row of rows) row.customer = below(customers.length * 1.1);
  return { rows, customers };
}

/** One join in every library. A process runs one workload, so each loop meets one `combine`. */
function joins(combine) {
  const through = (keyBy) => (tables) => {
    const byId = keyBy(tables.customers, (c) => c.id);
    const results = [];
    for (const r of tables.rows) {
      const c = byId[r.customer];
      if (c !== undefined) results.push(combine(r, c));
    }
    return results;
  };
  return {
    kollect: ({ rows, customers }) =>
      Collection.init(rows)
        .innerJoin(
          customers,
          (r) => r.customer,
          (c) => c.id,
          combine,
        )
        .toArray(),
    Map({ rows, customers }) {
      const byId = new Map();
      for (const c of customers) byId.set(c.id, c);
      const results = [];
      for (const r of rows) {
        const c = byId.get(r.customer);
        if (c !== undefined) results.push(combine(r, c));
      }
      return results;
    },
    lodash: through(_.keyBy),
    'es-toolkit': through(E.keyBy),
    remeda: through(R.indexBy),
  };
}

export const workloads = [
  {
    name: 'top',
    title: 'topBy(100)',
    size: 1e6,
    data: orders,
    comparable: ids,
    contenders: {
      kollect: top,
      heap: (rows) => topByHeap(rows, 100, (r) => r.price),
      remeda: (rows) =>
        R.takeFirstBy(rows, 100, [(r) => r.price, 'desc']).sort((a, b) => b.price - a.price),
    },
  },
  {
    name: 'median',
    title: 'median of plain numbers',
    size: 1e6,
    data: (size) => listOf(size, () => random() * 1000),
    contenders: {
      kollect: (numbers) => Collection.init(numbers).median(),
      quickselect: (numbers) => medianInPlace(new Float64Array(numbers)),
      'es-toolkit': (numbers) => E.median(numbers),
      remeda: (numbers) => R.median(numbers),
    },
  },
  {
    ...sumByGroup,
    name: 'each-sum',
    title: 'groupingBy, eachSum, 300,000 number keys',
    floor: 3,
    contenders: { kollect: (rows) => totalsByCustomer(rows).toObject(), ...summingPeers },
  },
  {
    ...sumByGroup,
    name: 'each-sum-map',
    title: 'The same, exported as a Map',
    contenders: { kollect: (rows) => totalsByCustomer(rows).toMap(), ...summingPeers },
  },
  {
    name: 'join',
    title: 'innerJoin to 100,000 rows on a number, into new objects',
    size: 1e6,
    floor: 1.5,
    data: ordersAndCustomers,
    contenders: joins((r, c) => ({ id: r.id, name: c.name })),
  },
  {
    name: 'join-numbers',
    title: 'The same, into numbers',
    size: 1e6,
    floor: 1.5,
    data: ordersAndCustomers,
    contenders: joins((r, c) => r.price * c.rate),
  },
  {
    name: 'where',
    title: "where('price', '>', x), against Array's filter",
    size: 1e6,
    floor: 1,
    data: orders,
    comparable: ids,
    contenders: {
      kollect: (rows) => Collection.init(rows).where('price', '>', 500).toArray(),
      plain: (rows) => rows.filter((r) => r.price > 500),
    },
  },
];
