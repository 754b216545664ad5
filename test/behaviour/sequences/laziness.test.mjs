import { createHook } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';

/** An endless source that records what happens to it. */
function counter(isAsync) {
  const log = { read: 0, closed: 0 };
  const wrap = (result) => (isAsync ? Promise.resolve(result) : result);
  const iterator = () => ({
    next: () => wrap({ done: false, value: log.read++ }),
    return: () => (log.closed++, wrap({ done: true })),
  });
  return [{ [isAsync ? Symbol.asyncIterator : Symbol.iterator]: iterator }, log];
}

const problem = new Error('mine');
const failAt = (bad) => (n) => {
  if (n === bad) throw problem;
  return n;
};

describe.each([
  ['Sequence', Sequence],
  ['AsyncSequence', AsyncSequence],
])('%s', (name, Kind) => {
  const isAsync = name === 'AsyncSequence';

  test.each([
    [(s) => s.take(3).toArray(), 3],
    [(s) => s.sorted().take(0).toArray(), 0],
    [(s) => s.filter((n) => n % 2).first(), 2],
    [
      (s) =>
        s
          .takeWhile((n) => n < 2)
          .plus([7])
          .toArray(),
      3,
    ],
    [(s) => s.chunked(4).first(), 4],
    [(s) => s.windowed(2, 5).take(2).count(), 7],
    [(s) => s.flatMap((n) => [n, n]).at(2), 2],
    [(s) => s.distinct().dropLast(2).get(0), 3],
    [(s) => s.containsAll([4, 1]), 5],
    [(s) => s.single(), 2],
    [(s) => s.zip([1, 2]).toArray(), 2],
    [(s) => s.slice([3, 1]).toArray(), 4],
    [(s) => s.isEmpty(), 1],
  ])('reads no more than it needs, and closes once (%#)', async (use, read) => {
    const [source, log] = counter(isAsync);
    await use(Kind.from(source));
    expect(log).toEqual({ read, closed: 1 });
  });

  test('closes inner and second sources too', async () => {
    for (const use of [
      (s, other) => s.flatMap(() => other),
      (s, other) => s.zip(other),
      (s, other) => s.plus(other),
    ]) {
      const [other, log] = counter(isAsync);
      await use(Kind.from([1, 2]), other)
        .take(3)
        .count();
      expect(log.closed).toBe(1);
    }
  });

  test('an error passes through, closes the source and leaves a destination alone', async () => {
    const [source, log] = counter(isAsync);
    const destination = Collection.of(9);
    await expect(async () => Kind.from(source).mapTo(destination, failAt(2))).rejects.toBe(problem);
    expect([log, destination.toArray()]).toEqual([{ read: 3, closed: 1 }, [9]]);
  });

  test('an error late in a long fold closes the source', async () => {
    const [source, log] = counter(isAsync);
    await expect(async () => Kind.from(source).map(failAt(5000)).sum()).rejects.toBe(problem);
    expect(log).toEqual({ read: 5001, closed: 1 });
  });

  test('leaving a loop closes the source', async () => {
    const [source, log] = counter(isAsync);
    for await (const n of Kind.from(source)) if (n === 1) break;
    expect(log).toEqual({ read: 2, closed: 1 });
  });

  test('a second run over a one-shot source throws', async () => {
    for (const source of [[1].values(), isAsync ? Readable.from([1]) : new Set([1]).values()]) {
      const sequence = Kind.from(source).map((n) => n);
      expect(await sequence.toArray()).toEqual([1]);
      await expect(async () => sequence.toArray()).rejects.toMatchObject({
        code: 'ERR_KOLLECT_CONSUMED',
      });
    }
  });

  test('reads a Collection argument as it was when the run began', async () => {
    const list = Collection.of(1, 2);
    expect(
      await Kind.from([0])
        .onEach(() => list.add(9))
        .plus(list)
        .toArray(),
    ).toEqual([0, 1, 2]);
  });

  test('keeps positions that came from an iterator for the next run', async () => {
    const sliced = Kind.from('abc').slice([2, 0].values());
    expect([await sliced.toArray(), await sliced.toArray()]).toEqual([
      ['c', 'a'],
      ['c', 'a'],
    ]);
  });

  test('may be defined in terms of itself', async () => {
    const from = (n) => Kind.from([n]).plus(Kind.from(() => from(n + 1)));
    expect(await from(1).take(3).toArray()).toEqual([1, 2, 3]);
  });

  test('a wrong argument is refused when the step is added', () => {
    const sequence = Kind.from([]);
    expectError(() => sequence.take(-1), RangeError, 'OUT_OF_RANGE', 'take: count must be');
    expectError(() => sequence.filter('x'), TypeError, 'INVALID_TYPE', 'filter: predicate must be');
    expectError(() => sequence.sorted({ natural: 1 }), TypeError, 'INVALID_TYPE', 'order.natural');
    expectError(() => sequence.zip(7), TypeError, 'INVALID_TYPE', 'zip: other must be');
    expectError(() => Kind.from(7), TypeError, 'INVALID_TYPE', `${name}.from: source must be`);
  });
});

