// Every core method that has an equivalent in Array or a peer library. Methods that differ only in
// direction, or in writing in place or into a destination, share their code and appear once.
import * as E from 'es-toolkit';
import { Collection } from 'kollect';
import _ from 'lodash';
import * as R from 'remeda';
import { asObject, below, listOf, orders, random, rounded, word } from '../lib/data.mjs';

export const sizes = [100, 1e5];
export const timing = { seconds: 0.25, rounds: 7 };

const of = (source) => Collection.init(source);
const arrays = (collections) => collections.map((inner) => inner.toArray()).toArray();
const sorted = (numbers) => numbers.toSorted((a, b) => a - b);

const numbers = (size) => listOf(size, () => below(size));
const floats = (size) => listOf(size, random);
const words = (size) => _.shuffle(listOf(size / 2, () => word()).flatMap((one) => [one, one]));
const twice = (make) => (size) => _.chunk(make(2 * size), size);
const overlapping = (size) => ((all) => [all, _.sampleSize(all, size / 2)])(numbers(size));
const tagged = (size) => listOf(size, (id) => ({ id, tags: listOf(below(4), () => below(99)) }));
const pairs = (size) => listOf(size, (i) => [word(), i]);
const nested = (size) => listOf(size, (id) => ({ id, address: { zip: below(1e5) } }));
const count = (size) => size;

