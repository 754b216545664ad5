// A collection shows its elements and nothing else.
import { deepStrictEqual, notDeepStrictEqual } from 'node:assert';
import { Console } from 'node:console';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { instanceToPlain } from 'class-transformer';
import { expect as jestExpect } from 'expect';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import lodash from 'lodash';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { costTests } from '../support/cost.mjs';
import { thrownBy } from '../support/expect.mjs';
import { expectMatch } from '../support/match.mjs';
import { keyed, list } from '../support/model.mjs';
import { times } from '../support/pools.mjs';
import { root, run } from '../support/process.mjs';
import { seededRandom } from '../support/random.mjs';
import { build, storageNames } from '../support/storages.mjs';

const cost = costTests();
const EVERYTHING = { showHidden: true, customInspect: false, depth: null, maxArrayLength: null };

/** Every string that own properties and symbols lead to, through getters too. */
function reachable(start) {
  const found = new Set([start]);
  for (const value of found) {
    if (Object(value) !== value) continue;
    if (value instanceof Map || value instanceof Set) for (const item of value) found.add(item);
    for (const name of Reflect.ownKeys(value)) found.add(name).add(value[name]);
  }
  return [...found].filter((value) => typeof value === 'string').join();
}

function printed(value) {
  let text = '';
  const write = (chunk, _, done) => ((text += chunk), done());
  new Console(new Writable({ write })).dir(value, EVERYTHING);
  return text;
}

function clonedOrRefused(value) {
  try {
    return structuredClone(value);
  } catch (error) {
    if (error.name !== 'DataCloneError') throw error;
    return error.message;
  }
}

const OBSERVERS = {
  'a reflective walk': reachable,
  instanceToPlain: (value) => reachable(instanceToPlain(value)),
  structuredClone: (value) => reachable(clonedOrRefused(value)),
  cloneDeep: (value) => reachable(lodash.cloneDeep(value)),
  spread: (value) => reachable({ ...value }),
  'JSON.stringify': (value) => JSON.stringify(value),
  'console.dir': printed,
  inspect: (value) => inspect(value, { ...EVERYTHING, getters: true, showProxy: true }),
};

const leaksOf = (value) =>
  Object.keys(OBSERVERS).filter((name) => OBSERVERS[name](value).includes('secret'));

/** `size` rows, of which `count` from the middle are mine. The others have `tenants` tenants. */
const table = (size, count, tenants = size) =>
  Collection.from(
    times(size, (i) => ({
      tenant: i >= size / 2 && i < size / 2 + count ? 'mine' : `secret ${i % tenants}`,
    })),
  );
const isMine = (row) => row?.tenant === 'mine';
const mineOf = (groups) => groups.get('mine');
const lastOnly = (rows) => (rows.removeFirst(), rows);

test('the observers find what is within reach', () => {
  expect(leaksOf({ rows: [{ tenant: 'secret' }] })).toEqual(Object.keys(OBSERVERS));
});

describe.each([
  ['a group among few', 1, () => mineOf(table(16_384, 1, 3).groupBy('tenant'))],
  ['a short group among many', 1, () => mineOf(table(16_384, 1).groupBy('tenant'))],
  ['a long group', 16_000, () => mineOf(table(32_000, 16_000, 3).groupBy('tenant'))],
  [
    'a short background group',
    1,
    () => table(16_384, 1).inBackground().groupBy('tenant').then(mineOf),
  ],
  [
    'a long background group',
    33_000,
    () => table(66_000, 33_000, 3).inBackground().groupBy('tenant').then(mineOf),
  ],
  ['a slice', 300, () => table(1000, 300).slice(500, 800)],
  [
    'a slice of a long result',
    2,
    () =>
      table(20_000, 2)
        .map((row) => row)
        .slice(10_000, 10_002),
  ],
  ['a chunk', 2, () => table(1000, 2).chunked(2).get(250)],
  ['a filtered list', 2, () => table(1000, 2).filter(isMine)],
  ['a list after a removal', 1, () => lastOnly(table(2, 1))],
  ['a keyed collection after a removal', 1, () => lastOnly(table(2, 1).associateBy('tenant'))],
])('%s', (_, size, make) => {
  test('shows its own rows and no others', async () => {
    const mine = await make();
    expect(leaksOf(mine)).toEqual([]);
    expect([mine.size, mine.all(isMine)]).toEqual([size, true]);
  });
});

test.each([
  ['asSequence()', (mine) => mine.asSequence().map('tenant')],
  ['an AsyncSequence', (mine) => AsyncSequence.from(mine)],
  ['groupingBy()', (mine) => mine.groupingBy('tenant')],
  ['a lazy grouping', (mine) => mine.asSequence().groupingBy('tenant')],
  ['an iterator', (mine) => mine[Symbol.iterator]()],
  ['entries()', (mine) => mine.entries()],
  ['listIterator()', (mine) => mine.listIterator()],
  ['inBackground()', (mine) => mine.inBackground()],
  ['asIndexable()', (mine) => mine.asIndexable()],
])('%s of a group shows no other group', (_, open) => {
  expect(leaksOf(open(mineOf(table(16_384, 1).groupBy('tenant'))))).toEqual([]);
});

