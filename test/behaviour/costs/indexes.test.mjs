// What writes and queries cost on an indexed collection, in fields read, in operations and in memory.
import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../../support/child.mjs';
import { costTests } from '../../support/cost.mjs';
import { times } from '../../support/pools.mjs';

describe.each(['list', 'keyed'])(
  'on an indexed %s, only new elements are read, once, by',
  (kind) => {
    const PATHS = ['n', 'name', 'at', 'tags'];
    const byKind = (onList, onKeyed) => (kind === 'list' ? onList : onKeyed);
    const WRITES = {
      set: (c, row) => c.set(5, row()).set(c.size, row()),
      getOrPut: (c, row) => c.getOrPut(c.size, () => row()),
      'add or putAll': byKind(
        (c, row) => c.add(row(), row()),
        (c, row) =>
          c.putAll(
            new Map([
              [3, row()],
              ['new', row()],
            ]),
          ),
      ),
      addAll: byKind(
        (c, row) => c.addAll(times(500, row)),
        (c, row) =>
          c.addAll(
            new Map([
              [3, c.get(4)],
              ['new', row()],
            ]),
          ),
      ),
      'addFirst or putFirst': byKind(
        (c, row) => c.addFirst(row()),
        (c, row) => c.putFirst('new', row()).putFirst(9, row()),
      ),
      splice: byKind(
        (c, row) => c.splice(3, 200, row()).splice(3, 1, row(), row()).insertAt(7, [row()]),
        (c) => c.splice(3, 200),
      ),
      fill: (c, row) => c.fill(row(), 10, 20),
      'swap and move': (c) => c.swap(1, 200).move(7, 100),
      'removals that compact': (c) => times(280, (i) => c.removeAt(i % c.size)),
      'values that come and go': (c, row) => times(900, (i) => c.set(i % 7, row())),
      'a field that changes type': (c, row) =>
        c.set(1, row({ n: 'text', name: 5, at: 1.5, tags: 'a' })),
      removeWhile: (c) => c.removeWhile(({ id }) => id % 2).retainWhile(({ id }) => id < 20),
      removeAll: (c) => c.removeAll(c.take(5).toArray()).retainAll(c.take(50).toArray()),
      sortBy: (c) => c.sortBy('name').sortByDescending(({ id }) => id),
      sortWith: (c) => c.sortWith((a, b) => b.id - a.id),
      reverse: (c) => c.reverse(),
      shuffle: (c) => c.shuffle(),
      removePath: (c) => c.removePath([5]),
      setPath: (c, row) => c.setPath([5], row()),
      clear: (c, row) => c.clear().set(0, row()),
      'a write to a copy': (c, row) => c.copyOf().set(0, row()).where({ n: 1 }),
      'a write beside a copy': (c, row) =>
        [c.copyOf(), c.asArray(), c.set(0, row())][0].set(1, row()),
      'a write to a result': (c, row) =>
        c.where('n', '>', 2).sortedBy('at').set(0, row()).where({ n: 3 }),
      'a write in a loop': (c, row) => c.forEach((_, key) => key < 3 && c.set(key, row())),
    };

    test.each(Object.keys(WRITES))('%s', (name) => {
      let [made, reads] = [0, []];
      const newRow = (changes) => {
        const id = made++;
        const fields = { n: id % 9, name: `n${id}`, at: new Date(id), tags: [id % 3], ...changes };
        const getters = PATHS.map((path) => [
          path,
          { get: () => (reads.push(`${id} ${path}`), fields[path]) },
        ]);
        return Object.defineProperties({ id }, Object.fromEntries(getters));
      };
      const rows = Collection.from(times(300, newRow));
      const indexed = byKind(rows, rows.associateBy('id')).indexedOn(...PATHS);
      const query = () =>
        indexed.where({ name: 'n1' }).size +
        indexed.where('tags', 'contains', 1).sortedBy('at').toArray().length;
      query();
      reads = [];
      WRITES[name](indexed, newRow);
      query();
      const expected = times(made - 300, (i) => PATHS.map((path) => `${300 + i} ${path}`)).flat();
      expect(reads).toEqual(expected);
    });
  },
);

const cost = costTests();

