import * as E from 'es-toolkit';
import { Collection, compareBy } from 'kollect';
import _ from 'lodash';
import * as R from 'remeda';
import { asObject, below, flights, ids, listOf, orders, random, rounded } from '../lib/data.mjs';

export const timing = { seconds: 1.5 };

const pipeline = {
  title: 'Filter, sort by a fraction, map',
  data: orders,
  contenders: {
    kollect: (rows) =>
      Collection.init(rows)
        .filter((r) => r.active)
        .sortedByDescending((r) => r.price)
        .map((r) => r.id)
        .toArray(),
    plain: (rows) =>
      rows
        .filter((r) => r.active)
        .sort((a, b) => b.price - a.price)
        .map((r) => r.id),
    lodash: (rows) =>
      _.orderBy(
        rows.filter((r) => r.active),
        (r) => r.price,
        'desc',
      ).map((r) => r.id),
    'es-toolkit': (rows) =>
      E.orderBy(
        rows.filter((r) => r.active),
        [(r) => r.price],
        ['desc'],
      ).map((r) => r.id),
    remeda: (rows) =>
      R.sortBy(
        rows.filter((r) => r.active),
        [(r) => r.price, 'desc'],
      ).map((r) => r.id),
  },
};

const groupByNumber = {
  kollect: (rows) =>
    Collection.init(rows)
      .groupBy((r) => r.customer)
      .mapValues((group) => group.toArray())
      .toObject(),
  plain(rows) {
    const groups = new Map();
    for (const row of rows) {
      const group = groups.get(row.customer);
      if (group === undefined) groups.set(row.customer, [row]);
      else group.push(row);
    }
    return groups;
  },
  lodash: (rows) => _.groupBy(rows, (r) => r.customer),
  'es-toolkit': (rows) => E.groupBy(rows, (r) => r.customer),
  remeda: (rows) => R.groupBy(rows, (r) => r.customer),
};

const groupsAsIds = (groups) => _.mapValues(asObject(groups), ids);
const floats = (size) => Float64Array.from({ length: size }, () => random() * 1000);

