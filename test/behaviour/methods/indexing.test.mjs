import { deepStrictEqual } from 'node:assert';
import { Collection, compareBy, compareByFields } from 'kollect';
import { describe, expect, test } from 'vitest';
import { costTests } from '../../support/cost.mjs';
import { expectError } from '../../support/expect.mjs';
import { times } from '../../support/pools.mjs';
import { run } from '../../support/process.mjs';

const FIELDS = ['origin', 'delay', 'price', 'at', 'crew.size'];
const flightOf = (id) => ({
  id,
  origin: ['SFO', 'LAX', 'JFK', undefined][id % 4],
  delay: ((id * 37) % 101) - 20,
  price: ((id * 7919) % 1009) / 8,
  at: new Date((id * 13) % 50),
  crew: { size: id % 7 || null },
});

/** Rows that count each read of an indexed field. */
function watched(size) {
  const counter = { reads: 0 };
  const get = (row, name) => ((counter.reads += +(name !== 'id' && name in row)), row[name]);
  return { counter, rows: times(size, (id) => new Proxy(flightOf(id), { get })) };
}

const QUERIES = {
  'where, equal': (list) => list.where({ origin: 'SFO', delay: 17 }),
  'where, ordered': (list) => list.where('price', '>', 50).where('at', '<', new Date(20)),
  'where, in': (list) => list.where('crew.size', 'in', [1, null]).where('delay', '!=', 3),
  'where, a list of paths': (list) => list.where(['origin', 'crew.size'], '=', ['LAX', 1]),
  sorts: (list) => list.sortedBy('origin').sortedByDescending(['at', 'price']).sortedBy('delay'),
  'a sort by locale': (list) => list.sortedBy('origin', { locale: 'en' }),
  compareBy: (list) => list.sortedWith(compareBy('origin').thenByDescending('delay')),
  compareByFields: (list) => list.sortedWith(compareByFields('-at,price', FIELDS)),
  topBy: (list) => list.topBy(30, 'price').bottomBy(3, 'origin'),
  distinctBy: (list) => list.distinctBy(['origin', 'delay']).distinctBy('price'),
  'a group of a slice': (list) =>
    list.drop(5).reversed().groupBy('origin').get('LAX').sortedBy('price'),
  'after a filter': (list) => list.filter(({ id }) => id % 2).where('delay', '>', 0),
  extremes: (list) => [list.maxBy('at'), list.minBy('price'), list.minWith(compareBy('delay'))],
  sums: (list) => [list.sumBy('price'), list.averageBy('crew.size')],
  map: (list) => list.map('at'),
  associateBy: (list) => list.associateBy('delay', 'origin'),
  joins: (list) => list.take(9).innerJoin(list, 'delay', 'delay', (a, b) => a.id - b.id),
  aggregate: (list) =>
    list.groupingBy(['origin', 'at']).aggregate((of) => ({
      count: of.count(),
      delay: of.sum('delay'),
      price: of.average('price'),
      median: of.median('price'),
      spread: of.variance('delay'),
      crews: of.countDistinct('crew.size'),
      latest: of.max('at'),
      dearest: of.topBy(2, 'price'),
    })),
  background: async (list) =>
    (await list.inBackground().sortedBy('origin')).inBackground().groupBy('delay'),
  'background, by the codes of a part': (list) =>
    list.where('delay', '>', 0).sortedBy('price').inBackground().groupBy('origin', 'delay'),
};

/** Rows stand as their ids, so that comparing them reads no field. */
function idsIn(result) {
  if (result instanceof Collection) return idsIn(result.toPairs().toArray());
  if (result === null || typeof result !== 'object' || result instanceof Date) return result;
  return result.id ?? Object.values(result).map(idsIn);
}

describe.each([20, 20_000])('over %i rows', (size) => {
  const { counter, rows } = watched(size);
  const indexed = Collection.init(rows).indexedOn(...FIELDS);
  const plain = Collection.generate(size, flightOf);

  test.each(Object.keys(QUERIES))('%s gives the same, and reads no field', async (name) => {
    counter.reads = 0;
    deepStrictEqual(idsIn(await QUERIES[name](indexed)), idsIn(await QUERIES[name](plain)));
    expect(counter.reads).toBe(0);
  });
});

test('a long selection is the same however often it is used', () => {
  const rows = times(40_000, flightOf);
  const expected = rows.filter((row) => row.delay > -10 && row.price < 120);
  const list = Collection.init(rows).indexedOn('delay', 'price');
  const selection = list.where('delay', '>', -10).where('price', '<', 120);
  for (let turn = 0; turn < 3; turn++) {
    const page = selection.slice(20_000, 20_003);
    list.sortedBy('price');
    expect([selection.size, page.toArray()]).toEqual([
      expected.length,
      expected.slice(20_000, 20_003),
    ]);
  }
  expect(selection.toArray().every((row, i) => row === expected[i])).toBe(true);
});

test('each field is read once, and an addition reads only the new row', () => {
  const { counter, rows } = watched(101);
  const list = Collection.from(rows.slice(0, 100)).indexedOn('delay').indexedOn('price');
  expect([counter.reads, list.storageInfo().indexedOn]).toEqual([200, ['delay', 'price']]);
  expect(list.add(rows[100]).where('delay', '<', 1000).size).toBe(101);
  expect(counter.reads).toBe(202);
});

