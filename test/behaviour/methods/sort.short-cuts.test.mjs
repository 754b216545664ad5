// The short cuts behind the sorts: tiny lists, pages of a sort by text, the merge sort and topBy.
import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectSame } from '../../support/expect.mjs';
import { compare, shuffled, sortedBy } from '../../support/model.mjs';
import { below, column, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed } from '../../support/runs.mjs';

const rowsOf = (keys) => keys.map((key, id) => ({ key, id }));
const keyOf = (row) => row.key;
const randomFor = (title) => seededRandom(`${seed} ${title}`);

test('lists of every size around the tiny limit sort, filter and map', () => {
  const random = randomFor('tiny');
  for (let size = 0; size <= 34; size++) {
    times(8 * runs, () => {
      const rows = rowsOf(column(random, size, 'orderable'));
      const order = pick(random, [{}, { missing: 'first' }, { ignoreCase: true }]);
      const real = Collection.init(rows);
      expectSame(real.sortedBy('key', order).toArray(), sortedBy(rows, keyOf, order));
      const twoKeys = compareBy((row) => row.id % 2).thenByDescending('key', order);
      const expected = sortedBy(sortedBy(rows, keyOf, order, true), (row) => row.id % 2);
      expectSame(real.sortedWith(twoKeys).toArray(), expected);
      expectSame(real.map(keyOf).toArray(), rows.map(keyOf));
      const passes = (row) => !row.key;
      expectSame(real.filter(passes).toArray(), rows.filter(passes));
      expectSame(
        real.filterNot(passes).toArray(),
        rows.filter((row) => !passes(row)),
      );
    });
  }
});

describe('a sort by text', () => {
  const ORDERS = [{}, {}, { natural: true }, { ignoreCase: true }, { locale: 'sv' }];
  const names = (size) => rowsOf(times(size, (i) => `name ${(i * 7919) % 50}`));

  test('gives the same pages as the whole order, whichever is read first', () => {
    const random = randomFor('pages');
    times(120 * runs, () => {
      const rows = rowsOf(column(random, pick(random, [33, 100, 299, 301]), 'strings'));
      const [order, descending] = [pick(random, ORDERS), random() < 0.5];
      const expected = sortedBy(rows, keyOf, order, descending);
      let calls = 0;
      const name = descending ? 'sortedByDescending' : 'sortedBy';
      const sorted = Collection.init(rows)[name]((row) => (calls++, row.key), order);
      expect(calls).toBe(rows.length);
      times(4, () => {
        const [from, count] = [below(random, 4), pick(random, [0, 1, 3, 8, rows.length])];
        const [actual, page] = pick(random, [
          () => [sorted.take(count).toArray(), expected.slice(0, count)],
          () => [sorted.slice(from, from + count).toArray(), expected.slice(from, from + count)],
          () => [sorted.drop(from).take(count).toArray(), expected.slice(from, from + count)],
          () => [[sorted.first()], [expected[0]]],
          () => [
            [sorted.at(from), sorted.get(count)],
            [expected[from], expected[count]],
          ],
          () => [[sorted.last(), sorted.at(-2)], expected.slice(-2).reverse()],
        ])();
        expectSame(actual, page);
      });
      expectSame([...sorted], expected);
      expect(calls).toBe(rows.length);
    });
  });

  test('sees no later write to its source, to a key or to a page', () => {
    const rows = names(200);
    const expected = sortedBy(rows, keyOf);
    const source = Collection.init(rows);
    const sorted = source.sortedBy('key');
    for (const row of rows) row.key = '';
    rows.reverse().fill(null, 100);
    source.clear();
    sorted.take(3).fill(null);
    expectSame(sorted.take(3).toArray(), expected.slice(0, 3));
    sorted.toArray().fill(null);
    sorted.copyOf().fill(null);
    expectSame(sorted.toArray(), expected);
  });

  test('in place, leaves a borrowed array and sharers alone, and takes writes', () => {
    const rows = Object.freeze(names(300));
    const expected = sortedBy(rows, keyOf);
    for (const real of [Collection.init(rows), Collection.from(rows)]) {
      const before = real.copyOf();
      expect(real.sortBy('key').first()).toBe(expected[0]);
      const [after, seen] = [real.copyOf(), real.asArray()];
      expectSame(real.set(1, 'x').add('y').toArray(), [...expected.with(1, 'x'), 'y']);
      expectSame(before.toArray(), rows);
      expectSame(after.toArray(), expected);
      expectSame(seen, expected);
    }
  });

  test('keeps a subclass and a check, and sorts again stably', () => {
    class Rows extends Collection {}
    const rows = names(200);
    const expected = sortedBy(rows, keyOf);
    const page = new Rows(rows).sortedBy('key').take(2);
    expect(page).toBeInstanceOf(Rows);
    expectSame(page.toArray(), expected.slice(0, 2));
    const checked = Collection.init(rows).validated(keyOf).sortedBy('key');
    expect(() => checked.add({})).toThrow(
      expect.objectContaining({ code: 'ERR_KOLLECT_VALIDATION' }),
    );
    const parity = (row) => `${row.id % 2}`;
    expectSame(checked.sortedBy(parity).take(9).toArray(), sortedBy(expected, parity).slice(0, 9));
  });
});

