// Compares indexed collections with a model while they are written to.
import { Collection, compareBy, compareByDescending } from 'kollect';
import { expect, test } from 'vitest';
import { outputOf } from '../../support/child.mjs';
import { runIndexSteps } from '../../support/index-steps.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';
import { SMALL_SIZES, withSizes } from '../../support/sizes.mjs';

test.each([
  [0, 4],
  [12, 4],
  [60, 4],
  [280, 2],
])('an indexed collection of %i rows acts as its model', { timeout }, async (size, cases) => {
  for (let run = 0; run < runs * cases; run++)
    await runIndexSteps(`${seed} ${size} ${run}`, { size, isKeyed: run % 2 === 0, turns: 100 });
});

test('so does one whose fields have defined keys', { timeout }, () => {
  expect(outputOf('indexed-keys.mjs')).toBe('passed');
});

test.each(['list', 'keyed'])(
  "a getter's write to a %s stays beside the write that ran it",
  (kind) => {
    const rows = times(300, (id) => ({ id, n: id }));
    const source = Collection.from(rows);
    const indexed = (kind === 'list' ? source : source.associateBy('id')).indexedOn('n');
    const before = indexed.where('n', '<', 3);
    indexed.set(5, {
      id: 'new',
      get n() {
        indexed.removeFirst();
        return indexed.where('n', '<', 3).size - 3;
      },
    });
    const expected = rows.slice(1).map(({ id }) => id);
    expected[kind === 'list' ? 5 : 4] = 'new';
    expect(indexed.map('id').toArray()).toEqual(expected);
    expect(indexed.where('n', '<', 3).map('id').toArray()).toEqual([1, 2, 'new']);
    expect(before.map('id').toArray()).toEqual([0, 1, 2]);
  },
);

test('setPath and removePath update the index', () => {
  const rows = Collection.from(times(50, (id) => ({ id, n: id }))).associateBy(
    (row) => `k${row.id}`,
  );
  const indexed = rows.indexedOn('n');
  indexed.setPath('k7.n', 1);
  indexed.removePath('k1');
  indexed.removePath('k0.n');
  expect(indexed.where('n', '<', 3).keys().toArray()).toEqual(['k2', 'k7']);
  expect(indexed.where({ n: undefined }).keys().toArray()).toEqual(['k0']);
});

test('indexedOn reads a path again that is indexed already', () => {
  const rows = times(300, (id) => ({ id, name: 'old', at: new Date(0), tags: ['old'] }));
  const paths = ['name', 'at', 'tags'];
  let id = 7;
  for (const source of [Collection.from(rows), Collection.from(rows).associateBy('id')]) {
    const indexed = source.indexedOn(...paths);
    id++;
    const [name, time] = [`new ${id}`, id];
    rows[id].name = name;
    rows[id].at.setTime(time);
    rows[id].tags.push(name);
    const fresh = indexed.indexedOn(...paths);
    for (const test of [
      ['name', '=', name],
      ['at', '=', new Date(time)],
      ['tags', 'contains', name],
    ])
      expect(
        fresh
          .where(...test)
          .map('id')
          .toArray(),
      ).toEqual([id]);
    expect(fresh.storageInfo().indexedOn).toEqual(paths);
  }
});

test.each([0, 1, 3, 15, 17, 40])('nothing joins to %i indexed rows without a match', (size) => {
  const rows = Collection.generate(size, (id) => ({ id, name: `n${id}` }));
  for (const other of [rows, rows.associateBy('name')].map((one) => one.indexedOn('id', 'name')))
    for (const path of ['id', 'name']) {
      expect(Collection.of().innerJoin(other, path, path).toArray()).toEqual([]);
      expect(Collection.of({}).leftJoin(other, path, path).toArray()).toEqual([[{}, undefined]]);
    }
});

// Only narrow ranges and short pages of a long collection are answered from a column's order.
test.each([
  ['integers', (n) => n, 200],
  ['numbers with many ties', (n) => n / 2, 60],
  ['Dates', (n) => new Date(n), 2000],
])('the order of a column of %s follows the writes', { timeout }, (_, keyOf, spread) => {
  for (let run = 0; run < runs; run++)
    withSizes(SMALL_SIZES, () => {
      const random = seededRandom(`${seed} ${run}`);
      const rowOf = (id, n = below(random, spread)) => ({ id, n, key: keyOf(n) });
      const model = new Map(times(400, (id) => [id, rowOf(id)]));
      const rows = Collection.from(model).indexedOn('key', 'id');
      const idsIn = (found) => Array.from(found, ({ id }) => id).join();
      for (let turn = 0; turn < 150; turn++) {
        const sign = pick(random, [1, -1]);
        const sorted = [...model.values()].sort((a, b) => sign * (a.n - b.n));
        const { n } = pick(random, sorted);
        expect(idsIn(rows.where('key', 'between', [keyOf(n), keyOf(n + 1)]))).toBe(
          idsIn([...model.values()].filter((row) => row.n === n || row.n === n + 1)),
        );
        expect(idsIn(rows[sign > 0 ? 'bottomBy' : 'topBy'](3, 'key'))).toBe(
          idsIn(sorted.slice(0, 3)),
        );
        const order = (sign > 0 ? compareBy : compareByDescending)('key').thenByDescending('id');
        const { items } = rows.page(order, { size: 4, after: rows.page(order, { size: 3 }).next });
        sorted.sort((a, b) => sign * (a.n - b.n) || b.id - a.id);
        expect(idsIn(items)).toBe(idsIn(sorted.slice(3, 7)));

        const gone = pick(random, [sorted[0], pick(random, sorted)]).id;
        model.delete(gone);
        rows.remove(gone);
        for (const row of [
          rowOf(400 + turn, pick(random, [undefined, sorted[1].n])),
          rowOf(pick(random, sorted).id),
        ]) {
          model.set(row.id, row);
          rows.set(row.id, row);
        }
      }
    });
});

const MISSING = [null, undefined, NaN];

test.each(MISSING.flatMap((first) => MISSING.map((later) => [first, later])))(
  'a field of numbers reads back %s as it was, and then a %s that is written',
  (first, later) => {
    const model = times(5000, (id) => ({ id, n: id % 7 === 3 ? first : id % 10 }));
    const valuesOf = (rows) => rows.map(({ n }) => n);
    const rows = Collection.from(model).indexedOn('id', 'n');
    const [before, valuesBefore] = [rows.where('id', '>=', 0), valuesOf(model)];
    const check = () => {
      expect(rows.map('n').toArray()).toStrictEqual(valuesOf(model));
      expect(rows.groupingBy('n').eachCount().toMap()).toStrictEqual(
        Collection.from(model).groupingBy('n').eachCount().toMap(),
      );
      const present = valuesOf(model).filter((n) => n >= 0 && n !== null);
      expect(rows.sortedBy('n').map('n').toArray()).toStrictEqual([
        ...present.sort((a, b) => a - b),
        ...valuesOf(model).filter((n) => !(n >= 0 && n !== null)),
      ]);
    };
    check();
    // A query's result copies its columns at its first write.
    const copy = rows.where('id', '<', 4000).add({ id: -1, n: 1 });
    expect(copy.map('n').toArray()).toStrictEqual([...valuesBefore.slice(0, 4000), 1]);
    rows.set(0, (model[0] = { id: 0, n: later }));
    check();
    expect(before.map('n').toArray()).toStrictEqual(valuesBefore);
  },
);
