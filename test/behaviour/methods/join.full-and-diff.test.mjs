import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { distinctBy, equal, isMissing, list } from '../../support/model.mjs';
import { below, pick, times, twin } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';

const MISSING = [null, undefined, NaN, new Date(NaN)];
const KEYS = [
  (i) => i,
  (i) => i / 2 - 1,
  (i) => `key ${i}`,
  (i) => new Date(i),
  (i) => BigInt(i),
  (i) => [i % 3, `${i}`],
  (i) => MISSING[i] ?? (i < 2 ? MISSING[i] : i % 2 ? i : `${i - 1}`),
];
const HOLDERS = [
  (rows) => Collection.init(rows),
  (rows) => Collection.fromPairs(rows.map((row, i) => [`row ${i}`, row])),
  (rows) => Collection.from(rows).indexedOn('k'),
  (rows) => Collection.fromPairs(rows.map((row, i) => [`row ${i}`, row])).indexedOn('k'),
];

/** Two lists of rows `{ k, v }`, whose keys overlap and repeat. */
function drawSides(random, round) {
  const keyAt = pick(random, KEYS);
  const sizes =
    round % 20 === 0 ? [pick(random, [3, 300]), 300] : times(2, () => below(random, 12));
  const spread = 1 + below(random, 2 * sizes[1] + 3);
  return sizes.map((size) =>
    times(size, () => ({ k: twin(keyAt(below(random, spread))), v: [below(random, 2)] })),
  );
}

test('fullJoin agrees with nested loops, eager and lazy', { timeout }, async () => {
  const random = seededRandom(`${seed} fullJoin`);
  const match = (a, b) => !isMissing(a.k) && equal(a.k, b.k);
  for (let round = 0; round < 200 * runs; round++) {
    const [left, right] = drawSides(random, round);
    const pairs = [
      ...left.flatMap((a) => {
        const found = right.filter((b) => match(a, b));
        return (found.length > 0 ? found : [undefined]).map((b) => [a, b]);
      }),
      ...right.filter((b) => !left.some((a) => match(a, b))).map((b) => [undefined, b]),
    ];
    const transform = pick(random, [undefined, (a, b) => [b, a]]);
    const expected = transform ? pairs.map((pair) => transform(...pair)) : pairs;
    const other = pick(random, [...HOLDERS, (rows) => rows, Sequence.from])(right);
    const join = (c, side = other) => c.fullJoin(side, 'k', 'k', transform);
    expectMatch(join(pick(random, HOLDERS)(left)), list(expected));
    expectMatch(join(Sequence.from(left)).toArray(), expected);
    expectMatch(await join(AsyncSequence.from(left)).toArray(), expected);
    const count = below(random, expected.length + 2);
    const streamed = join(AsyncSequence.from(left), AsyncSequence.from(right));
    expectMatch(await streamed.take(count).toArray(), expected.slice(0, count));
  }
});

test('a lazy fullJoin lists the right side after a left side that was cut short', async () => {
  const same = (n) => n;
  for (const Lazy of [Sequence, AsyncSequence]) {
    const join = (left) => left.fullJoin([1, 2], same, same).toArray();
    const left = Lazy.from([1, 2]);
    expect(await join(left.take(0))).toEqual([
      [undefined, 1],
      [undefined, 2],
    ]);
    expect(await join(left.take(1))).toEqual([
      [1, 1],
      [undefined, 2],
    ]);
    expect(await join(left.takeWhile((n) => n > 5))).toEqual([
      [undefined, 1],
      [undefined, 2],
    ]);
  }
});

test('diffBy agrees with a model', { timeout }, () => {
  const random = seededRandom(`${seed} diffBy`);
  for (let round = 0; round < 200 * runs; round++) {
    const [before, after] = drawSides(random, round).map((rows) =>
      distinctBy(rows, (row) => row.k),
    );
    const given = pick(random, [undefined, (a, b) => a.v[0] < b.v[0]]);
    const same = given ?? ((a, b) => a.v[0] === b.v[0]);
    const among = (rows, row) => rows.find(({ k }) => equal(k, row.k));
    const pairs = after.map((row) => [among(before, row), row]).filter(([old]) => old);
    const other = pick(random, [...HOLDERS, (rows) => rows, (rows) => rows.values()])(after);
    const selector = pick(random, ['k', ['k'], (row) => row.k]);
    const diff = pick(random, HOLDERS)(before).diffBy(other, selector, given);
    expectMatch(diff.added, list(after.filter((row) => !among(before, row))));
    expectMatch(diff.removed, list(before.filter((row) => !among(after, row))));
    expectMatch(diff.changed, list(pairs.filter((pair) => !same(...pair))));
    expectMatch(diff.unchanged, list(pairs.filter((pair) => same(...pair)).map(([, row]) => row)));
  }
});

test('diffBy names both positions of a repeated key', { timeout }, () => {
  const random = seededRandom(`${seed} repeats`);
  for (let round = 0; round < 100 * runs; round++) {
    const [keyAt, size] = [pick(random, KEYS), pick(random, [2, 9, 300])];
    const unique = times(size, (i) => ({ k: keyAt(i) }));
    const second = 1 + below(random, size - 1);
    const first = below(random, second);
    const repeated = unique.with(second, { k: keyAt(first) });
    const some = unique.slice(below(random, size + 1));
    const hold = pick(random, HOLDERS);
    for (const [side, before, after] of [
      ['the collection', repeated, some],
      ['other', some, repeated],
    ]) {
      const message = new RegExp(`^diffBy: ${side} has .* positions ${first} and ${second}$`);
      expectError(() => hold(before).diffBy(hold(after), 'k'), RangeError, 'OUT_OF_RANGE', message);
    }
  }
});

test('diffBy calls its selector once per element, and `same` once per pair', () => {
  const [keys, pairs] = [[], []];
  const { changed } = Collection.init({ a: 1, b: 2, c: 3 }).diffBy(
    { d: 4, c: 5, b: 2 },
    (_, key) => (keys.push(key), key),
    (a, b) => pairs.push([a, b]) && a === b,
  );
  expect(keys.sort().join('')).toBe('abbccd');
  expect(pairs).toEqual([
    [3, 5],
    [2, 2],
  ]);
  expect(changed.toArray()).toEqual([[3, 5]]);
});

test('diffBy takes typed arrays, and refuses bad arguments', () => {
  const numbers = Collection.init(Int32Array.of(1, 2));
  const diff = numbers.diffBy(Float64Array.of(2, 0.5), (n) => n);
  expect(JSON.stringify(diff)).toBe('{"added":[0.5],"removed":[1],"changed":[],"unchanged":[2]}');
  expectError(() => numbers.diffBy([]), TypeError, 'INVALID_TYPE', /^diffBy: selector/);
  expectError(() => numbers.diffBy(5, 'k'), TypeError, 'INVALID_TYPE', /^diffBy: other/);
  expectError(() => numbers.diffBy([], 'k', 'v'), TypeError, 'INVALID_TYPE', /^diffBy: same/);
  expect(() =>
    numbers.diffBy(
      [1],
      (n) => n,
      async () => false,
    ),
  ).toThrow(/^diffBy: /);
});
