import { gzipSync } from 'node:zlib';
import { Collection, compareBy, compareByDescending, compareByFields } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, expectSame } from '../../support/expect.mjs';
import { compare } from '../../support/model.mjs';
import { below, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';

const from =
  (...choices) =>
  (random) =>
    pick(random, choices);
const POOLS = {
  few: (random) => below(random, 3),
  many: (random) => below(random, 1000) / 8,
  edges: from(NaN, -0, 0, Infinity, -Infinity, 5e-324, 1e21, 0.1 + 0.2, null, undefined),
  gaps: (random) => (random() < 0.3 ? null : below(random, 40)),
  text: from(
    'a',
    'A',
    'ä',
    'z',
    'a9',
    'a09',
    'a10',
    '',
    '\ud800',
    '\udc00',
    '😀',
    '"\\',
    'n1',
    null,
  ),
  dates: (random) =>
    pick(random, [null, new Date(NaN), new Date(-8.64e15), new Date(below(random, 30))]),
  bigints: from(1n, 1, -1n, 2n ** 53n + 1n, 2 ** 53, 2n ** 70n),
  booleans: from(true, false, undefined),
  arrays: (random) =>
    times(below(random, 3), () => pick(random, [1, 'a', 'A', null, [2n], new Date(1)])),
  mixed: (random) => pick(random, Object.values(POOLS))(random),
};
const ORDERS = [
  {},
  {},
  { missing: 'first' },
  { natural: true },
  { ignoreCase: true },
  { locale: 'sv' },
  { locale: 'en', natural: true, ignoreCase: true, missing: 'first' },
];
const FORMS = [
  (rows) => Collection.init(rows),
  (rows) => Collection.from(rows).associateBy('id'),
  (rows) => Collection.from(rows).indexedOn('a', 'b', 'id'),
  (rows) => Collection.from(rows).associateBy('id').indexedOn('a', 'id'),
];

/** A random comparator, and a function that compares rows in the same way. */
function orderFrom(random) {
  const levels = times(1 + below(random, 3), () => {
    const by = pick(random, ['a', 'a', 'b', ['a', 'b'], (row) => row.b]);
    const keyOf =
      typeof by === 'function' ? by : (row) => (Array.isArray(by) ? [row.a, row.b] : row[by]);
    return { by, keyOf, order: pick(random, ORDERS), isDown: random() < 0.5 };
  });
  const [first, ...rest] = levels;
  return [
    rest.reduce(
      (before, { by, order, isDown }) => before[isDown ? 'thenByDescending' : 'thenBy'](by, order),
      (first.isDown ? compareByDescending : compareBy)(first.by, first.order),
    ),
    (x, y) =>
      levels.reduce(
        (sign, { keyOf, order, isDown }) => sign || compare(keyOf(x), keyOf(y), order, isDown),
        0,
      ),
  ];
}

function rowMaker(random) {
  const [a, b] = times(2, () => pick(random, Object.values(POOLS)));
  let id = 0;
  return () => ({ id: id++, a: a(random), b: b(random) });
}

test('the pages add up to the sorted rows', { timeout }, () => {
  for (let run = 0; run < 60 * runs; run++) {
    const random = seededRandom(`${seed} ${run}`);
    const rows = times(pick(random, [0, 1, 6, 30, 30, 150]), rowMaker(random));
    const [comparator, compareRows] = orderFrom(random);
    const expected = rows.toSorted(compareRows);
    // A cursor goes from one collection to another.
    const sources = FORMS.map((make) => make(rows));
    let [at, after] = [0, pick(random, [undefined, null, ''])];
    do {
      const size = pick(random, [1, 2, 3, 10, 40]);
      const { items, next } = pick(random, sources).page(comparator, { size, after });
      expect(items.map('id').toArray(), `run ${run}`).toEqual(
        expected.slice(at, (at += size)).map(({ id }) => id),
      );
      if (at < rows.length) expect(next).toMatch(/^[\w-]+$/);
      else expect(next).toBe(undefined);
      after = next;
    } while (after);
  }
});

test('writes between pages make no other row repeat or go missing', { timeout }, () => {
  for (let run = 0; run < 16 * runs; run++) {
    const random = seededRandom(`${seed} ${run}`);
    const row = rowMaker(random);
    const rows = times(80, row);
    const [comparator, compareRows] = orderFrom(random);
    const source = FORMS[run % 2 ? 1 : 3](rows);
    const [seen, unchanged] = [[], new Set(rows)];
    let after;
    do {
      const { items, next } = source.page(comparator.thenBy('id'), { size: 7, after });
      seen.push(...items);
      const [gone, replaced, added] = [
        pick(random, [items.last(), ...times(2, () => pick(random, rows))]),
        pick(random, rows),
        row(),
      ];
      source.remove(gone.id);
      source.set(replaced.id, { ...row(), id: replaced.id }).putFirst(added.id, added);
      for (const one of [gone, replaced]) unchanged.delete(one);
      after = next;
    } while (after);
    expectSame(
      seen.filter((one) => unchanged.has(one)),
      [...unchanged].sort(compareRows),
    );
  }
});

test('a page keeps the keys, and calls each selector once for each element', () => {
  const entries = times(50, (i) => [`k${i}`, (i * 7) % 50]);
  const scores = Collection.fromPairs(entries);
  const calls = [[], []];
  const [tens, units] = [(n) => Math.floor(n / 10), (n) => n % 10].map(
    (keyOf, i) => (n, key) => (calls[i].push([key, n]), keyOf(n)),
  );
  const order = compareBy(tens).thenByDescending(units);
  const { items } = scores.page(order, { size: 2, after: scores.page(order, { size: 2 }).next });
  expect([...items.entries()]).toEqual([
    ['k1', 7],
    ['k8', 6],
  ]);
  expect(calls).toEqual(times(2, () => [...entries, ...entries]));
});

test('compareByFields pages as compareBy does', () => {
  const rows = Collection.generate(9, (id) => ({ id, a: id % 3 }));
  const { next } = rows.page(compareByDescending('a').thenBy('id'), { size: 2 });
  const { items } = rows.page(compareByFields('-a,id', ['a', 'id']), { size: 3, after: next });
  expect(items.map('id').toArray()).toEqual([8, 1, 4]);
});

test('bad arguments are refused', () => {
  const [rows, order] = [Collection.of({ a: 1 }), compareBy('a')];
  for (const comparator of [undefined, null, 'a', (x, y) => x.a - y.a])
    expectError(
      () => rows.page(comparator, { size: 1 }),
      TypeError,
      'INVALID_TYPE',
      /^page: comparator/,
    );
  for (const options of [
    undefined,
    null,
    5,
    {},
    { size: '5' },
    { size: 1, after: 5 },
    { size: 1, after: ['1'] },
  ])
    expectError(() => rows.page(order, options), TypeError, 'INVALID_TYPE', /^page: options/);
  for (const size of [0, -1, 1.5, NaN])
    expectError(
      () => rows.page(order, { size }),
      RangeError,
      'OUT_OF_RANGE',
      /^page: options.size/,
    );
  expect(() => rows.page(order, { size: 1, cursor: '' })).toThrow(/^page: .*cursor/);
  expectError(
    () => Collection.of({ a: {} }).page(order, { size: 1 }),
    TypeError,
    'UNORDERABLE',
    /^page: /,
  );
  expect(rows.page(order, { size: Number.MAX_SAFE_INTEGER }).items.size).toBe(1);
});

test('a key that cannot be ordered is named by its position, however often an index is asked', () => {
  const rows = times(3000, (id) => ({ id, a: -id, b: id === 2995 ? {} : id }));
  for (const source of FORMS.map((make) => make(rows)))
    for (let turn = 0; turn < 6; turn++)
      expectError(
        () => source.page(compareBy('a').thenBy('b'), { size: 5 }),
        TypeError,
        'UNORDERABLE',
        /position 2995 /,
      );
});

describe('a cursor', () => {
  const KEYS = [
    false,
    -Infinity,
    1.5,
    1.5,
    1.5,
    2n ** 70n,
    new Date(5),
    'é',
    [1, null],
    null,
    null,
  ];
  const rows = KEYS.map((a, id) => ({ id, a }));
  const sources = FORMS.map((make) => make(rows));
  const order = compareBy('a');
  const idsAfter = (after, source = sources[0], by = order) =>
    source.page(by, { size: 20, after }).items.map('id').toArray();
  const isRefused = (after, source, by) =>
    expectError(
      () => idsAfter(after, source, by),
      RangeError,
      'OUT_OF_RANGE',
      /^page: options.after/,
    );

  /** A cursor for `order` with any text in it. A gzip file ends with the CRC-32 and the length. */
  function forged(json) {
    const crc = gzipSync(`[["a",false]]${json}`).subarray(-8, -4).reverse();
    return `1${Buffer.concat([crc, Buffer.from(json)]).toString('base64url')}`;
  }

  // Clients keep cursors, so never change these.
  test.each([
    ['1u5CBs1sxLGZhbHNlXQ', 1],
    ['1ysq_jFsxLCJuLUluZmluaXR5Il0', 2],
    ['127ZeUFsyLDEuNV0', 4],
    ['1rgWSm1sxLCJiMTE4MDU5MTYyMDcxNzQxMTMwMzQyNCJd', 6],
    ['15s4PwVsxLCJkNSJd', 7],
    ['1H1dtXFsxLCJzw6kiXQ', 8],
    ['16KAng1sxLFsxLG51bGxdXQ', 9],
    ['1nv_9x1sxLG51bGxd', 10],
  ])('%s, of version 1, goes on at row %i', (cursor, id) => {
    for (const source of sources)
      expect(idsAfter(cursor, source)).toEqual(rows.slice(id).map((row) => row.id));
  });

  test('of other paths or directions is refused', () => {
    const { next } = sources[0].page(order, { size: 2 });
    for (const by of [
      compareBy('id'),
      compareByDescending('a'),
      order.thenBy('id'),
      compareBy((row) => row.a),
    ])
      isRefused(next, sources[0], by);
  });

  test('that is damaged is refused', { timeout }, () => {
    const random = seededRandom(seed);
    for (let run = 0; run < 200 * runs; run++) {
      const { next } = sources[0].page(order, { size: 1 + below(random, 10) });
      const at = below(random, next.length);
      const put = pick(random, ['', pick(random, [...'AQgw019-_=+/ %\né'])]);
      const damaged =
        next.slice(0, at) + put + pick(random, [next.slice(at), next.slice(at + 1), '']);
      if (damaged !== next && damaged !== '') isRefused(damaged);
    }
  });

  test('that is forged is refused, or gives the end of the order', { timeout }, () => {
    const random = seededRandom(seed);
    const deep = (depth) => '['.repeat(depth) + ']'.repeat(depth);
    const keys = [
      ...'null true 0 -0 2.5 1e999 -1e999 {} {"0":"s","slice":1} {"length":1} [] [[null],"sa"] ["x"] [{}]'.split(
        ' ',
      ),
      ...'|s|sa|x|x1|b|b1|b01|b1.5|b0x1|d|d3|d1.5|dNaN|d9e15|n|n1|nNaN|nInfinity|\\ud800'
        .split('|')
        .map((text) => `"${text}"`),
      ...[deep(999), deep(1001), deep(20_000), `"b${'9'.repeat(5000)}"`],
    ];
    const counts = [
      '1',
      '1',
      '1',
      '2',
      '9007199254740991',
      '0',
      '-1',
      '1.5',
      '1e99',
      '"1"',
      'null',
    ];
    const uniform = [(id) => id, (id) => new Date(id), (id) => `s${id}`].flatMap((keyOf) =>
      FORMS.map((make) => make(times(11, (id) => ({ id, a: id < 9 ? keyOf(id) : null })))),
    );
    const all = times(11, (id) => id);
    let accepted = 0;
    for (let run = 0; run < 300 * runs; run++) {
      const parts = [
        pick(random, counts),
        ...times(pick(random, [0, 1, 1, 1, 1, 2]), () => pick(random, keys)),
      ];
      const json = pick(random, [...Array(8).fill(`[${parts}]`), `[${parts}`, pick(random, keys)]);
      const source = pick(random, [...sources, ...uniform]);
      let ids;
      try {
        ids = idsAfter(forged(json), source);
      } catch {
        isRefused(forged(json), source);
        continue;
      }
      expect(ids, json.slice(0, 80)).toEqual(all.slice(all.length - ids.length));
      accepted++;
    }
    expect(accepted).toBeGreaterThan(10);
  });

  test('has at most 65,536 characters', () => {
    const withKeysOf = (length) =>
      Collection.from(['a', 'b'].map((letter, id) => ({ id, a: letter.repeat(length) })));
    const { next } = withKeysOf(49_140).page(order, { size: 1 });
    expect([next.length, idsAfter(next, withKeysOf(49_140))]).toEqual([65_536, [1]]);
    expectError(
      () => withKeysOf(49_141).page(order, { size: 1 }),
      RangeError,
      'TOO_LARGE',
      /^page: .*65536/,
    );
    isRefused(forged(`[1,"s${'a'.repeat(49_141)}"]`));
  });
});
