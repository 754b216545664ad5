import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { among, distinctBy, keyed, list, spread, valueOf } from '../../support/model.mjs';
import { twin } from '../../support/pools.mjs';
import { KERNEL, method, withOther } from '../../support/property.mjs';
import { refusesArguments } from '../../support/tables.mjs';

const unique = (m) => m.like(distinctBy(m.items, valueOf));

function sharingEntry(other) {
  const has = among(other.items);
  return (value, key) => has([value, key]);
}

const not = (holds) => (value, key) => !holds(value, key);

method('plus', withOther, (m, other) =>
  m.isKeyed ? keyed(m.pairs.concat(other.pairs)) : list(m.values.concat(other.values)),
);
method(
  'minus',
  withOther,
  (m, other) => m.filter(not(m.isKeyed ? sharingEntry(other) : among(other.values))),
  KERNEL,
);
method(
  'intersect',
  withOther,
  (m, other) => (m.isKeyed ? m.filter(sharingEntry(other)) : unique(m).filter(among(other.values))),
  KERNEL,
);
method(
  'intersectKeys',
  (draw) => [draw.keys()],
  (m, keys) => {
    const wanted = among(keys);
    return m.filter((_, key) => wanted(key));
  },
);
method('union', withOther, (m, other) => unique(list(m.values.concat(other.values))), KERNEL);
method('intersectValues', withOther, (m, other) => unique(m).filter(among(other.values)), KERNEL);
method('subtract', withOther, (m, other) => unique(m).filter(not(among(other.values))), KERNEL);

method(
  'minusKeys',
  (draw) => [draw.keys()],
  (m, keys) => {
    const isListed = among(keys);
    return m.filter((_, key) => !isListed(key));
  },
);

/** `other` holds its keys in boxes, and shares some of them with the receiver. */
function withKeysOfOther(draw) {
  const keys = draw.column();
  const share = draw.pick(0, 0.1, 0.5, 1);
  const theirs = [...keys.filter(() => draw.random() < share).map(twin), ...draw.column('any', 3)];
  const boxes = theirs.reverse().map((key) => Object.freeze({ key }));
  return [draw.iterable(boxes), draw.callback(draw.lookup(keys)), 'key'];
}

const keptBy = (choose) => (m, other, selector) => {
  const has = among(other.values.map((box) => box.key));
  const rows = m.items.map((item) => ({ item, key: spread(selector)(item) }));
  return m.like(choose(rows, (row) => has(row.key)).map((row) => row.item));
};

method(
  'minusBy',
  withKeysOfOther,
  keptBy((rows, has) => rows.filter(not(has))),
  KERNEL,
);
method(
  'intersectBy',
  withKeysOfOther,
  keptBy((rows, has) => distinctBy(rows.filter(has), (row) => row.key)),
  KERNEL,
);

test.each([Collection, Sequence, AsyncSequence])(
  'on a $name, one selector serves both sides, and missing keys match',
  async (Type) => {
    const ids = [1, null, 2, NaN, 1, undefined, -0, 2, '1', null];
    const rows = Type.from(ids.map((id, at) => ({ id, at })));
    const other = [{ id: 0 }, { id: null }, { id: NaN }, { id: 1 }];
    expect(await rows.minusBy(other, 'id').map('at').toArray()).toEqual([2, 5, 7, 8]);
    expect(await rows.intersectBy(other, 'id').map('at').toArray()).toEqual([0, 1, 3, 6]);
    const byKey = rows.intersectBy(
      new Map([
        [7, 'a'],
        [2, 'b'],
      ]),
      (_, key) => key,
    );
    expect(await byKey.map('at').toArray()).toEqual([2, 7]);
  },
);

test('an AsyncSequence awaits both selectors', async () => {
  const numbers = AsyncSequence.from([1, 2, 3, 2]);
  const args = [AsyncSequence.from([20, 40]), async (n) => n, async (n) => n / 10];
  expect(await numbers.minusBy(...args).toArray()).toEqual([1, 3]);
  expect(await numbers.intersectBy(...args).toArray()).toEqual([2]);
});

refusesArguments([
  ['minusKeys', [1], 'INVALID_TYPE', /keys must be/],
  ...['minusBy', 'intersectBy'].flatMap((name) => [
    [name, [1, 'id'], 'INVALID_TYPE', /other must be/],
    [name, [[]], 'INVALID_TYPE', /selector must be/],
    [name, [[], 'id', null], 'INVALID_TYPE', /otherSelector must be/],
  ]),
]);
