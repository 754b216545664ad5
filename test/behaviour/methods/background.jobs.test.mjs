import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { getEventListeners } from 'node:events';
import { Collection, engine } from 'kollect';
import { expect, test } from 'vitest';
import { costTests } from '../../support/cost.mjs';
import { expectError, expectSame } from '../../support/expect.mjs';
import { times } from '../../support/pools.mjs';
import { run } from '../../support/process.mjs';

const cost = costTests();
const same = (value) => value;
const scrambled = (size) => times(size, (i) => (i * 7919) % size);
const ABORTED = { name: 'AbortError', code: 'ABORT_ERR' };

/** Runs `action`, and gives the most kernels that were on the pool at once. */
async function mostOnPool(action) {
  const queued = new Set();
  let most = 0;
  const hook = createHook({
    init: (id, type) => type === 'kollect' && (most = Math.max(most, queued.add(id).size)),
    before: (id) => queued.delete(id),
  }).enable();
  await action().finally(() => hook.disable());
  return most;
}

test.each([
  ['numbers', same],
  ['strings', (n) => `key ${n}`],
  ['strings with gaps', (n) => (n % 9 === 0 ? null : n % 7 === 0 ? '' : `key ${n}`)],
  ['Dates', (n) => new Date(n)],
  ['tuples', (n) => [n % 3, n % 5 === 0 ? undefined : `key ${n}`]],
])('%s are ordered on the pool, if there is an addon', async (_, key) => {
  const list = Collection.init(scrambled(20_000));
  for (const order of [{}, { missing: 'first' }]) {
    const expected = list.sortedByDescending(key, order).toArray();
    const most = await mostOnPool(async () =>
      expectSame((await list.inBackground().sortedByDescending(key, order)).toArray(), expected),
    );
    expect(most).toBe(engine().name === 'native' ? 1 : 0);
  }
});

test('many distinct strings are grouped, with or without an odd key at the end', async () => {
  const words = times(30_000, (i) => `key ${i % 20_000}`);
  for (const values of [words, [...words, 7]]) {
    const distinct = await Collection.init(values).inBackground().distinct();
    expectSame(distinct.toArray(), [...new Set(values)]);
  }
});

test('the event loop gets turns while a slow selector runs', async () => {
  let turns = 0;
  let ticker = setImmediate(function tick() {
    turns++;
    ticker = setImmediate(tick);
  });
  const seen = new Set();
  const blocker = new Int32Array(new SharedArrayBuffer(4));
  await Collection.range(0, 100)
    .inBackground()
    .sortedBy((n) => (seen.add(turns), Atomics.wait(blocker, 0, 0, 1), n));
  clearImmediate(ticker);
  expect(seen.size).toBeGreaterThan(5);
});

test('the event loop gets a turn soon after a cheap selector turns slow', async () => {
  const blocker = new Int32Array(new SharedArrayBuffer(4));
  const callsBeforeTurn = [];
  let reached;
  await Collection.range(0, 500_000)
    .inBackground()
    .distinctBy((n) => {
      reached = n;
      if (n % 100_000 !== 50_000) return 0;
      Atomics.wait(blocker, 0, 0, 5);
      setImmediate(() => callsBeforeTurn.push(reached - n));
      return 0;
    });
  expect(callsBeforeTurn.length).toBe(5);
  expect(Math.max(...callsBeforeTurn)).toBeLessThan(1024);
});

test('three jobs run at once, and leave one of four pool threads free', async () => {
  let [running, mostRunning] = [0, 0];
  // A job's last step makes its result, through the constructor.
  class Counted extends Collection {
    ended = running--;
  }
  const background = new Counted(scrambled(5000)).inBackground();
  running = 0;
  const key = (n, i) => (i === 0 && (mostRunning = Math.max(mostRunning, ++running)), n);
  const most = await mostOnPool(() => Promise.all(times(40, () => background.sortedBy(key))));
  expect([mostRunning, running]).toEqual([3, 0]);
  expect(most).toBeLessThanOrEqual(3);
});

test.each([2, 2000])('a job over %i elements does not wait behind large ones', async (size) => {
  const controller = new AbortController();
  const large = Collection.range(0, 300_000).inBackground({ signal: controller.signal });
  let calls = 0;
  const jobs = Promise.allSettled(times(5, () => large.sortedBy((n) => (calls++, -n))));
  let callsBefore;
  const small = Collection.range(0, size).inBackground();
  const sorted = await small.sortedBy((n) => ((callsBefore ??= calls), -n));
  controller.abort();
  await jobs;
  expectSame(sorted.toArray(), times(size, same).reverse());
  expect(callsBefore).toBeLessThan(900_000);
});

