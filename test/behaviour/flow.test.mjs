import { Readable } from 'node:stream';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';
import { callFrom, expectLazyEqualsEager, others, predicate, small } from '../support/lazy.mjs';
import { expectMatch } from '../support/match.mjs';
import { below, times } from '../support/pools.mjs';
import { forEachCase } from '../support/property.mjs';
import { build } from '../support/storages.mjs';

describe.each([
  ['Collection', Collection.of(1)],
  ['Sequence', Sequence.from([1])],
  ['AsyncSequence', AsyncSequence.from([1])],
])('%s', (_, receiver) => {
  const tagged =
    (tag) =>
    (...args) => [tag, args.length === 1 && args[0] === receiver];

  test('pipe gives the result, and also the receiver', () => {
    expect(receiver.pipe(tagged('piped'))).toEqual(['piped', true]);
    const calls = [];
    expect(receiver.also((...args) => calls.push(tagged('also')(...args)))).toBe(receiver);
    expect(calls).toEqual([['also', true]]);
  });

  test('when runs one branch', () => {
    for (const condition of [true, 1, 'a', {}, (given) => given === receiver])
      expect(receiver.when(condition, tagged('yes'), expect.unreachable)).toEqual(['yes', true]);
    for (const condition of [false, 0, '', null, undefined, () => false]) {
      expect(receiver.when(condition, expect.unreachable, tagged('no'))).toEqual(['no', true]);
      expect(receiver.when(condition, expect.unreachable)).toBe(receiver);
    }
    expect(receiver.when(true, () => undefined)).toBe(undefined);
  });

  test('arguments are checked, even those that would not be called', () => {
    const refuses = (action, message) => expectError(action, TypeError, 'INVALID_TYPE', message);
    for (const name of ['pipe', 'also', 'ifEmpty'])
      refuses(() => receiver[name](5), new RegExp(`^${name}: fn must be a function, received 5`));
    refuses(() => receiver.when(false, 5), /^when: fn /);
    refuses(() => receiver.when(true, String, 5), /^when: otherwise /);
    refuses(() => receiver.when(async () => false, String), /^when: condition must be awaited/);
  });
});

describe('ifEmpty', () => {
  test('gives the collection, or what the function gives', () => {
    const holding = Collection.of(undefined);
    expect(holding.ifEmpty(expect.unreachable)).toBe(holding);
    expect(Collection.init({}).ifEmpty(() => null)).toBe(null);
  });

  test('is the same on sequences', () => {
    const fallback = others.map((values) =>
      Object.assign(() => Collection.from(values), { awaitable: true }),
    );
    const step = callFrom({ ifEmpty: [fallback], 'take drop': [small], filterNot: [predicate] });
    return expectLazyEqualsEager(step, callFrom({ 'toArray first count': [] }), 150);
  });

  test('reads no more than it needs, and closes the fallback', async () => {
    expect(Sequence.range(0).ifEmpty(expect.unreachable).first()).toBe(0);
    expect(Sequence.from([]).ifEmpty(expect.unreachable).take(0).toArray()).toEqual([]);
    let closed = 0;
    function* endless() {
      try {
        for (;;) yield 7;
      } finally {
        closed++;
      }
    }
    expect(Sequence.from([]).ifEmpty(endless).first()).toBe(7);
    const promised = AsyncSequence.from([]).ifEmpty(async () => AsyncSequence.from(endless));
    expect(await promised.take(2).toArray()).toEqual([7, 7]);
    expect(closed).toBe(2);
  });

  test('closes a stream that arrives after an abort', async () => {
    const controller = new AbortController();
    const stream = Readable.from([1]);
    let deliver;
    const run = AsyncSequence.from([])
      .ifEmpty(() => (controller.abort(), new Promise((resolve) => (deliver = resolve))))
      .toArray({ signal: controller.signal });
    await expect(run).rejects.toMatchObject({ name: 'AbortError' });
    deliver(stream);
    await new Promise(setImmediate);
    expect(stream.destroyed).toBe(true);
  });

  test('fails a run whose fallback fails, or is no source', async () => {
    const error = new Error('no fallback');
    const rejecting = AsyncSequence.from([]).ifEmpty(() => Promise.reject(error));
    await expect(rejecting.toArray()).rejects.toBe(error);
    const wrong = Sequence.from([]).ifEmpty(() => 5);
    expectError(() => wrong.toArray(), TypeError, 'INVALID_TYPE', /^ifEmpty: the result of fn/);
  });
});

describe('listIterator', () => {
  forEachCase('walks both ways over the elements as they were', (storage, size, random) => {
    const { real, model } = build(storage, random, size);
    const { values } = model;
    let at = below(random, 2) * below(random, size + 1);
    const cursor = at === 0 ? real.listIterator() : real.listIterator(at);
    times(20, (turn) => {
      if (turn === 3) real.fill('later').remove(model.keys[0]);
      const state = ['hasNext', 'nextIndex', 'hasPrevious', 'previousIndex'];
      const expected = [at < size, at, at > 0, at - 1];
      expectMatch(
        state.map((name) => cursor[name]()),
        expected,
      );
      const [name, end] = random() < 0.6 ? ['next', size] : ['previous', 0];
      if (at === end) expectError(() => cursor[name](), RangeError, 'OUT_OF_RANGE', `${name}: `);
      else expectMatch(cursor[name](), name === 'next' ? values[at++] : values[--at]);
    });
  });

  test('reads no element to start', () => {
    const source = Object.defineProperty([1, 2], 0, { get: expect.unreachable });
    expect(Collection.init(source).listIterator(1).next()).toBe(2);
  });

  test('checks its position', () => {
    const at = (position) => () => Collection.of('a').listIterator(position);
    for (const position of [-1, 2, 0.5, NaN])
      expectError(at(position), RangeError, 'OUT_OF_RANGE', /^listIterator: position .* 0 to 1/);
    expectError(at('0'), TypeError, 'INVALID_TYPE', /received '0'/);
  });
});
