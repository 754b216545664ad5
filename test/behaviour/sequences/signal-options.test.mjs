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

test.each(['reduce', 'reduceRight'])('%s takes a seed whose signal is missing', async (method) => {
  const call = (source) => source[method]((last, n) => ({ ...last, n }), { signal: undefined });
  expect(await call(numbers)).toStrictEqual(call(Collection.of(1, 3)));
  await expect(numbers[method](Math.max, { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test('getPath takes such a fallback', async () => {
  expect(await numbers.getPath('5', { signal: undefined })).toStrictEqual({ signal: undefined });
});
