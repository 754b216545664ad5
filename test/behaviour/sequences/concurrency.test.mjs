import { setTimeout as sleep } from 'node:timers/promises';
import { createInterface } from 'node:readline';
import { Duplex, Readable } from 'node:stream';
import { AsyncSequence, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';

const numbers = [...Array(40).keys()];
const problem = new Error('mine');
const abortError = { name: 'AbortError' };

/** Each method's call, with what it gives where the callback answers `n % 3`. */
const methods = Object.entries({
  map: [(s, fn, o) => s.map(fn, o).toArray(), numbers.map((n) => n % 3)],
  filter: [(s, fn, o) => s.filter(fn, o).toArray(), numbers.filter((n) => n % 3)],
  flatMap: [
    (s, fn, o) => s.flatMap(async (n, i) => Array(await fn(n, i)).fill(n), o).toArray(),
    numbers.flatMap((n) => Array(n % 3).fill(n)),
  ],
  forEach: [(s, fn, o) => s.forEach(fn, o), undefined],
});

describe.each(methods)('%s', (method, [call, expected]) => {
  test('keeps order, and reaches its limit but never passes it', async () => {
    let [running, most] = [0, 0];
    const positions = [];
    const slow = async (n, position) => {
      positions.push(position);
      most = Math.max(most, ++running);
      await sleep((n * 7) % 5);
      running--;
      return n % 3;
    };
    const source = AsyncSequence.from(Readable.from(numbers));
    expect(await call(source, slow, { concurrency: 4 })).toEqual(expected);
    expect([most, running, positions]).toEqual([4, 0, numbers]);
  });

  test('starts nothing after a failure, and gives the first by position', async () => {
    const [started, finished] = [[], []];
    const work = async (n) => {
      started.push(n);
      await sleep([30, 20, 1, 40][n]);
      if (n > 0) throw n === 1 ? problem : new Error('later');
      return finished.push(n);
    };
    await expect(call(AsyncSequence.from(numbers), work, { concurrency: 4 })).rejects.toBe(problem);
    expect([started, finished]).toEqual([[0, 1, 2, 3], [0]]);
    // vitest fails the run if the last rejection goes unhandled.
    await sleep(40);
  });

  test('throws for a bad limit', async () => {
    const attempt = async (Kind, options) => call(Kind.from([1]), () => 1, options);
    await expect(attempt(AsyncSequence, { concurrency: 0 })).rejects.toThrow(
      `${method}: options.concurrency must be a positive integer`,
    );
  });
});

test('map throws for an unknown option, and for any concurrency on a Sequence', () => {
  expect(() => AsyncSequence.from([1]).map(String, { concurency: 2 })).toThrow(/concurency/);
  expect(() => Sequence.from([1]).map(String, { concurrency: 2 })).toThrow(/use AsyncSequence/);
});

test('a slow call of forEach holds up no other', async () => {
  let finishFirst;
  const first = new Promise((resolve) => (finishFirst = resolve));
  const action = (n) => (n === 0 ? first : n === 39 && finishFirst());
  expect(await AsyncSequence.from(numbers).forEach(action, { concurrency: 2 })).toBe(undefined);
});

test('forEach takes a signal beside its limit', async () => {
  const options = { concurrency: 2, signal: AbortSignal.timeout(5) };
  const endless = AsyncSequence.from(Sequence.range(0));
  await expect(endless.forEach(async () => {}, options)).rejects.toMatchObject(abortError);
});

test('an early exit waits for a source that is reading ahead, but not for ever', async () => {
  let isClosed = false;
  async function* source(pause) {
    try {
      for (let n = 0; ; n++) yield n < 2 ? n : await pause();
    } finally {
      await sleep(2);
      isClosed = true;
    }
  }
  const firstTwo = (pause) =>
    AsyncSequence.from(source(pause))
      .map((n) => sleep(1, n), { concurrency: 4 })
      .take(2)
      .toArray();
  expect([await firstTwo(() => new Promise(() => {})), isClosed]).toEqual([[0, 1], false]);
  expect([await firstTwo(() => sleep(10)), isClosed]).toEqual([[0, 1], true]);
});

test('a stream that a callback gives after the run has ended is closed', async () => {
  for (const concurrency of [1, 2]) {
    const [stream, controller] = [new Readable({ read() {} }), new AbortController()];
    const late = () => (controller.abort(), sleep(5, stream));
    const chunks = AsyncSequence.from([1]).flatMap(late, { concurrency });
    await expect(chunks.count({ signal: controller.signal })).rejects.toMatchObject(abortError);
    await new Promise((resolve) => (stream.closed ? resolve() : stream.on('close', resolve)));
    expect(stream.destroyed).toBe(true);
  }
});

describe('an abort arrives', () => {
  test.each([
    ['async', async (work) => work()],
    ['plain', (work) => work()],
  ])('between slow %s callbacks that do no I/O', async (_, call) => {
    const work = () => {
      for (const end = performance.now() + 1; performance.now() < end;);
    };
    const source = AsyncSequence.from(Sequence.range(0, 1500));
    const options = { signal: AbortSignal.timeout(20) };
    await expect(source.forEach(() => call(work), options)).rejects.toMatchObject(abortError);
  });

  test('in endless blank lines', async () => {
    const blank = AsyncSequence.jsonLines(Sequence.range(0).map(() => '\n'));
    await expect(blank.count({ signal: AbortSignal.timeout(5) })).rejects.toMatchObject(abortError);
  });

  test.each([0, 1])(
    'past a listener that stops the event, with %i between',
    async (between) => {
      const controller = new AbortController();
      controller.signal.addEventListener('abort', (event) => event.stopImmediatePropagation());
      if (between) controller.signal.addEventListener('abort', () => {});
      const stalled = AsyncSequence.from([new Promise(() => {})]);
      const counted = stalled.count({ signal: controller.signal });
      controller.abort();
      await expect(counted).rejects.toMatchObject(abortError);
    },
    5000,
  );

  test('while a source is closing, and waits for that', async () => {
    for (const read of [
      AsyncSequence.from,
      (stream) => AsyncSequence.lines(stream).take(1),
      (input) => AsyncSequence.from(createInterface({ input })),
    ]) {
      const controller = new AbortController();
      const stream = new Duplex({
        read: () => (stream.push('a\n'), stream.push(null)),
        destroy: (_, done) => (controller.abort(), setImmediate(() => setImmediate(done))),
      });
      const counted = AsyncSequence.from(read(stream)).count({ signal: controller.signal });
      await expect(counted).rejects.toMatchObject(abortError);
      expect(stream.closed).toBe(true);
    }
  });

  test('while the source never finishes closing', async () => {
    const iterator = { next: async () => ({ value: 1 }), return: () => new Promise(() => {}) };
    const source = AsyncSequence.from({ [Symbol.asyncIterator]: () => iterator });
    await expect(source.first({ signal: AbortSignal.timeout(5) })).rejects.toMatchObject(
      abortError,
    );
  });
});