test('jobs over one borrowed array each see it as it was at their call', async () => {
  const source = [0, 2, 1];
  const background = Collection.init(source).inBackground();
  const jobs = [background.sorted(), background.sorted()];
  source[0] = -0;
  jobs.push(background.sorted());
  source.push(-5);
  jobs.push(background.sorted());
  const results = await Promise.all(jobs);
  results[0].set(0, 9);
  expect(results.map((list) => list.toArray())).toEqual([
    [9, 1, 2],
    [0, 1, 2],
    [-0, 1, 2],
    [-5, -0, 1, 2],
  ]);
});

cost(
  'the first write after a finished job',
  'constant',
  async ({ Collection, size, counting }) => {
    const list = Collection.from(counting(size)).set(0, 2);
    await list.inBackground().sorted();
    return () => list.set(0, 1).get(0);
  },
  () => 1,
);

test('a result keeps the class and the check, and a selector its async context', async () => {
  class Scores extends Collection {}
  const context = new AsyncLocalStorage();
  const scores = new Scores(scrambled(3000)).validated(Number.isInteger);
  const stores = new Set();
  const sorted = await context.run('request', () =>
    scores.inBackground().sortedBy((n) => (stores.add(context.getStore()), n)),
  );
  expect([sorted instanceof Scores, [...stores]]).toEqual([true, ['request']]);
  expectError(() => sorted.add(0.5), TypeError, 'VALIDATION', 'add');
});

test("a job that has waited runs in its own caller's async context", async () => {
  const context = new AsyncLocalStorage();
  const background = Collection.of(1).inBackground();
  const requests = times(10, same);
  const groups = await Promise.all(
    requests.map((id) => context.run(id, () => background.groupBy(() => context.getStore()))),
  );
  expect(groups.map((group) => group.keyAt(0))).toEqual(requests);
});

test('an abort before the call runs nothing', async () => {
  const background = Collection.of(1).inBackground({ signal: AbortSignal.abort('why') });
  await expect(background.sortedBy(() => expect.unreachable())).rejects.toMatchObject({
    ...ABORTED,
    cause: 'why',
  });
});

test('an abort stops running and waiting jobs, through one listener', async () => {
  const controller = new AbortController();
  const background = Collection.range(0, 1e6).inBackground({ signal: controller.signal });
  let calls = 0;
  const jobs = times(30, () =>
    background.sortedBy((n) => (++calls === 100 && controller.abort(), n)),
  );
  expect(getEventListeners(controller.signal, 'abort').length).toBe(1);
  for (const { reason } of await Promise.allSettled(jobs)) expect(reason).toMatchObject(ABORTED);
  expect(getEventListeners(controller.signal, 'abort').length).toBe(0);
  expect((await Collection.of(2, 1).inBackground().sorted()).toArray()).toEqual([1, 2]);
  expect(calls).toBeLessThan(1000);
});

test('jobs that are aborted as they wait let their elements go', () => {
  const script = `
    const { Collection } = require('kollect');
    const controller = new AbortController();
    const refs = [];
    const jobs = Array.from({ length: 50 }, () => {
      const row = {};
      refs.push(new WeakRef(row));
      return Collection.of(row).inBackground({ signal: controller.signal }).distinct().catch(() => {});
    });
    controller.abort();
    Promise.all(jobs).then(() => setTimeout(() => setImmediate(() => {
      gc();
      console.log(refs.filter((ref) => ref.deref()).length);
    })));`;
  expect(run(process.execPath, ['--expose-gc', '-e', script]).trim()).toBe('0');
});

test.each([
  [
    'INVALID_TYPE',
    /^sortedWith: comparator must be built by compareBy/,
    (b) => b.sortedWith((x, y) => x - y),
  ],
  ['INVALID_TYPE', /^sortedWith: comparator/, (b) => b.sortedWith()],
  ['INVALID_TYPE', /^sortedBy: selector/, (b) => b.sortedBy(1)],
  ['INVALID_TYPE', /^groupBy: valueTransform/, (b) => b.groupBy(same, 1)],
  ['INVALID_TYPE', /^distinctBy: selector/, (b) => b.distinctBy()],
  ['OUT_OF_RANGE', /^sorted: order.missing/, (b) => b.sorted({ missing: 'middle' })],
  ['UNORDERABLE', /^sortedBy: the key at position 1/, (b) => b.sortedBy((n) => n === 1 || {})],
])('rejects with %s: %s', async (code, message, call) => {
  await expect(call(Collection.of(1, 2).inBackground())).rejects.toMatchObject({
    code: `ERR_KOLLECT_${code}`,
    message: expect.stringMatching(message),
  });
});

test('bad options are refused at once', () => {
  const list = Collection.of(1);
  expectError(() => list.inBackground({ signal: 1 }), TypeError, 'INVALID_TYPE', 'an AbortSignal');
  expectError(() => list.inBackground({ timeout: 1 }), TypeError, 'INVALID_TYPE', 'one of signal');
});