export const workloads = [
  { ...pipeline, name: 'pipeline', size: 1e6, floor: 8 },
  { ...pipeline, name: 'pipeline-10k', size: 1e4, floor: 8 },
  { ...pipeline, name: 'pipeline-100', size: 100, floor: 1.5 },
  { ...pipeline, name: 'pipeline-10', size: 10, floor: 1 },
  {
    name: 'pipeline-integer',
    title: 'Filter, sort by an integer below 80, map',
    size: 1e6,
    floor: 3,
    data: orders,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .filter((r) => r.active)
          .sortedByDescending((r) => r.age)
          .map((r) => r.id)
          .toArray(),
      plain: (rows) =>
        rows
          .filter((r) => r.active)
          .sort((a, b) => b.age - a.age)
          .map((r) => r.id),
      lodash: (rows) =>
        _.orderBy(
          rows.filter((r) => r.active),
          (r) => r.age,
          'desc',
        ).map((r) => r.id),
      'es-toolkit': (rows) =>
        E.orderBy(
          rows.filter((r) => r.active),
          [(r) => r.age],
          ['desc'],
        ).map((r) => r.id),
      remeda: (rows) =>
        R.sortBy(
          rows.filter((r) => r.active),
          [(r) => r.age, 'desc'],
        ).map((r) => r.id),
    },
  },
  {
    name: 'flights',
    title: 'The same on real flights, as `npm start` does',
    size: 2e5,
    floor: 3,
    data: flights,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .filter((f) => f.distance > 500)
          .sortedByDescending((f) => f.delay)
          .map((f) => f.distance)
          .toArray(),
      plain: (rows) =>
        rows
          .filter((f) => f.distance > 500)
          .sort((a, b) => b.delay - a.delay)
          .map((f) => f.distance),
      lodash: (rows) =>
        _.orderBy(
          rows.filter((f) => f.distance > 500),
          (f) => f.delay,
          'desc',
        ).map((f) => f.distance),
      'es-toolkit': (rows) =>
        E.orderBy(
          rows.filter((f) => f.distance > 500),
          [(f) => f.delay],
          ['desc'],
        ).map((f) => f.distance),
      remeda: (rows) =>
        R.sortBy(
          rows.filter((f) => f.distance > 500),
          [(f) => f.delay, 'desc'],
        ).map((f) => f.distance),
    },
  },
  {
    name: 'strings',
    title: 'Sort by a string of 4 to 15 letters',
    size: 1e6,
    floor: 6,
    data: orders,
    comparable: ids,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .sortedBy((r) => r.name)
          .toArray(),
      plain: (rows) => rows.toSorted((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)),
      lodash: (rows) => _.sortBy(rows, (r) => r.name),
      'es-toolkit': (rows) => E.sortBy(rows, [(r) => r.name]),
      remeda: (rows) => R.sortBy(rows, (r) => r.name),
    },
  },
  {
    name: 'two-keys',
    title: 'Sort by a region, then by a price',
    size: 1e6,
    floor: 10,
    data: orders,
    comparable: ids,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .sortedWith(compareBy((r) => r.region).thenByDescending((r) => r.price))
          .toArray(),
      plain: (rows) =>
        rows.toSorted((a, b) =>
          a.region === b.region ? b.price - a.price : a.region < b.region ? -1 : 1,
        ),
      lodash: (rows) => _.orderBy(rows, [(r) => r.region, (r) => r.price], ['asc', 'desc']),
      'es-toolkit': (rows) => E.orderBy(rows, [(r) => r.region, (r) => r.price], ['asc', 'desc']),
      remeda: (rows) => R.sortBy(rows, (r) => r.region, [(r) => r.price, 'desc']),
    },
  },
  {
    name: 'column-sort',
    title: 'Sort a Float64Array',
    size: 1e6,
    floor: 6,
    data: floats,
    contenders: {
      kollect: (column) => Collection.init(column).sorted().toFloat64Array(),
      plain: (column) => column.slice().sort(),
    },
  },
  {
    name: 'distinct',
    title: 'Distinct numbers, 30% of them unique',
    size: 1e6,
    floor: 8,
    data(size) {
      const pool = listOf(size * 0.313, () => random() * 1000);
      return listOf(size, () => pool[below(pool.length)]);
    },
    contenders: {
      kollect: (numbers) => Collection.init(numbers).distinct().toArray(),
      plain: (numbers) => [...new Set(numbers)],
      lodash: (numbers) => _.uniq(numbers),
      'es-toolkit': (numbers) => E.uniq(numbers),
      remeda: (numbers) => R.unique(numbers),
    },
  },
  {
    name: 'group-numbers',
    title: 'Group by a number into 300,000 arrays',
    size: 1e6,
    floor: 3,
    data: orders,
    comparable: groupsAsIds,
    contenders: groupByNumber,
  },
  {
    name: 'group-numbers-kept',
    title: 'The same groups, left as Collections',
    size: 1e6,
    data: orders,
    comparable: (groups) =>
      groupsAsIds(
        groups instanceof Collection
          ? groups.mapValues((group) => group.toArray()).toMap()
          : groups,
      ),
    contenders: {
      ...groupByNumber,
      kollect: (rows) => Collection.init(rows).groupBy((r) => r.customer),
    },
  },
  {
    name: 'group-sizes',
    title: 'Group by a number into 150,000 groups, then their sizes',
    size: 5e5,
    data: orders,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .groupBy((r) => r.customer)
          .map((group) => group.size)
          .toArray(),
      plain: (rows) => Array.from(groupByNumber.plain(rows).values(), (group) => group.length),
    },
  },
  {
    name: 'group-strings',
    title: 'Group by a string into 40 arrays',
    size: 1e6,
    floor: 1,
    data: orders,
    comparable: groupsAsIds,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .groupBy((r) => r.region)
          .mapValues((group) => group.toArray())
          .toObject(),
      plain(rows) {
        const groups = new Map();
        for (const row of rows) {
          const group = groups.get(row.region);
          if (group === undefined) groups.set(row.region, [row]);
          else group.push(row);
        }
        return groups;
      },
      lodash: (rows) => _.groupBy(rows, (r) => r.region),
      'es-toolkit': (rows) => E.groupBy(rows, (r) => r.region),
      remeda: (rows) => R.groupBy(rows, (r) => r.region),
    },
  },
  {
    name: 'column-sum',
    title: 'Sum a Float64Array',
    size: 1e5,
    floor: 5,
    data: floats,
    comparable: rounded,
    contenders: {
      kollect: (column) => Collection.init(column).sum(),
      plain(column) {
        let sum = 0;
        for (let i = 0; i < column.length; i++) sum += column[i];
        return sum;
      },
    },
  },
  {
    name: 'sum-by',
    title: '`sumBy`, against the libraries alone',
    size: 1e4,
    floor: 2.5,
    data: orders,
    comparable: rounded,
    contenders: {
      kollect: (rows) => Collection.init(rows).sumBy((r) => r.price),
      lodash: (rows) => _.sumBy(rows, (r) => r.price),
      'es-toolkit': (rows) => E.sumBy(rows, (r) => r.price),
      remeda: (rows) => R.sumBy(rows, (r) => r.price),
    },
  },
  {
    name: 'filter-map',
    title: 'Filter, map',
    size: 1e4,
    floor: 2,
    data: orders,
    contenders: {
      kollect: (rows) =>
        Collection.init(rows)
          .filter((r) => r.active)
          .map((r) => r.id)
          .toArray(),
      plain: (rows) => rows.filter((r) => r.active).map((r) => r.id),
      lodash: (rows) =>
        _.map(
          _.filter(rows, (r) => r.active),
          (r) => r.id,
        ),
      remeda: (rows) =>
        R.pipe(
          rows,
          R.filter((r) => r.active),
          R.map((r) => r.id),
        ),
    },
  },
];
