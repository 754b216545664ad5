import { Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { keyOf, Refusal, sortedBy, spread } from '../../support/model.mjs';
import { KERNEL, method, SELECTS } from '../../support/property.mjs';
import { reorders } from '../../support/reorderings.mjs';
import { refusesCalls } from '../../support/tables.mjs';

for (const [copying, inPlace] of [
  ['sorted', 'sort'],
  ['sortedDescending', 'sortDescending'],
  ['sortedBy', 'sortBy'],
  ['sortedByDescending', 'sortByDescending'],
  ['sortedWith', 'sortWith'],
  ['reversed', 'reverse'],
]) {
  reorders(copying, inPlace);
}

for (const [name, descending] of [
  ['topBy', true],
  ['bottomBy', false],
]) {
  method(
    name,
    (draw) => [
      // Mostly a small share of the elements, which is selected rather than sorted.
      draw.pick(draw.count(), 1, draw.below(10), draw.below(1 + (draw.size >> 3))),
      draw.selector('orderable'),
      ...draw.orderArguments(),
    ],
    (m, count, selector, order) =>
      m.like(sortedBy(m.items, spread(selector), order, descending).slice(0, count)),
    { ...KERNEL, ...SELECTS },
  );
}

const isOrderable = (key) =>
  Array.isArray(key)
    ? key.every(isOrderable)
    : key instanceof Date || (Object(key) !== key && typeof key !== 'symbol');

method(
  'sortedByKey',
  (draw) => draw.orderArguments(),
  (m, order) => {
    if (!m.keys.every(isOrderable)) throw new Refusal('UNORDERABLE');
    return m.like(sortedBy(m.items, keyOf, order, false));
  },
);

const same = (value) => value;

test('a selection names a key that has no order', () => {
  const keys = Collection.generate(100, (i) => (i === 77 ? {} : `k${i}`));
  expectError(() => keys.topBy(1, same), TypeError, 'UNORDERABLE', /position 77/);
});

test('a lazy topBy is right when every element beats those before it', () => {
  const text = (n) => String(n).padStart(6, '0');
  for (const key of [same, text])
    expect(Sequence.range(0, 50_000).topBy(3, key).toArray()).toEqual([49_999, 49_998, 49_997]);
});

refusesCalls([
  ['OUT_OF_RANGE', /^topBy: count/, (c) => c.topBy(-1, same)],
  ['INVALID_TYPE', /^bottomBy: selector/, (c) => c.bottomBy(1)],
]);

test.each([256, 257, 1024, 1025, 1280, 4097, 16_385])(
  'sortedWith is stable across the blocks of %i rows',
  (size) => {
    const rows = Array.from({ length: size }, (_, id) => ({ id, rank: (id * 7919) % 101 }));
    const byRank = (a, b) => a.rank - b.rank;
    expect(Collection.init(rows).sortedWith(byRank).toArray()).toEqual(rows.toSorted(byRank));
  },
);
