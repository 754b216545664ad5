// Counts the memory that is live near the end of a run, at one size and at ten times that size.
import { ok, strictEqual } from 'node:assert';
import { AsyncSequence, Collection, Sequence } from 'kollect';

function liveBytes() {
  for (let i = 0; i < 2; i++) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that each further element adds. `run` calls `mark` with each position. */
async function bytesPerElement(run) {
  const live = [];
  for (const size of [30_000, 300_000])
    await run(size, (i) => (i === size - 1 && live.push(liveBytes()), i));
  strictEqual(live.length, 2);
  return (live[1] - live[0]) / 270_000;
}

const rows = (size, mark) => Sequence.range(0, size).map((i) => ({ n: mark(i), group: i % 10 }));
const bounded = (of) => ({
  ...Object.fromEntries(
    'sum average variance standardDeviation min max minBy maxBy'
      .split(' ')
      .map((name) => [name, of[name]('n')]),
  ),
  count: of.count(),
  first: of.first(),
  last: of.last(),
  fold: of.fold(
    () => 0,
    (total, row) => total + row.n,
  ),
  topBy: of.topBy(5, 'n'),
  bottomBy: of.bottomBy(5, 'n'),
  countDistinct: of.countDistinct('group'),
});

function* jsonLines(size, mark) {
  for (let i = 0; i < size; i += 100) {
    mark(i + 99);
    yield Buffer.from(`{"n":${i}}\n`.repeat(100));
  }
}

const flat = {
  measures: (...args) => rows(...args).aggregate(bounded),
  'measures for each key': (...args) =>
    rows(...args)
      .groupingBy('group')
      .aggregate(bounded),
  'the left side of a join': (...args) =>
    rows(...args)
      .leftJoin([{ id: 1 }], 'group', 'id')
      .count(),
  lines: (...args) => AsyncSequence.lines(jsonLines(...args)).count(),
  jsonLines: (...args) => AsyncSequence.jsonLines(jsonLines(...args)).count(),
};
for (const [name, run] of Object.entries(flat)) {
  const bytes = await bytesPerElement(run);
  ok(bytes < 2, `${name} keeps ${bytes} bytes for each element`);
}

const median = await bytesPerElement((...args) =>
  rows(...args).aggregate((of) => ({ median: of.median('n') })),
);
ok(median > 4 && median < 24, `median keeps ${median} bytes for each element`);

// Few distinct keys go through a Map, and are not copied for the addon.
const longKeys = Collection.generate(100_000, (i) => ({ key: `${i % 50}`.padEnd(150, '.') }));
const buffersBefore = process.memoryUsage().arrayBuffers;
strictEqual(longKeys.minusBy(longKeys, 'key').size, 0);
const buffers = process.memoryUsage().arrayBuffers - buffersBefore;
ok(buffers < 1e7, `minusBy takes ${buffers} bytes of buffers`);

const kept = [];

function keepIndexOf(list) {
  kept.push(list, list.indexedOn('x'));
  strictEqual(kept.at(-1).where({ x: list.first().x }).size, 3000);
}

for (const [field, valueAt] of Object.entries({
  integers: (i) => i % 100,
  doubles: (i) => (i % 100) + 0.5,
  strings: (i) => `key ${i % 100}`,
})) {
  const list = Collection.generate(300_000, (i) => ({ x: valueAt(i) }));
  // The first index builds the list's array, and grows the scratch memory.
  keepIndexOf(list);
  const before = liveBytes();
  keepIndexOf(list);
  const bytes = (liveBytes() - before) / list.size;
  ok(bytes >= 3.5 && bytes <= 16.5, `an index of ${field} takes ${bytes} bytes for each row`);
}
console.log('done');