test.each([
  ['a sequence', (rows) => rows],
  ['its grouping', (rows) => rows.groupingBy('tenant')],
  ['its iterator', (rows) => rows[Symbol.iterator]()],
  ['its entries()', (rows) => rows.entries()],
  ['an AsyncSequence of it', (rows) => AsyncSequence.from(rows)],
])('%s shows no row that a filter leaves out', (_, open) => {
  expect(leaksOf(open(table(10, 1).asSequence().filter(isMine)))).toEqual([]);
});

// instanceToPlain calls each function that it finds in a property.
test.each([
  ['a sequence', (fn) => Sequence.from([1]).filter(fn)],
  ['the source of a sequence', (fn) => Sequence.from(fn)],
  ['a grouping', (fn) => Collection.of(1).groupingBy(fn)],
  ['a lazy grouping', (fn) => Sequence.from([1]).groupingBy(fn)],
])('no observer runs the function of %s', (_, make) => {
  let calls = 0;
  const leaks = leaksOf(make(() => (calls++, ['secret'])));
  expect([calls, leaks]).toEqual([0, []]);
});

describe.each([
  ['assert', deepStrictEqual, notDeepStrictEqual],
  ['vitest', (a, b) => expect(a).toEqual(b), (a, b) => expect(a).not.toEqual(b)],
  ['Jest', (a, b) => jestExpect(a).toEqual(b), (a, b) => jestExpect(a).not.toEqual(b)],
])('under %s', (_, expectEqual, expectUnequal) => {
  test.each(storageNames)('%s equals a fresh collection of its elements', (storage) => {
    for (const size of [0, 2, 300]) {
      const { real, model } = build(storage, seededRandom(size), size, 'strings');
      const fresh = model.isKeyed
        ? Collection.fromPairs(model.pairs)
        : Collection.from(model.values);
      expectEqual(real, fresh);
      real.get(model.keys[0]);
      expectEqual({ data: fresh }, { data: real });
    }
  });

  test('neither ownership, element type nor a check tells lists apart', () => {
    const checked = Collection.of(1, 2).validated(Number.isInteger);
    for (const other of [Collection.init([1, 2]), Collection.init(Int8Array.of(1, 2)), checked])
      expectEqual(other, Collection.of(1, 2));
  });

  test.each([
    ['values', [1, 2], [1, 3]],
    ['nested values', [{ a: 1 }], [{ a: 2 }]],
    ['sizes', [1], [1, undefined]],
    ['orders', [1, 2], [2, 1]],
    ['keys', { a: 1 }, { b: 1 }],
    ['values under one key', { a: 1 }, { a: 2 }],
    ['kinds', ['a'], new Map([[0, 'a']])],
    ['kinds, with no elements', [], {}],
  ])('other %s are unequal', (_, a, b) => {
    expectUnequal(Collection.from(a), Collection.from(b));
    expectUnequal(Collection.from(b), Collection.from(a));
  });
});

test('a failed comparison shows the values that differ', () => {
  const [a, b] = [Collection.of('left'), Collection.of('right')];
  for (const compare of [() => deepStrictEqual(a, b), () => jestExpect(a).toEqual(b)])
    expect(thrownBy(compare).message).toSatisfy((text) => /left/.test(text) && /right/.test(text));
});

test('a comparison with an array shows the values too', () => {
  expect(thrownBy(() => deepStrictEqual(Collection.of('left'), [0])).message).toMatch(/left/);
});

test('structuredClone throws an error that points to toPlain', () => {
  for (const c of [Collection.of(1), Collection.init([1]), Collection.init({ a: 1 })])
    expect(thrownBy(() => structuredClone({ c })).message).toMatch(/toPlain\(\)/);
});

test('the custom inspect needs no third argument, which vitest 3 leaves out', () => {
  const show = (value) => value[inspect.custom](2, { depth: 2 });
  expect(show(Collection.of(1, 2))).toBe('Collection(2) [ 1, 2 ]');
  expect(show(Collection.init({ a: 1 }))).toBe("Collection(1) { 'a' => 1 }");
});

test('a one-row group of 500,000 rows keeps few of the others alive', () => {
  const script = `
    const { Collection } = require('kollect');
    const keep = async (grouped) => {
      const rows = Array.from({ length: 500_000 }, (_, id) => ({ id }));
      const refs = rows.filter(({ id }) => id % 100 === 0).map((row) => new WeakRef(row));
      return [refs, (await grouped(Collection.from(rows))).get(250_000)];
    };
    (async () => {
      const results = [];
      for (const grouped of [(c) => c.groupBy('id'), (c) => c.inBackground().groupBy('id')]) {
        const [refs, group] = await keep(grouped);
        await new Promise((resolve) => setTimeout(() => setImmediate(resolve)));
        gc();
        results.push([refs.filter((ref) => ref.deref()).length, group.toArray()]);
      }
      console.log(JSON.stringify(results));
    })();`;
  const env = { KOLLECT_ENGINE: process.env.KOLLECT_ENGINE };
  const results = JSON.parse(run(process.execPath, ['--expose-gc', '-e', script], { env }));
  const few = expect.toSatisfy((alive) => alive >= 1 && alive <= 10);
  expect(results).toEqual(times(2, () => [few, [{ id: 250_000 }]]));
});