describe('the merge sort', () => {
  const SIZES = [0, 1, 3, 4, 5, 16, 17, 31, 33, 64, 65, 1000];

  test.each([
    ['in order', (i) => i >> 2],
    ['reversed', (i) => -i],
    ['reversed with ties', (i) => -Math.floor(i / 3)],
    ['in falling runs that touch', (i) => (i % 16) - 15 * (i >> 4)],
    ['all equal', () => 0],
    ['scattered', (i) => (i * 7919) % 13],
  ])('is stable on keys that are %s', (_, keyAt) => {
    for (const size of SIZES) {
      const rows = rowsOf(times(size, keyAt));
      const real = Collection.init(rows);
      expectSame(real.sortedWith((a, b) => a.key - b.key).toArray(), sortedBy(rows, keyOf));
      const text = (row) => `n${row.key + 2000}`;
      expectSame(
        real.sortedByDescending(text, { locale: 'en' }).toArray(),
        sortedBy(rows, keyOf, {}, true),
      );
    }
  });

  test('keeps every element, whatever a comparator answers', () => {
    const random = randomFor('unruly');
    for (const comparator of [() => -1, () => 1, () => NaN, () => random() - 0.5]) {
      for (const size of SIZES) {
        const sorted = Collection.range(0, size).sortedWith(comparator).toArray();
        expectSame(
          sorted.sort((a, b) => a - b),
          times(size, (i) => i),
        );
      }
    }
  });

  test.each([11, 200])("follows a locale's own numeric option on %i texts", (size) => {
    const expected = times(size, (i) => `a${i}`);
    const real = Collection.init(shuffled(expected, randomFor('locale')));
    const order = { locale: 'en-u-kn-true' };
    expectSame(real.sorted(order).toArray(), expected);
    expectSame(real.sorted(order).take(11).toArray(), expected.slice(0, 11));
    expect(real.max(order)).toBe(expected.at(-1));
  });
});

test.each(['topBy', 'bottomBy'])('%s ranks NaN and ties as a stable sort does', (name) => {
  const random = randomFor(name);
  times(60 * runs, () => {
    const gaps = pick(random, [0, 0.02, 0.5, 1]);
    const draw = () =>
      random() < gaps ? NaN : pick(random, [0, -0, Infinity, -Infinity, below(random, 9)]);
    const rows = rowsOf(times(pick(random, [10, 100, 1500]), draw));
    for (const order of [{}, { missing: 'first' }]) {
      const expected = rows.toSorted((a, b) => compare(a.key, b.key, order, name === 'topBy'));
      for (const count of [1, 5, 40]) {
        const page = expected.slice(0, count);
        expectSame(Collection.init(rows)[name](count, 'key', order).toArray(), page);
        const numbers = Collection.init(Float64Array.from(rows, keyOf));
        expectSame(numbers[name](count, (x) => x, order).toArray(), page.map(keyOf));
      }
    }
  });
});
