// A list of paths must give what the callback that builds the same array key gives.
import {
  AsyncSequence,
  Collection,
  compareBy,
  compareByDescending,
  Sequence,
  timeBucket,
} from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';
import { expectMatch } from '../support/match.mjs';
import { equal, groupBy, list, Model, sortedBy } from '../support/model.mjs';
import { column, pick, times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';
import { runs, seed, timeout } from '../support/runs.mjs';

const READERS = { a: (row) => row.a, b: (row) => row.b, 'in.c': (row) => row.in?.c };
const LISTS = [[], ['a'], ['a', 'b'], ['b', 'in.c', 'a'], ['b', 'b']];
const ORDERS = [undefined, undefined, { missing: 'first' }, { natural: true, ignoreCase: true }];

function drawRows(random, size) {
  const few = () => {
    const values = column(random, pick(random, [2, 5, 1 + (size >> 2)]), 'orderable');
    return times(size, () => pick(random, values));
  };
  const [a, b, c] = [few(), few(), few()];
  return times(size, (id) =>
    Object.freeze({ id, a: a[id], b: b[id], in: id % 7 ? { c: c[id] } : null }),
  );
}

async function forEachList(title, check) {
  const random = seededRandom(`${seed} ${title}`);
  for (const size of times(runs, () => [0, 1, 32, 33, 150]).flat()) {
    for (const paths of LISTS) {
      const callback = (row) => paths.map((path) => READERS[path](row));
      await check(drawRows(random, size), Object.freeze(paths), callback, pick(random, ORDERS));
    }
  }
}

/** A result in a form that `expectMatch` can expect. */
function modelOf(result) {
  if (!(result instanceof Collection)) return result;
  return new Model(!result.isPacked(), result.map((value, key) => [modelOf(value), key]).toArray());
}

const settled = async (result) =>
  result instanceof Sequence || result instanceof AsyncSequence
    ? Collection.init(await result.toArray())
    : result;

const each = (names, make) =>
  Object.fromEntries(names.split(' ').map((name) => [name, make(name)]));
const some = (rows) => rows.filter((row) => row.id % 29 === 3);
const idsOf = (left, right) => [left?.id, right?.id];
const empty = () => Collection.fromPairs([]);

const ANYWHERE = {
  ...each(
    'groupBy associateBy mapKeys distinctBy duplicates chunkedBy',
    (name) => (c, key) => c[name](key),
  ),
  ...each(
    'sortedBy sortedByDescending minBy maxBy',
    (name) =>
      (c, key, { order }) =>
        c[name](key, order),
  ),
  ...each(
    'topBy bottomBy',
    (name) =>
      (c, key, { order }) =>
        c[name](4, key, order),
  ),
  ...each(
    'innerJoin leftJoin fullJoin',
    (name) =>
      (c, key, { rows, callback }) =>
        c[name](some(rows), key, rows.length % 2 ? key : callback, idsOf),
  ),
  ...each(
    'minusBy intersectBy',
    (name) =>
      (c, key, { rows, callback }) =>
        c[name](some(rows), rows.length % 2 ? key : callback, key),
  ),
  ...each('associateByTo groupByTo', (name) => (c, key) => c[name](empty(), key, 'id')),
  groupingBy: (c, key) => c.groupingBy(key).eachSum('id'),
  eachMax: (c, key, { order }) => c.groupingBy('a').eachMax(key, order),
  compareBy: (c, key, { order }) => c.sortedWith(compareBy(key, order).thenByDescending('id')),
  thenBy: (c, key, { order }) => c.sortedWith(compareByDescending('b').thenBy(key, order)),
  whereAny: (c, key) => c.whereAny([key, 'contains', 1], { id: 0 }),
  maxWith: (c, key, { order }) => c.maxWith(compareByDescending(key, order)),
  aggregate: (c, key, { order }) =>
    c.groupingBy(key).aggregate((of) => ({ rows: of.toArray('id'), top: of.topBy(2, key, order) })),
  measures: (c, key, { order }) =>
    c.aggregate((of) => ({ n: of.countDistinct(key), min: of.min(key, order), by: of.maxBy(key) })),
};
const EAGER = {
  over: (c, key) => c.over({ partitionBy: key, orderBy: key }, (of) => ({ max: of.max(key) })),
  ...each(
    'sortBy sortByDescending',
    (name) =>
      (c, key, { order }) =>
        c[name](key, order),
  ),
  ...each(
    'sortedBy sortedByDescending groupBy distinctBy',
    (name) => (c, key) => c.inBackground()[name](key),
  ),
  binarySearchBy: (c, key, { rows, callback }) =>
    some(rows).map((row) => c.sortedBy(callback).binarySearchBy(callback(row), key)),
};
const SOURCES = {
  list: (rows) => Collection.init(rows),
  keyed: (rows) => Collection.fromPairs(rows.map((row) => [`#${row.id}`, row])),
  Sequence: (rows) => Sequence.from(rows),
  AsyncSequence: (rows) => AsyncSequence.from(rows),
};

describe.each([
  ['eager and lazy', ANYWHERE, Object.keys(SOURCES)],
  ['in place or in the background', EAGER, ['list', 'keyed']],
])('%s', (_, calls, sources) => {
  test.each(Object.keys(calls))('%s takes a list of paths', { timeout }, (name) =>
    forEachList(name, async (rows, paths, callback, order) => {
      for (const source of sources) {
        const run = (key) =>
          settled(calls[name](SOURCES[source](rows), key, { rows, callback, order }));
        expectMatch(await run(paths), modelOf(await run(callback)), `${source} by [${paths}]`);
      }
    }),
  );
});

test('groups, sorts and where follow the model', { timeout }, () =>
  forEachList('model', async (rows, paths, callback, order) => {
    const real = Collection.init(rows);
    expectMatch(real.groupBy(paths), groupBy(list(rows), callback));
    expectMatch(real.sortedByDescending(paths, order), list(sortedBy(rows, callback, order, true)));
    const key = callback(rows.at(-1) ?? {});
    const passing = rows.filter((row) => equal(callback(row), key));
    for (const make of [SOURCES.list, SOURCES.Sequence, SOURCES.AsyncSequence]) {
      expectMatch(await make(rows).where(paths, '=', key).toArray(), passing);
      expectMatch(await make(rows).where(paths, 'in', [key]).toArray(), passing);
    }
  }),
);

test('thousands of array keys stay apart', () => {
  const rows = times(20_000, (id) => Object.freeze({ a: id % 101, b: `b${id % 97}` }));
  expectMatch(
    Collection.init(rows).groupBy(['a', 'b']),
    groupBy(list(rows), (r) => [r.a, r.b]),
  );
});

test('the list is read once, so a later change to it has no effect', () => {
  const paths = ['a'];
  const lazy = Sequence.from([
    { a: 1, b: 1 },
    { a: 1, b: 2 },
  ]).distinctBy(paths);
  paths.push('b');
  expect(lazy.count()).toBe(1);
});

test.each(['groupBy', 'sortedBy', 'distinctBy', 'groupingBy'])(
  '%s takes only paths in a list',
  (name) => {
    for (const item of [1, null, undefined, ['a'], (row) => row])
      expectError(
        () => Collection.of()[name](['a', item]),
        TypeError,
        'INVALID_TYPE',
        `${name}: each of selector`,
      );
  },
);

test('a function in a list of paths points to a callback that returns an array', () => {
  expect(() => Collection.of().groupingBy(['a', timeBucket('at', 'day')])).toThrow(
    /received \[Function\]\. .* one callback that returns an array/,
  );
});