test('what selects is indexed and of the same class, and what maps is plain', () => {
  class Flights extends Collection {}
  const list = new Flights(times(50, flightOf)).indexedOn('delay');
  for (const derived of [
    list,
    list.where({ id: 3 }),
    list.shuffled(),
    list.sample(3),
    list.copyOf(),
  ]) {
    expect([derived.constructor, derived.storageInfo().indexedOn]).toEqual([Flights, ['delay']]);
  }
  for (const other of [list.map((row) => row), list.values(), Collection.of(1)])
    expect(other.storageInfo()).not.toHaveProperty('indexedOn');
});

test('copies, derived lists and their parent each keep their own additions', () => {
  const rows = times(303, flightOf);
  const parent = Collection.from(rows.slice(0, 300)).indexedOn('id');
  const lists = [parent, parent.copyOf(), parent.indexedOn('delay'), parent.take(300)];
  const view = parent.asArray();
  lists.slice(0, 3).forEach((list, i) => list.add(rows[300 + i]).where({ id: 0 }));
  expect(lists.map((list) => list.where('id', '>=', 300).map('id').toArray())).toEqual([
    [300],
    [301],
    [302],
    [],
  ]);
  expect(view.length).toBe(300);
});

test("the owner's later writes to a borrowed array do not show", () => {
  const rows = times(5, flightOf);
  const list = Collection.init(rows).indexedOn('id');
  rows.reverse().pop();
  expect(list.where('id', '<', 2).toArray()).toEqual([flightOf(0), flightOf(1)]);
});

test('a callback that adds to the list does not disturb the query that calls it', () => {
  const list = Collection.generate(2000, flightOf).indexedOn('origin', 'delay');
  const grow = () =>
    list.add({ origin: 7, delay: 'late' }).where({ origin: 7, delay: 'late' }).size;
  const figures = list
    .groupingBy('origin')
    .aggregate((of) => ({ n: of.count(grow), sum: of.sum('delay') }));
  expect(figures.map('n').toArray()).toEqual([500, 500, 500, 500]);
  expect(figures.sumBy('sum')).toBe(times(2000, flightOf).reduce((sum, row) => sum + row.delay, 0));
});

test('a broken promise gives stale results, of rows that are all still there', async () => {
  const rows = times(3000, (id) => ({ ...flightOf(id), tags: [id % 3] }));
  const list = Collection.from(rows).indexedOn(...FIELDS, 'tags');
  for (const row of rows) {
    row.at.setTime(NaN);
    row.tags.push(row.id % 2, 'more');
    Object.assign(row, { origin: {}, delay: 'late', price: null, crew: undefined });
  }
  for (const query of Object.values(QUERIES)) await query(list);
  expect(list.where({ origin: 'SFO' }).size).toBe(750);
  expect(list.sortedBy('tags').groupBy(['tags', 'at']).sumBy('size')).toBe(3000);
});

test('a getter that throws fails indexedOn or the write, which changes nothing', () => {
  const fault = new Error('no delay');
  const bad = Object.defineProperty({ origin: 'BAD' }, 'delay', {
    get: () => {
      throw fault;
    },
  });
  expect(() => Collection.of(bad).indexedOn('delay')).toThrow(fault);
  const list = Collection.generate(4, flightOf).indexedOn('origin', 'delay');
  expect(() => list.add(flightOf(4), bad)).toThrow(fault);
  expect([list.size, list.where({ origin: 'SFO' }).sumBy('delay')]).toEqual([4, -20]);
});

test('bad arguments are refused', () => {
  for (const paths of [[], [7], [(row) => row], [['a']]])
    expectError(() => Collection.of({}).indexedOn(...paths), TypeError, 'INVALID_TYPE', 'paths');
});

test('an index that cannot fit is refused, and leaves the list as it was', () => {
  const script = `
    const { Collection } = require('kollect');
    const list = Collection.generate(700_000, (id) => ({ kind: id % 3, name: 'n' + (id < 5000 ? 0 : id) })).indexedOn('kind');
    try { list.indexedOn('name'); } catch (error) { console.log(error.code, error.message); }
    console.log(list.storageInfo().indexedOn.join(), list.where({ kind: 0 }).size);`;
  const output = run(process.execPath, ['--max-old-space-size=80', '-e', script]);
  expect(output).toMatch(/^ERR_KOLLECT_TOO_LARGE .*--max-old-space-size\nkind 233334\n$/);
});

const cost = costTests();

cost(
  'an equality where, after the first',
  'constant',
  ({ Collection, size }) => {
    const list = Collection.generate(size, (i) => ({ pair: i >> 1, name: `n${i >> 1}` })).indexedOn(
      'pair',
      'name',
    );
    list.where({ pair: 0 });
    list.where({ name: 'n0' });
    return () => [
      list.where({ pair: 7 }).toArray().length,
      list.where({ name: 'n9' }).sumBy('pair'),
    ];
  },
  () => [2, 18],
);

cost(
  'additions between queries',
  'linear',
  ({ Collection, size }) =>
    () => {
      const list = Collection.of().indexedOn('name');
      let found = 0;
      for (let i = 0; i < size; i++)
        found += list.add({ name: `n${i}` }).where({ name: `n${i >> 1}` }).size;
      return found;
    },
  (size) => size,
);

test.each([4, 40, 1100])('a sort of %i rows names the first key that it cannot order', (size) => {
  const cyclic = [];
  cyclic.push(cyclic);
  for (const first of ['a', 1]) {
    const rows = Collection.generate(size, (id) => ({
      id,
      key: [first, first, {}, cyclic][id % 4],
    }));
    for (const list of [rows, rows.indexedOn('key', 'id')])
      expectError(() => list.sortedBy(['key', 'id']), TypeError, 'UNORDERABLE', /position 2 /);
  }
});