/** Each row: the name, the data, kollect's call, the peers' calls, and how to compare results. */
const rows = [
  ['from', orders, (a) => Collection.from(a).asArray(), { plain: (a) => a.slice() }],
  [
    'range',
    count,
    (n) => Collection.range(0, n).asArray(),
    { lodash: (n) => _.range(n), 'es-toolkit': (n) => E.range(n), remeda: (n) => R.range(0, n) },
  ],
  [
    'generate',
    count,
    (n) => Collection.generate(n, (i) => i * 2).asArray(),
    {
      plain: (length) => Array.from({ length }, (_, i) => i * 2),
      lodash: (n) => _.times(n, (i) => i * 2),
      remeda: (n) => R.times(n, (i) => i * 2),
    },
  ],
  [
    'fromPairs',
    pairs,
    (a) => Collection.fromPairs(a).toMap(),
    { plain: (a) => new Map(a), lodash: (a) => _.fromPairs(a) },
    asObject,
  ],
  ['toSet', numbers, (a) => of(a).toSet(), { plain: (a) => new Set(a) }],
  ['toFloat64Array', floats, (a) => of(a).toFloat64Array(), { plain: (a) => new Float64Array(a) }],
  ['toPairs', numbers, (a) => of(a).toPairs().asArray(), { plain: (a) => a.map((n, i) => [i, n]) }],
  [
    'iteration',
    orders,
    (a) => {
      let sum = 0;
      for (const r of of(a)) sum += r.age;
      return sum;
    },
    {
      plain: (a) => {
        let sum = 0;
        for (const r of a) sum += r.age;
        return sum;
      },
    },
  ],
  [
    'count',
    orders,
    (a) => of(a).count((r) => r.active),
    {
      plain: (a) => a.reduce((n, r) => (r.active ? n + 1 : n), 0),
      lodash: (a) => _.sumBy(a, (r) => +r.active),
    },
  ],
  [
    'first',
    orders,
    (a) => of(a).first((r) => r.age > 99),
    { plain: (a) => a.find((r) => r.age > 99), lodash: (a) => _.find(a, (r) => r.age > 99) },
  ],
  [
    'last',
    orders,
    (a) => of(a).last((r) => r.age > 99),
    {
      plain: (a) => a.findLast((r) => r.age > 99),
      lodash: (a) => _.findLast(a, (r) => r.age > 99),
    },
  ],
  [
    'all',
    orders,
    (a) => of(a).all((r) => r.age < 99),
    { plain: (a) => a.every((r) => r.age < 99), lodash: (a) => _.every(a, (r) => r.age < 99) },
  ],
  [
    'any',
    orders,
    (a) => of(a).any((r) => r.age > 99),
    { plain: (a) => a.some((r) => r.age > 99), lodash: (a) => _.some(a, (r) => r.age > 99) },
  ],
  ['containsValue', numbers, (a) => of(a).containsValue(-1), { plain: (a) => a.includes(-1) }],
  [
    'containsAll',
    overlapping,
    ([a, b]) => of(a).containsAll(b),
    {
      plain: ([a, b]) => {
        const set = new Set(a);
        return b.every((n) => set.has(n));
      },
      'es-toolkit': ([a, b]) => E.isSubset(a, b),
    },
  ],
  ['indexOf', words, (a) => of(a).indexOf('absent!'), { plain: (a) => a.indexOf('absent!') }],
  [
    'lastIndexOf',
    numbers,
    (a) => of(a).lastIndexOf(-1),
    { plain: (a) => a.lastIndexOf(-1), lodash: (a) => _.lastIndexOf(a, -1) },
  ],
  [
    'indexOfFirst',
    orders,
    (a) => of(a).indexOfFirst((r) => r.age > 99),
    { plain: (a) => a.findIndex((r) => r.age > 99) },
  ],
  [
    'binarySearch',
    (n) => sorted(floats(n)),
    (a) => of(a).binarySearch(a[37]),
    { lodash: (a) => _.sortedIndexOf(a, a[37]), remeda: (a) => R.sortedIndex(a, a[37]) },
  ],
  [
    'filter',
    orders,
    (a) =>
      of(a)
        .filter((r) => r.active)
        .asArray(),
    { plain: (a) => a.filter((r) => r.active), lodash: (a) => _.filter(a, (r) => r.active) },
  ],
  [
    'partition',
    orders,
    (a) =>
      of(a)
        .partition((r) => r.active)
        .map((half) => half.asArray()),
    {
      lodash: (a) => _.partition(a, (r) => r.active),
      'es-toolkit': (a) => E.partition(a, (r) => r.active),
      remeda: (a) => R.partition(a, (r) => r.active),
    },
  ],
  [
    'distinct',
    words,
    (a) => of(a).distinct().asArray(),
    { plain: (a) => [...new Set(a)], lodash: (a) => _.uniq(a) },
  ],
  [
    'distinct-objects',
    orders,
    (a) => of(a).distinct().asArray(),
    { plain: (a) => [...new Set(a)], lodash: (a) => _.uniq(a) },
  ],
  [
    'distinctBy',
    orders,
    (a) =>
      of(a)
        .distinctBy((r) => r.customer)
        .asArray(),
    {
      lodash: (a) => _.uniqBy(a, (r) => r.customer),
      'es-toolkit': (a) => E.uniqBy(a, (r) => r.customer),
      remeda: (a) => R.uniqueBy(a, (r) => r.customer),
    },
  ],
  [
    'take',
    orders,
    (a) =>
      of(a)
        .take(a.length / 2)
        .asArray(),
    { plain: (a) => a.slice(0, a.length / 2), lodash: (a) => _.take(a, a.length / 2) },
  ],
  [
    'drop',
    floats,
    (a) => of(a).drop(10).asArray(),
    { plain: (a) => a.slice(10), lodash: (a) => _.drop(a, 10) },
  ],
  [
    'takeWhile',
    orders,
    (a) =>
      of(a)
        .takeWhile((r) => r.id < a.length / 2)
        .asArray(),
    {
      lodash: (a) => _.takeWhile(a, (r) => r.id < a.length / 2),
      'es-toolkit': (a) => E.takeWhile(a, (r) => r.id < a.length / 2),
    },
  ],
  [
    'map',
    orders,
    (a) =>
      of(a)
        .map((r) => r.price)
        .asArray(),
    { plain: (a) => a.map((r) => r.price), lodash: (a) => _.map(a, (r) => r.price) },
  ],
  [
    'mapValues',
    (n) => Object.fromEntries(pairs(n)),
    (o) =>
      of(o)
        .mapValues((n) => n + 1)
        .toObject(),
    {
      lodash: (o) => _.mapValues(o, (n) => n + 1),
      'es-toolkit': (o) => E.mapValues(o, (n) => n + 1),
      remeda: (o) => R.mapValues(o, (n) => n + 1),
    },
  ],
  [
    'flatMap',
    tagged,
    (a) =>
      of(a)
        .flatMap((r) => r.tags)
        .asArray(),
    {
      plain: (a) => a.flatMap((r) => r.tags),
      lodash: (a) => _.flatMap(a, (r) => r.tags),
      'es-toolkit': (a) => E.flatMap(a, (r) => r.tags),
    },
  ],
  [
    'flatten',
    (n) => _.chunk(numbers(n), 4),
    (a) => of(a).flatten().asArray(),
    { plain: (a) => a.flat(), lodash: (a) => _.flatten(a), 'es-toolkit': (a) => E.flatten(a) },
  ],
  [
    'chunked',
    orders,
    (a) =>
      of(a)
        .chunked(50, (chunk) => chunk.asArray())
        .asArray(),
    {
      lodash: (a) => _.chunk(a, 50),
      'es-toolkit': (a) => E.chunk(a, 50),
      remeda: (a) => R.chunk(a, 50),
    },
  ],
  [
    'windowed',
    floats,
    (a) =>
      of(a)
        .windowed(5, 1, false, (window) => window.asArray())
        .asArray(),
    { 'es-toolkit': (a) => E.windowed(a, 5) },
  ],
  [
    'zip',
    twice(numbers),
    ([a, b]) => of(a).zip(b).asArray(),
    {
      plain: ([a, b]) => a.map((n, i) => [n, b[i]]),
      lodash: ([a, b]) => _.zip(a, b),
      remeda: ([a, b]) => R.zip(a, b),
    },
  ],
  [
    'zipWithNext',
    floats,
    (a) =>
      of(a)
        .zipWithNext((x, y) => y - x)
        .asArray(),
    { plain: (a) => a.slice(1).map((y, i) => y - a[i]) },
  ],
  [
    'groupBy',
    orders,
    (a) => arrays(of(a).groupBy((r) => r.region)),
    {
      lodash: (a) => Object.values(_.groupBy(a, (r) => r.region)),
      'es-toolkit': (a) => Object.values(E.groupBy(a, (r) => r.region)),
      remeda: (a) => Object.values(R.groupBy(a, (r) => r.region)),
    },
  ],
  [
    'associate',
    orders,
    (a) =>
      of(a)
        .associate((r) => [r.name, r.age])
        .toMap(),
    {
      plain: (a) => new Map(a.map((r) => [r.name, r.age])),
      remeda: (a) => R.mapToObj(a, (r) => [r.name, r.age]),
    },
    asObject,
  ],
  [
    'associateBy',
    orders,
    (a) =>
      of(a)
        .associateBy((r) => r.id)
        .toObject(),
    {
      plain: (a) => new Map(a.map((r) => [r.id, r])),
      lodash: (a) => _.keyBy(a, (r) => r.id),
      'es-toolkit': (a) => E.keyBy(a, (r) => r.id),
    },
    asObject,
  ],
  [
    'fold',
    orders,
    (a) => of(a).fold(0, (sum, r) => sum + r.age),
    {
      plain: (a) => a.reduce((sum, r) => sum + r.age, 0),
      lodash: (a) => _.reduce(a, (sum, r) => sum + r.age, 0),
    },
  ],
  [
    'reduceRight',
    numbers,
    (a) => of(a).reduceRight((x, n) => x ^ n),
    { plain: (a) => a.reduceRight((x, n) => x ^ n) },
  ],
  [
    'forEach',
    orders,
    (a) => {
      let sum = 0;
      of(a).forEach((r) => {
        sum += r.age;
      });
      return sum;
    },
    {
      plain: (a) => {
        let sum = 0;
        a.forEach((r) => {
          sum += r.age;
        });
        return sum;
      },
    },
  ],
  [
    'sum',
    floats,
    (a) => of(a).sum(),
    {
      plain: (a) => a.reduce((sum, n) => sum + n, 0),
      lodash: (a) => _.sum(a),
      'es-toolkit': (a) => E.sum(a),
    },
    rounded,
  ],
  [
    'average',
    floats,
    (a) => of(a).average(),
    { lodash: (a) => _.mean(a), 'es-toolkit': (a) => E.mean(a) },
    rounded,
  ],
  [
    'min',
    floats,
    (a) => of(a).min(),
    { plain: (a) => a.reduce((least, n) => (n < least ? n : least)), lodash: (a) => _.min(a) },
  ],
  [
    'max',
    words,
    (a) => of(a).max(),
    { plain: (a) => a.reduce((most, w) => (w > most ? w : most)), lodash: (a) => _.max(a) },
  ],
  [
    'maxBy',
    orders,
    (a) => of(a).maxBy((r) => r.price),
    {
      lodash: (a) => _.maxBy(a, (r) => r.price),
      'es-toolkit': (a) => E.maxBy(a, (r) => r.price),
      remeda: (a) => R.firstBy(a, [(r) => r.price, 'desc']),
    },
  ],
  [
    'minWith',
    orders,
    (a) => of(a).minWith((x, y) => x.price - y.price),
    { plain: (a) => a.reduce((x, y) => (y.price < x.price ? y : x)) },
  ],
  [
    'sorted',
    floats,
    (a) => of(a).sorted().asArray(),
    { plain: sorted, Float64Array: (a) => Array.from(new Float64Array(a).sort()) },
  ],
  ['sorted-strings', words, (a) => of(a).sorted().asArray(), { plain: (a) => a.toSorted() }],
  [
    'sortedWith',
    orders,
    (a) =>
      of(a)
        .sortedWith((x, y) => x.price - y.price)
        .asArray(),
    { plain: (a) => a.toSorted((x, y) => x.price - y.price) },
  ],
  ['reversed', orders, (a) => of(a).reversed().asArray(), { plain: (a) => a.toReversed() }],
  [
    'shuffled',
    numbers,
    (a) => of(a).shuffled().asArray(),
    { lodash: (a) => _.shuffle(a), 'es-toolkit': (a) => E.shuffle(a), remeda: (a) => R.shuffle(a) },
    sorted,
  ],
  ['plus', twice(orders), ([a, b]) => of(a).plus(b).asArray(), { plain: ([a, b]) => a.concat(b) }],
  [
    'minus',
    twice(words),
    ([a, b]) => of(a).minus(b).asArray(),
    { lodash: ([a, b]) => _.difference(a, b), 'es-toolkit': ([a, b]) => E.difference(a, b) },
  ],
  [
    'intersect',
    twice(numbers),
    ([a, b]) => of(a).intersect(b).asArray(),
    {
      lodash: ([a, b]) => _.intersection(a, b),
      'es-toolkit': ([a, b]) => E.uniq(E.intersection(a, b)),
    },
  ],
  [
    'union',
    twice(numbers),
    ([a, b]) => of(a).union(b).asArray(),
    {
      plain: ([a, b]) => [...new Set(a.concat(b))],
      lodash: ([a, b]) => _.union(a, b),
      'es-toolkit': ([a, b]) => E.union(a, b),
    },
  ],
  [
    'removeAll',
    overlapping,
    ([a, b]) => of(a).removeAll(b).asArray(),
    { lodash: ([a, b]) => _.difference(a, b), 'es-toolkit': ([a, b]) => E.difference(a, b) },
  ],
  ['fill', numbers, (a) => of(a).fill(7, 10).asArray(), { plain: (a) => a.slice().fill(7, 10) }],
  [
    'add',
    numbers,
    (a) => {
      const list = of([]);
      for (const n of a) list.add(n);
      return list.asArray();
    },
    {
      plain: (a) => {
        const list = [];
        for (const n of a) list.push(n);
        return list;
      },
    },
  ],
  [
    'set-and-get',
    words,
    (a) => {
      const tally = of({});
      for (const w of a) tally.set(w, (tally.get(w) ?? 0) + 1);
      return tally.size;
    },
    {
      plain: (a) => {
        const tally = new Map();
        for (const w of a) tally.set(w, (tally.get(w) ?? 0) + 1);
        return tally.size;
      },
    },
  ],
];

/** Here the peer is kollect itself, with a callback in place of the path. */
const paths = [
  [
    'map-path',
    orders,
    (a) => of(a).map('age').asArray(),
    {
      callback: (a) =>
        of(a)
          .map((r) => r.age)
          .asArray(),
    },
  ],
  [
    'sumBy-path',
    orders,
    (a) => of(a).sumBy('price'),
    { callback: (a) => of(a).sumBy((r) => r.price) },
  ],
  [
    'sumBy-dot-path',
    nested,
    (a) => of(a).sumBy('address.zip'),
    { callback: (a) => of(a).sumBy((r) => r.address.zip) },
  ],
  [
    'sortedBy-dot-path',
    nested,
    (a) => of(a).sortedBy('address.zip').asArray(),
    {
      callback: (a) =>
        of(a)
          .sortedBy((r) => r.address.zip)
          .asArray(),
    },
  ],
];

const withFloor =
  (floor) =>
  ([name, data, kollect, peers, comparable]) => ({
    name,
    data,
    floor,
    comparable,
    contenders: { kollect, ...peers },
  });

export const workloads = [...rows.map(withFloor(0.9)), ...paths.map(withFloor(1 / 1.5))];
