import { Readable } from 'node:stream';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { callFrom, expectLazyEqualsEager, others, predicate, small } from '../../support/lazy.mjs';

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

  test('whenPresent skips only null and undefined', () => {
    for (const value of [0, '', false, NaN, 0n, [], expect.unreachable]) {
      const [given, ...rest] = receiver.whenPresent(value, (...args) => args);
      expect(given).toBe(receiver);
      expect(rest).toEqual([value]);
    }
    for (const value of [null, undefined])
      expect(receiver.whenPresent(value, expect.unreachable)).toBe(receiver);
    expect(receiver.whenPresent(1, () => undefined)).toBe(undefined);
  });

  test('arguments are checked, even those that would not be called', () => {
    const refuses = (action, message) => expectError(action, TypeError, 'INVALID_TYPE', message);
    for (const name of ['pipe', 'also', 'ifEmpty'])
      refuses(() => receiver[name](5), new RegExp(`^${name}: fn must be a function, received 5`));
    for (const value of [1, null])
      refuses(() => receiver.whenPresent(value, 5), /^whenPresent: fn /);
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
