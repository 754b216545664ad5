import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { equal, list, Refusal, spread } from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { forEachCase, method, noArguments, SELECTS } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';
import { readsOnlyWhatItNeeds, refusesArguments } from '../../support/tables.mjs';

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

method(
  'chunkedWhile',
  (draw) => [
    draw.callback((previous, next) => typeof previous === typeof next && previous !== next),
  ],
  (m, predicate) => {
    const runs = [];
    m.items.forEach((item, i) => {
      if (i > 0 && predicate(m.items[i - 1][0], item[0])) runs.at(-1).push(item);
      else runs.push([item]);
    });
    return list(runs.map((run) => m.like(run)));
  },
);

test('chunkedWhile on a sequence gives each run as soon as the next one starts', async () => {
  const inTens = (_, next) => next % 10 !== 0;
  for (const [lazy, predicate] of [
    [Sequence, inTens],
    [AsyncSequence, async (...pair) => inTens(...pair)],
  ]) {
    let last;
    const numbers = lazy.from(Sequence.range(8)).onEach((n) => (last = n));
    const run = await numbers.chunkedWhile(predicate).first();
    expect([run.toArray(), last]).toEqual([[8, 9], 10]);
  }
});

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

method(
  'unzip',
  noArguments,
  (m) => {
    const bad = m.values.findIndex((value) => !Array.isArray(value));
    if (bad >= 0) throw new Refusal('INVALID_TYPE', `position ${bad}`);
    return [0, 1].map((side) => list(m.values.map((pair) => pair[side])));
  },
  {
    arrange: (values) =>
      // A typed array cannot hold pairs.
      values.every((value) => ['number', 'bigint'].includes(typeof value))
        ? values
        : values.map((value, i) => Object.freeze([value, i])),
  },
);

method(
  'chunkedBy',
  (draw) => [draw.selector()],
  (m, selector) => {
    const keys = m.items.map(spread(selector));
    const runs = [];
    m.items.forEach((item, i) => {
      if (i === 0 || !equal(keys[i - 1], keys[i])) runs.push([]);
      runs.at(-1).push(item);
    });
    return list(runs.map((run) => m.like(run)));
  },
  SELECTS,
);

method(
  'splitInto',
  (draw) => [draw.pick(1e9, 1 + Math.min(draw.count(), 40))],
  (m, wanted) => {
    const parts = Math.min(wanted, m.size);
    const rest = [...m.items];
    return list(times(parts, (i) => m.like(rest.splice(0, Math.ceil(rest.length / (parts - i))))));
  },
);

test('unzip names the position of what is not a pair', () => {
  for (const odd of ['ab', [1], [1, 2, 3], null])
    expectError(() => Collection.of([1, 2], odd).unzip(), TypeError, 'INVALID_TYPE', /position 1 /);
});

refusesArguments([
  ['chunkedBy', [2], 'INVALID_TYPE', /selector/],
  ['splitInto', [0], 'OUT_OF_RANGE', /parts .* received 0/],
]);

readsOnlyWhatItNeeds([
  [
    'chunkedBy',
    (s) =>
      s
        .chunkedBy((n) => n < 3)
        .map('size')
        .first(),
    3,
    4,
  ],
]);
