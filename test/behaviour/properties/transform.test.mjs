import { Collection } from 'kollect';
import { expect } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import { expectMatch } from '../../support/match.mjs';
import { flatMap, list, opened, spread } from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { forEachCase, method, SELECTS } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';

const { freeze } = Object;
const withSelector = (draw) => [draw.selector()];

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

function windowed(m, size, step = 1, partial = false, transform = (window) => window) {
  const windows = [];
  for (let i = 0; i < m.size && (partial || i + size <= m.size); i += step) {
    windows.push(transform(m.like(m.items.slice(i, i + size)), windows.length));
  }
  return list(windows);
}

const width = (draw) => draw.pick(1 + draw.below(5), 1 + draw.count());
const ofWindow = (draw) =>
  draw.pick(
    draw.callback((window, index) => [window, index]),
    new Both('size', (window) => window.size),
  );

method(
  'chunked',
  (draw) => [width(draw), ...draw.optional(ofWindow(draw))],
  (m, size, transform) => windowed(m, size, size, true, transform),
);
method(
  'windowed',
  (draw) => {
    const size = width(draw);
    // Wide windows take long steps, or the result would be quadratic in size.
    const step = (size >> 1) + 1 + draw.below(size + 1);
    const rest = [draw.pick(true, false), ofWindow(draw)];
    return size < 4
      ? [size, ...draw.optional(step, ...rest)]
      : [size, step, ...draw.optional(...rest)];
  },
  windowed,
);

const maybeCombiner = (draw) => draw.optional(draw.callback((a, b) => ({ a, b })));
const zip = (left, right, combine = (a, b) => [a, b]) =>
  list(times(Math.min(left.length, right.length), (i) => combine(left[i], right[i])));

method(
  'zip',
  (draw) => [draw.other(), ...maybeCombiner(draw)],
  (m, other, combine) => zip(m.values, other.values, combine),
);
method('zipWithNext', maybeCombiner, (m, combine) => zip(m.values, m.values.slice(1), combine));

forEachCase('zip reads no more of an iterable than it needs', (storage, size, random) => {
  const { real, model } = build(storage, random, size);
  let reads = 0;
  function* counting() {
    while (reads < size + 10) yield reads++;
  }
  expectMatch(
    real.zip(counting()),
    zip(
      model.values,
      times(size, (i) => i),
    ),
  );
  expect(reads).toBe(size);
});
