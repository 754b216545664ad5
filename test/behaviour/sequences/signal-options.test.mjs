import { AsyncSequence, Collection } from 'kollect';
import { expect, test } from 'vitest';

const words = AsyncSequence.from(['a10', 'a9']);
const numbers = AsyncSequence.from([1, 3]);
const byLetter = words.groupingBy('0');
const natural = { natural: true };

test.each([
  ['joinToString', (o) => words.joinToString({ separator: '-', ...o }), 'a10-a9'],
  ['min', (o) => words.min({ ...natural, ...o }), 'a9'],
  ['max', (o) => words.max({ ...natural, ...o }), 'a10'],
  ['minBy', (o) => words.minBy(String, { ...natural, ...o }), 'a9'],
  ['maxBy', (o) => words.maxBy(String, { ...natural, ...o }), 'a10'],
  ['eachMin', async (o) => (await byLetter.eachMin(String, { ...natural, ...o })).get('a'), 'a9'],
  ['eachMax', async (o) => (await byLetter.eachMax(String, { ...natural, ...o })).get('a'), 'a10'],
  ['variance', (o) => numbers.variance({ sample: true, ...o }), 2],
  ['standardDeviation', (o) => numbers.standardDeviation({ sample: true, ...o }), Math.SQRT2],
])('%s takes a signal beside its other options', async (_, call, expected) => {
  expect(await call({ signal: new AbortController().signal })).toBe(expected);
  expect(await call({ signal: undefined })).toBe(expected);
  await expect(call({ signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
  await expect(call({ signal: 'stop' })).rejects.toThrow(/options\.signal must be an AbortSignal/);
  await expect(call({ signal: undefined, sginal: 1 })).rejects.toThrow(/sginal/);
});

test('options beside a signal do not pass for a predicate', async () => {
  await expect(numbers.count({ signal: undefined, limit: 1 })).rejects.toThrow(/predicate/);
});

test.each(['reduce', 'reduceRight'])('%s takes a lone signal for its options', async (method) => {
  const add = (sum, n) => sum + n;
  expect(await numbers[method](add, { signal: undefined })).toBe(4);
  await expect(numbers[method](add, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
  const seed = { signal: undefined };
  expect(await numbers[method]((kept) => kept, seed, {})).toBe(seed);
  const lazy = Collection.of(1).asSequence();
  expect(lazy[method]((kept) => kept, seed)).toBe(seed);
});
