import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError, expectSame } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { pick, times } from '../../support/pools.mjs';
import { root, run } from '../../support/process.mjs';
import { forEachCase } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';

const writes = [
  (list) => list.set(0, 0.25),
  (list) => list.fill(3),
  (list) => list.add(1),
  (list) => list.addFirst(1),
  (list) => list.removeFirst(),
  (list) => list.sortDescending(),
  (list) => list.reverse(),
  (list) => list.shuffle(),
  (list) => list.size > 1 && list.swap(0, 1),
  (list) => list.replaceAll(() => 1),
  (list) => list.dispose(),
];

forEachCase('a token holds the numbers, whoever writes afterwards', (storage, size, random) => {
  const { real, model, source } = build(storage, random, size, 'numbers');
  if (model.isKeyed) return expectError(() => real.share(), TypeError, 'WRONG_KIND', 'a list');
  if (typeof model.values[0] === 'bigint')
    return expectError(() => real.share(), TypeError, 'NOT_A_NUMBER', 'position 0');
  const token = real.share();
  expectMatch(real, model, 'receiver');
  const [reader, writer] = times(2, () => Collection.attach(structuredClone(token)));
  source?.fill('1');
  for (const list of [real, writer, reader.copyOf()]) pick(random, writes)(list);
  expectMatch(reader, model, 'attached');
  expectMatch(Collection.attach(token), model, 'attached later');
});

/** Whether two tokens name one piece of memory, which shows only in a write to their private field. */
function isSameMemory(a, b) {
  const [first, second] = [a, b].map(({ buffer }) => new Uint8Array(buffer));
  const before = second[0];
  first[0] ^= 1;
  const isSame = second[0] !== before;
  first[0] ^= 1;
  return isSame;
}

test('sharing again copies nothing until there has been a write', () => {
  const source = [1, 2];
  const [owned, borrowed] = [Collection.from(source), Collection.init(source)];
  const tokens = [owned.share(), borrowed.share()];
  expect(isSameMemory(tokens[0], owned.share())).toBe(true);
  expect(isSameMemory(tokens[1], borrowed.share())).toBe(true);
  expect(isSameMemory(tokens[0], Collection.attach(structuredClone(tokens[0])).share())).toBe(true);
  owned.set(1, 5);
  source[1] = 6;
  const lists = [...tokens, owned.share(), borrowed.share()].map(Collection.attach);
  expect(lists.map((list) => list.last())).toEqual([2, 2, 5, 6]);
});

test('a borrowed list shares the same memory after a garbage collection', () => {
  const script = `
    const { Collection } = require('kollect');
    const list = Collection.init([1, 2]);
    const sent = structuredClone(list.share());
    setImmediate(() => setImmediate(() => {
      gc();
      console.log((${isSameMemory})(sent, list.share()));
    }));`;
  expect(run(process.execPath, ['--expose-gc', '-e', script]).trim()).toBe('true');
});

test("the caller's own shared memory is copied, since the caller can still write to it", () => {
  const column = new Int32Array(new SharedArrayBuffer(8));
  const token = Collection.init(column).share();
  column[0] = 1;
  expect(Collection.attach(token).toArray()).toEqual([0, 0]);
});

test('workers read and write their own views of one list', async () => {
  const values = times(50_000, (i) => (i * 7919) % 50_000);
  const list = Collection.from(values);
  const script = `
    const { parentPort, workerData } = require('node:worker_threads');
    const { Collection } = require(workerData);
    parentPort.once('message', async ({ token, mark }) => {
      const list = Collection.attach(token);
      const top = (await list.inBackground().sortedDescending()).first();
      parentPort.postMessage([list.sum(), list.median(), top, list.fill(mark).sum()]);
    });`;
  const answers = times(3, async (mark) => {
    const worker = new Worker(script, { eval: true, workerData: root });
    worker.postMessage({ token: list.share(), mark });
    return (await once(worker, 'message'))[0];
  });
  expect(await Promise.all(answers)).toEqual(
    times(3, (mark) => [(49_999 * 50_000) / 2, 24_999.5, 49_999, 50_000 * mark]),
  );
  expectSame(list.toArray(), values);
});

test.each([[null], ['2'], [undefined], [2n], [{}]])(
  'share refuses %s, and changes nothing',
  (odd) => {
    const list = Collection.of(1, odd);
    expectError(
      () => list.share(),
      TypeError,
      'NOT_A_NUMBER',
      /^share: .*position 1.*list of numbers/,
    );
    expect(list.toArray()).toEqual([1, odd]);
  },
);

forEachCase('dispose empties one sharer and no other', (storage, size, random) => {
  const { real, model } = build(storage, random, size);
  const { refCount } = real.storageInfo();
  const sharer = real.copyOf();
  real[pick(random, ['dispose', Symbol.dispose])]();
  expectMatch(real, model.like([]), 'receiver');
  expectMatch(sharer, model, 'sharer');
  expect(sharer.storageInfo()).toMatchObject({ refCount, borrowed: false });
});
