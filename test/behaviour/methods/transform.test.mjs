import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import {
  associateBy,
  flatMap,
  isPresent,
  keyed,
  list,
  opened,
  spread,
} from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { method, noArguments, SELECTS, withSelector } from '../../support/property.mjs';
import { readsOnlyWhatItNeeds, refusesArguments } from '../../support/tables.mjs';

const { freeze } = Object;

method('map', withSelector, (m, transform) => list(m.items.map(spread(transform))), SELECTS);
method(
  'mapValues',
  withSelector,
  (m, transform) => m.like(m.items.map(([value, key]) => [transform(value, key), key])),
  SELECTS,
);
method('flatMap', withSelector, flatMap, SELECTS);

const inner = Collection.of(1, freeze([2, -0]));
const innerKeyed = Collection.fromPairs([['key', freeze(['value'])]]);
const CONTAINERS = [
  ...[freeze([1, , freeze([2, freeze([3, inner])])]), freeze([]), new Int8Array([4, 5]), 'text'],
  ...[freeze(new Set([6, freeze([7])])), freeze(new Map([[8, 9]])), inner, innerKeyed],
  freeze({ [Symbol.iterator]: () => [10, 11].values() }),
];
const containers = (draw) => times(draw.size, () => draw.pick(...CONTAINERS, null, 0));

method('flatMap', (draw) => [draw.callback(draw.lookup(containers(draw)))], flatMap, {
  title: 'flatMap over every kind of container',
});

function flattened(values, depth) {
  if (depth === 0) return values;
  return values.flatMap((value) => {
    const inside = value instanceof Collection ? [...value] : opened(value);
    return inside ? flattened(inside, depth - 1) : [value];
  });
}

const withDepth = (draw) => draw.optional(draw.pick(0, 1, 2, 3, Infinity));

method('flatten', withDepth, (m, depth = 1) => list(flattened(m.values, depth)));
method(
  'flatten',
  (draw) => [containers(draw), ...withDepth(draw)],
  (_, values, depth = 1) => list(flattened(values, depth)),
  {
    title: 'flatten over every kind of container',
    call: (_, values, ...depth) => Collection.init(values).flatten(...depth),
  },
);

method(
  'padded',
  (draw) => [draw.count() * draw.pick(1, 2), draw.value()],
  (m, size, value) => list([...m.need('list').values, ...times(size - m.size, () => value)]),
);

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

// The first 24 orders move only the last four elements.
method(
  'permutations',
  noArguments,
  (m) => {
    const orders = ordersOf(m.items.slice(-4)).slice(0, m.size > 40 ? 2 : 24);
    return orders.map((tail) => m.like([...m.items.slice(0, -4), ...tail]));
  },
  {
    call: (c) =>
      c
        .permutations()
        .take(c.size > 40 ? 2 : c.size > 4 ? 24 : 99)
        .toArray(),
  },
);

method(
  'mapNotNull',
  (draw) => [draw.selector()],
  (m, transform) => list(m.items.map(spread(transform)).filter(isPresent)),
  SELECTS,
);

method('mapKeys', withSelector, associateBy, SELECTS);
method('flip', noArguments, (m) => keyed(m.items));

test('permutations holds the elements as they were, and runs again', () => {
  const source = ['b', 'a', 'a'];
  const letters = Collection.init(source);
  const words = letters.permutations().map((order) => order.toArray().join(''));
  source.fill('x');
  letters.clear();
  const expected = ['baa', 'baa', 'aba', 'aab', 'aba', 'aab'];
  expect([words.toArray(), words.toArray()]).toEqual([expected, expected]);
});

refusesArguments([
  ['mapKeys', [], 'INVALID_TYPE', /transform must be/],
  ['mapNotNull', [], 'INVALID_TYPE', /transform/],
  ['padded', [-1, 0], 'OUT_OF_RANGE', /size .* received -1/],
  ['padded', [1e8 + 1, 0], 'TOO_LARGE', /100000001/],
]);

readsOnlyWhatItNeeds([['padded', (s) => s.padded(9, -1).first(), 0, 1]]);