test('an iterator that gives no result is refused', async () => {
  const broken = { [Symbol.asyncIterator]: () => ({ next: async () => undefined }) };
  await expect(AsyncSequence.from(broken).first()).rejects.toThrow('next result must be an object');
});

test('range and generate', () => {
  expect(Sequence.range(3, 0, -1).toArray()).toEqual([3, 2, 1]);
  expect(Sequence.generate(null, () => undefined).toArray()).toEqual([null]);
  expectError(() => Sequence.range(0, 1, 0), RangeError, 'OUT_OF_RANGE', 'step');
});

test('synchronous callbacks over chunks make no promise per element', async () => {
  let promises = 0;
  const hook = createHook({ init: (_, type) => (promises += type === 'PROMISE') }).enable();
  const sum = await AsyncSequence.jsonLines([Buffer.from('1\n'.repeat(50_000))])
    .filter(Boolean)
    .sum();
  hook.disable();
  expect(sum).toBe(50_000);
  expect(promises).toBeLessThan(100);
});

describe('signal', () => {
  const abortError = { name: 'AbortError', code: 'ABORT_ERR' };

  test.each([
    ['toArray'],
    ['count'],
    ['count', Boolean],
    ['min'],
    ['reduce', Math.max],
    ['reduce', Math.max, 0],
    ['groupBy', String],
    ['toCollection'],
    ['get', 0],
  ])('is the last argument of %s (%#)', async (method, ...args) => {
    const [source, log] = counter(true);
    const result = AsyncSequence.from(source)[method](...args, {
      signal: AbortSignal.abort(problem),
    });
    await expect(result).rejects.toMatchObject({ ...abortError, cause: problem });
    expect(log).toEqual({ read: 0, closed: 1 });
  });

  test('stops an endless source, a stalled source and a stalled callback', async () => {
    const stalled = new Readable({ read() {} });
    const sequences = [
      AsyncSequence.from(Sequence.range(0)),
      AsyncSequence.from(stalled),
      AsyncSequence.from(Sequence.range(0))
        .filterNot(() => true)
        .map(String, { concurrency: 2 }),
      AsyncSequence.from([1]).minus(counter(true)[0]),
      AsyncSequence.from(new ReadableStream().tee()[0]),
      AsyncSequence.from([1]).map(() => new Promise(() => {})),
    ];
    for (const sequence of sequences) {
      await expect(sequence.count({ signal: AbortSignal.timeout(10) })).rejects.toMatchObject(
        abortError,
      );
    }
    expect(stalled.destroyed).toBe(true);
  });
});

describe('concurrency', () => {
  test('a failure starts no new work, and leaves no unhandled rejection', async () => {
    const [source, log] = counter(true);
    const [started, delivered] = [[], []];
    const work = async (n) => {
      started.push(n);
      await sleep([30, 5, 60][n]);
      if (n > 0) throw n === 1 ? problem : new Error('later');
      return n;
    };
    await expect(
      AsyncSequence.from(source)
        .map(work, { concurrency: 3 })
        .forEach((n) => delivered.push(n)),
    ).rejects.toBe(problem);
    // vitest fails the run if the later rejection goes unhandled.
    await sleep(60);
    expect([started, delivered, log.closed]).toEqual([[0, 1, 2], [0], 1]);
  });

  test('gives a result while the source is still silent', async () => {
    const live = new Readable({ objectMode: true, read() {} });
    live.push(1);
    expect(
      await AsyncSequence.from(live)
        .map(async (n) => n + 1, { concurrency: 8 })
        .first(),
    ).toBe(2);
    expect(live.destroyed).toBe(true);
  });
});
