import fc from 'fast-check';
import { AsyncSequence, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { callback, callFrom, expectLazyEqualsEager, small } from '../../support/lazy.mjs';

const nesting = callback((n) => (value, i) => (i % 3 === n ? value : { a: value, b: [i, value] }));
const first = fc.constantFrom('0', '2', '9', '*', '01', '-1', 'length', '');
const later = fc.array(fc.constantFrom('a', 'b', '1', '*', '__proto__'), { maxLength: 3 });
const path = fc.oneof(
  fc.tuple(first, later).map((steps) => steps.flat().join('.')),
  fc.tuple(fc.oneof(small, first), later).map((steps) => steps.flat()),
);

test('paths read the same lazy and eager', () =>
  expectLazyEqualsEager(
    callFrom({ map: [nesting] }),
    callFrom({
      'getPath hasPath': [path],
      getPath: [path, fc.constantFrom('none', null, {})],
      flattenPaths: [],
    }),
    400,
    2,
  ));

test('a path reads no element past its first step', () => {
  const seen = [];
  const rows = Sequence.range(0).map((id) => (seen.push(id), { id }));
  expect([rows.getPath('2.id'), rows.hasPath('id'), seen]).toEqual([2, false, [0, 1, 2]]);
});

test('getPath takes a signal with or without a fallback', async () => {
  const rows = AsyncSequence.from([{ id: 1 }]);
  const options = { signal: AbortSignal.abort() };
  await expect(rows.getPath('0.id', options)).rejects.toMatchObject({ name: 'AbortError' });
  await expect(rows.getPath('0.id', 0, options)).rejects.toMatchObject({ name: 'AbortError' });
});