cost(
  'dispose() of a long result of map',
  'constant',
  ({ Collection, size }) => {
    const mapped = Collection.range(0, size).map((n) => n + 1);
    return () => (mapped.dispose(), mapped.size);
  },
  () => 0,
  { size: 20_000 },
);

describe('a collection from a second copy of the package', () => {
  let folder, Other;
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), 'kollect-copy-'));
    for (const path of ['dist', 'package.json'])
      cpSync(join(root, path), join(folder, path), { recursive: true });
    // The copy has no addon.
    const engine = process.env.KOLLECT_ENGINE;
    process.env.KOLLECT_ENGINE = 'js';
    try {
      Other = createRequire(import.meta.url)(folder).Collection;
      Other.of(1).sum();
    } finally {
      process.env.KOLLECT_ENGINE = engine;
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  test('keeps its keys, or stays a list', () => {
    expect(Other).not.toBe(Collection);
    for (const name of ['init', 'from']) {
      expectMatch(Collection[name](Other.init({ a: 1 })), keyed([['a', 1]]));
      expectMatch(Collection[name](Other.of(1)), list([1]));
    }
  });

  test('is an argument', () => {
    const [mine, theirs] = [Collection.init({ a: 1, b: 2 }), Other.init({ b: 2, c: 3 })];
    expect(mine.plus(theirs).toObject()).toEqual({ a: 1, b: 2, c: 3 });
    expect(mine.minus(theirs).toObject()).toEqual({ a: 1 });
    expect(mine.intersectKeys(theirs).toObject()).toEqual({ b: 2 });
    expect(mine.copyOf().putAll(theirs).toObject()).toEqual({ a: 1, b: 2, c: 3 });
    expect([mine.equals(theirs), mine.equals(Other.init({ a: 1, b: 2 }))]).toEqual([false, true]);
    expect(Collection.of(theirs).flatten().toArray()).toEqual([2, 3]);
  });

  test.each([
    ['toCollection', (from, into) => from.toCollection(into), { z: 0, 0: 'a' }],
    ['filterTo', (from, into) => from.filterTo(into, () => true), { z: 0, 0: 'a' }],
    ['associateByTo', (from, into) => from.associateByTo(into, (x) => x), { z: 0, a: 'a' }],
    ['groupByTo', (from, into) => from.groupByTo(into, (x) => x), { z: 0, a: ['a'] }],
  ])('is a destination of %s', (_, write, expected) => {
    for (const from of [Collection.of('a'), Collection.of('a').asSequence()]) {
      const into = Other.init({ z: 0 });
      expect(write(from, into)).toBe(into);
      expect(JSON.parse(JSON.stringify(into))).toEqual(expected);
    }
  });
});

function deepProxy(target) {
  const get = (...args) => {
    const value = Reflect.get(...args);
    return typeof value === 'object' && value !== null ? deepProxy(value) : value;
  };
  return new Proxy(target, { get });
}

describe.each([
  ['a list', list([2, 1]), () => Collection.of(2, 1)],
  [
    'a keyed collection',
    keyed(Object.entries({ a: 2, b: 1 })),
    () => Collection.init({ a: 2, b: 1 }),
  ],
  [
    'a short group',
    list([2, 1]),
    () =>
      Collection.range(0, 10_000)
        .groupBy(
          (n) => n >> 1,
          (n) => 2 - (n % 2),
        )
        .get(7),
  ],
])('%s', (_, model, make) => {
  test.each([
    ['in a Proxy', (c) => new Proxy(c, {})],
    ['in a Proxy that wraps what it reads', deepProxy],
    ['cloned shallowly', lodash.clone],
    [
      'cloned by its descriptors',
      (c) => Object.create(Object.getPrototypeOf(c), Object.getOwnPropertyDescriptors(c)),
    ],
    ['cloned deeply', lodash.cloneDeep],
  ])('works when %s', (_, change) => {
    const changed = change(make());
    deepStrictEqual(changed, make());
    expectMatch(changed, model);
    expect([changed.sum(), [...changed.sorted()]]).toEqual([3, [1, 2]]);
    expect(changed.set(model.keys[0], 5).toArray()).toEqual([5, 1]);
  });

  test('takes writes through a Proxy, and none through a deep clone', () => {
    const original = make();
    lodash.cloneDeep(original).clear();
    expectMatch(original, model);
    new Proxy(original, {}).set(model.keys[0], 5);
    expect(original.toArray()).toEqual([5, 1]);
  });
});
