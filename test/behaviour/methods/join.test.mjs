import { AsyncSequence, Collection } from 'kollect';
import { expect, test } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import { expectError } from '../../support/expect.mjs';
import { fingerprint, groups, isMissing, list, spread } from '../../support/model.mjs';
import { twin } from '../../support/pools.mjs';
import { KERNEL, method } from '../../support/property.mjs';
import { refusesCalls } from '../../support/tables.mjs';

const pairOf = (left, right) => [left, right];
const transforms = (draw) => draw.optional(draw.callback((left, right) => [right, left]));

/** Rows for the right side, which have some of `keys`, each at most three times. */
function rightSide(draw, keys) {
  const share = draw.pick(0.3, 1);
  const rows = groups(keys, (key) => key)
    .filter(() => draw.random() < share)
    .flatMap(([key]) => Array.from({ length: draw.pick(1, 1, 1, 3) }, () => ({ key: twin(key) })))
    .sort(() => draw.random() - 0.5);
  if (draw.random() < 0.3) rows.push({ key: draw.value() });
  return draw.iterable(rows);
}

for (const name of ['innerJoin', 'leftJoin']) {
  method(
    name,
    (draw) => {
      const keys = draw.column();
      const rightKey = draw.pick(new Both('key', (row) => row.key), (row) => row.key);
      return [
        rightSide(draw, keys),
        draw.callback(draw.lookup(keys)),
        rightKey,
        ...transforms(draw),
      ];
    },
    (m, other, leftKey, rightKey, transform = pairOf) => {
      const keys = m.items.map(spread(leftKey));
      const rights = new Map(
        groups(other.values, rightKey).map(([k, rows]) => [fingerprint(k), rows]),
      );
      const unmatched = name === 'leftJoin' ? [undefined] : [];
      const matches = (key) => (isMissing(key) ? undefined : rights.get(fingerprint(key)));
      return list(
        m.values.flatMap((left, i) =>
          (matches(keys[i]) ?? unmatched).map((right) => transform(left, right)),
        ),
      );
    },
    KERNEL,
  );
}

method(
  'crossJoin',
  (draw) => [draw.size < 40 ? draw.other() : draw.collection(2), ...transforms(draw)],
  (m, other, transform = pairOf) =>
    list(m.values.flatMap((left) => other.values.map((right) => transform(left, right)))),
);

const same = (value) => value;

test('a join past the size limit is refused before any pair is built', () => {
  const side = Collection.generate(10_001, () => 1);
  const never = () => expect.unreachable();
  for (const join of [
    () => side.innerJoin(side, same, same, never),
    () => side.leftJoin(side, same, same, never),
    () => side.fullJoin(side, same, same, never),
    () => side.crossJoin(side, never),
  ])
    expectError(join, RangeError, 'TOO_LARGE', /Join: .*received 100020001/);
});

test('many missing keys on both sides make no pairs', () => {
  const side = Collection.generate(20_000, (i) => [null, undefined, NaN, new Date(NaN)][i % 4]);
  expect(side.innerJoin(side, same, same).size).toBe(0);
});

test('the right selector gets the keys of a keyed side', async () => {
  const byKey = (_, key) => key;
  const ids = Collection.of('b', 'z');
  for (const other of [{ b: 2 }, new Map([['b', 2]]), Collection.init({ a: 1, b: 2 })]) {
    for (const left of [ids, ids.asSequence(), AsyncSequence.from(ids)])
      expect(await left.innerJoin(other, same, byKey).toArray()).toEqual([['b', 2]]);
  }
});

test('a lazy join closes both sides on an early exit', async () => {
  const closed = [];
  async function* source(name, count) {
    try {
      for (let i = 0; i < count; i++) yield i;
    } finally {
      closed.push(name);
    }
  }
  const pairs = AsyncSequence.from(source('left', Infinity)).innerJoin(
    source('right', 3),
    same,
    same,
  );
  expect(await pairs.first()).toEqual([0, 0]);
  expect(closed).toEqual(['right', 'left']);
});

refusesCalls([
  ['INVALID_TYPE', /^innerJoin: other/, (c) => c.innerJoin(7, same, same)],
  ['INVALID_TYPE', /^leftJoin: rightSelector/, (c) => c.leftJoin([], same)],
  ['INVALID_TYPE', /^crossJoin: transform/, (c) => c.crossJoin([], 'x')],
]);
