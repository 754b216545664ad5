// Large results are held in chunks until they are needed as one array.
import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectSame, thrownBy } from '../support/expect.mjs';
import { sortedBy } from '../support/model.mjs';
import { run } from '../support/process.mjs';

const rowsOf = (size) =>
  Array.from({ length: size }, (_, id) => ({
    id,
    rank: (id * 7919) % 1009,
    name: `n${(id * 31) % 20_011}`,
  }));
const all = () => true;

describe.each([15_999, 16_000, 16_384, 40_001])('%i rows', (size) => {
  const rows = rowsOf(size);
  const unbuilt = () => Collection.init(rows).filter(all);

  test('chains give what Array methods give, and pass positions as keys', () => {
    const chain = unbuilt()
      .sortedBy('name')
      .sortedByDescending((row, i) => row.rank + (i % 2))
      .map((row, i) => [row, i])
      .map(([row, i]) => row.id - i);
    const expected = sortedBy(rows, (row) => row.name)
      .map((row, i) => ({ row, key: row.rank + (i % 2) }))
      .sort((a, b) => b.key - a.key)
      .map(({ row }, i) => row.id - i);
    expect(chain.size).toBe(size);
    expectSame(chain.toArray(), expected);
    expectSame(chain.asArray(), expected);
  });

  test.each([0, 8191, 8192, size - 1])(
    'a key of another type at %i is read once, in order',
    (odd) => {
      const keyOf = (row) => (row.id === odd ? 'text' : row.rank);
      const seen = [];
      const sorted = unbuilt().sortedBy((row, i) => (seen.push(i), keyOf(row)));
      expectSame(sorted.toArray(), sortedBy(rows, keyOf));
      expectSame(seen, [...rows.keys()]);
    },
  );

  test('several keys, and array keys', () => {
    const expected = sortedBy(rows, (row) => [row.name, row.rank]);
    expectSame(unbuilt().sortedWith(compareBy('name').thenBy('rank')).toArray(), expected);
    expectSame(
      unbuilt()
        .sortedBy((row) => [row.name, row.rank])
        .toArray(),
      expected,
    );
  });

  test('set operations on many distinct strings, with and without another type', () => {
    for (const extra of [[], [7]]) {
      const names = [...rows.map((row) => row.name), ...extra];
      const others = [...names.filter((_, i) => i % 3 !== 0), ...extra];
      const excluded = new Set(others);
      expectSame(
        Collection.init(names).minus(others).toArray(),
        names.filter((name) => !excluded.has(name)),
      );
      expectSame(Collection.init(names).distinct().toArray(), [...new Set(names)]);
    }
  });

  test('each group is its own list', () => {
    const groups = Collection.init(rows).groupBy((row) => row.id % 3, 'id');
    const ids = (remainder) => rows.map((row) => row.id).filter((id) => id % 3 === remainder);
    groups.get(1).add(-1);
    expect(groups.map('size').toArray()).toEqual([ids(0).length, ids(1).length + 1, ids(2).length]);
    expectSame(groups.get(2).sortedDescending().toArray(), ids(2).reverse());
    expectSame(groups.get(1).toArray(), [...ids(1), -1]);
    expectSame(
      groups
        .get(0)
        .map((id) => id)
        .toArray(),
      ids(0),
    );
  });

  test('no write leaks in or out', () => {
    const source = [...rows];
    const list = Collection.init(source).filter(all);
    source.fill(null);
    list.toArray().fill(null);
    const sorted = list.sortedBy('id');
    expectSame(list.map((row, i) => (i === 0 && list.set(size - 1, null), row)).toArray(), rows);
    expect(list.last()).toBe(null);
    const problem = new Error('mine');
    const failing = () => {
      throw problem;
    };
    expect(thrownBy(() => sorted.sortBy(failing))).toBe(problem);
    expectSame(sorted.toArray(), rows);
  });

  test('a subclass keeps its class', () => {
    class Rows extends Collection {}
    const sorted = new Rows(rows).filter(all).sortedByDescending('id');
    expect([sorted instanceof Rows, sorted.isPacked(), sorted.first()]).toEqual([
      true,
      true,
      rows.at(-1),
    ]);
  });
});

describe.each([32_768, 32_769, 70_001])('an unbuilt list of %i rows', (size) => {
  const rows = rowsOf(size);
  const expected = sortedBy(rows, (row) => row.rank);
  const others = rowsOf(100);
  const padded = Collection.init([...others.slice(0, 50), ...expected, ...others.slice(50)]);
  const placeOf = (_, i) => (i < 50 ? 'before' : i < 50 + size ? 'wanted' : 'after');

  describe.each([
    ['a sort', () => Collection.init(rows).sortedBy('rank')],
    ['a background sort', () => Collection.init(rows).inBackground().sortedBy('rank')],
    ['the middle group of three', () => padded.groupBy(placeOf).get('wanted')],
    [
      'a background group',
      async () => (await padded.inBackground().groupBy(placeOf)).get('wanted'),
    ],
  ])('from %s', (_, make) => {
    const edges = [0, 1, 8191, 8192, 32_767, 32_768, size - 1, size, size + 1];

    test('reads by position as an array does', async () => {
      const list = await make();
      for (const position of [...edges, ...edges.map((edge) => -edge - 1)])
        expect(list.at(position)).toBe(expected.at(position));
      expectSame([list.first(), list.last()], [expected[0], expected.at(-1)]);
      expect([list.count(), list.isEmpty(), list.single()]).toEqual([size, false, undefined]);
    });

    test('slices as an array does, and no write reaches it from a slice', async () => {
      const list = await make();
      for (const edge of edges) {
        expectSame(list.take(edge).toArray(), expected.slice(0, edge));
        expectSame(list.drop(edge).toArray(), expected.slice(edge));
        expectSame(list.slice(edge - 3, edge + 3).toArray(), expected.slice(edge - 3, edge + 3));
      }
      list.take(size).fill(null);
      expectSame(list.asArray(), expected);
    });

    test('maps and sorts again, with a key of another type in a later chunk', async () => {
      const keyOf = (row) => (row === expected.at(-1) ? 'text' : row.id % 7);
      const chain = (await make()).sortedBy(keyOf).map((row, i) => row.id - i);
      expectSame(
        chain.toArray(),
        sortedBy(expected, keyOf).map((row, i) => row.id - i),
      );
    });
  });
});

test.each([1_500_000, 1_500_001])('a chain over %i numbers', (size) => {
  const chain = Collection.range(0, size)
    .filter(all)
    .sortedDescending()
    .map((n, i) => n + i);
  expectSame(chain.toArray(), new Array(size).fill(size - 1));
});

test('a result that cannot fit in the heap is refused, and the process lives', () => {
  const script = `
    const { Collection } = require('kollect');
    const [side, long] = [3000, 9e6].map((size) => Collection.init(new Uint8Array(size)));
    const calls = [
      () => side.crossJoin(side),
      () => side.leftJoin(side, (n) => n, (n) => n),
      () => long.zip(long),
      () => long.zipWithNext(),
      () => long.toPairs(),
      () => long.chunked(1),
      () => long.splitInto(9e6),
    ];
    for (const call of calls) require('node:assert').throws(call, /cannot fit in the heap/);
    console.log(side.crossJoin(side, (a, b) => a + b).size);`;
  expect(run(process.execPath, ['--max-old-space-size=200', '-e', script])).toBe('9000000\n');
});