/** Gives `size` rows, with a unique number, name and Date each, and a function that makes more. */
const prepare = ({ Collection, size }, isKeyed) => {
  const rowOf = (id) => ({
    id,
    name: `n${id}`,
    at: new Date(id),
    kind: id % 3,
    tags: [`t${id}`, 'all'],
  });
  const rows = Collection.generate(size, rowOf);
  return [
    (isKeyed ? rows.associateBy('id') : rows).indexedOn('id', 'name', 'at', 'kind', 'tags'),
    rowOf,
  ];
};

// Each round leaves the size as it was, and its query finds one row.
const ROUNDS = {
  'set, between look-ups of a name': [
    false,
    (c, row, i) => c.set(i, row).where({ name: row.name }),
  ],
  'a keyed set, between look-ups of a Date': [
    true,
    (c, row, i) => c.set(i, row).where({ at: row.at }),
  ],
  'a sliding window': [false, (c, row) => (c.add(row).removeFirst(), c.where({ id: row.id }))],
  'removeLast and add': [
    false,
    (c, row) => (c.removeLast(), c.add(row).where('tags', 'contains', row.tags[0])),
  ],
  'a keyed remove from the middle': [
    true,
    (c, row, i, size) => (c.remove(size / 2 + i), c.set(row.id, row).where({ name: row.name })),
  ],
  'a keyed removeFirst, between ranges of Dates': [
    true,
    (c, row) => (c.removeFirst(), c.set(row.id, row).where('at', '>=', row.at)),
  ],
  'a keyed set, between reads of the latest': [
    true,
    (c, row, i) => c.set(i, row).values().topBy(1, 'at'),
  ],
};

for (const [title, [isKeyed, round]] of Object.entries(ROUNDS))
  cost(
    `${title}, with every result held`,
    'constant',
    (tools, prepare, isKeyed, round) => {
      const { size } = tools;
      const [rows, rowOf] = prepare(tools, isKeyed);
      const held = [];
      const play = (i) => held[held.push(round(rows, rowOf(size + i), i, size)) - 1].size;
      for (let i = 0; i < 10; i++) play(i);
      return () => tools.counting(100, 10).reduce((found, i) => found + play(i), 0);
    },
    () => 100,
    { size: 2100, args: [prepare, isKeyed, round] },
  );

cost(
  'replacing every row, with a result held from before each write',
  'linear',
  (tools, prepare) => {
    const [rows, rowOf] = prepare(tools, true);
    return () =>
      tools.counting(tools.size).map((id) => {
        const before = rows.where({ id });
        rows.remove(id);
        rows.set(tools.size + id, rowOf(tools.size + id));
        return before;
      }).length;
  },
  (size) => size,
  { size: 300, args: [prepare] },
);

for (const path of ['id', 'name', 'at'])
  cost(
    `a join of ten rows to an index on ${path}, after a write`,
    'constant',
    (tools, prepare, path) => {
      const [rows, rowOf] = prepare(tools, true);
      const left = tools.Collection.generate(10, (i) => rowOf(7 * i));
      const join = () => left.innerJoin(rows, path, path, (_, right) => right.id);
      rows.remove(3);
      join();
      return () => (rows.set(1, rowOf(1)).remove(2), join());
    },
    () => times(10, (i) => 7 * i),
    { args: [prepare, path] },
  );

const FIRST_FEW = {
  page: (rows, order) =>
    rows.page(order, { size: 3, after: rows.page(order, { size: 3 }).next }).items,
  'a slice of a sort': (rows, order) => rows.sortedWith(order).slice(3, 6),
};

for (const [title, read] of Object.entries(FIRST_FEW)) {
  cost(
    title,
    'linear',
    ({ Collection, compareBy, size }, read) => {
      const rows = Collection.generate(size, (i) => ({ kind: i % 2, n: (i * 7919) % size }));
      return () => read(rows, compareBy('kind').thenBy('n')).map('n');
    },
    () => [6, 8, 10],
    { size: 2000, args: [read] },
  );
}

// The growth of a sort is too close to linear for the tests above to tell the two apart.
test('the first few by a locale take a few comparisons for each row', () => {
  const { sort, ...selections } = outputOf('comparisons.mjs');
  expect(sort).toBeGreaterThan(8);
  for (const [title, each] of Object.entries(selections)) expect(each, title).toBeLessThan(4);
});

test.each(Object.entries(outputOf('indexed-memory.mjs')))('%s', (_, { alive, most }) =>
  expect(alive).toBeLessThanOrEqual(most),
);
