import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { spread } from '../../support/model.mjs';
import { maybePredicate, method, noArguments } from '../../support/property.mjs';
import { refusesArguments } from '../../support/tables.mjs';

const always = () => true;

method(
  'get',
  (draw) => [draw.key(), ...draw.optional(draw.callback(() => 'fallback'))],
  (m, key, orElse) => {
    const position = m.positionOfKey(key);
    return position >= 0 ? m.values[position] : orElse?.(key);
  },
);
method(
  'at',
  (draw) => [draw.pick(draw.count(), -1 - draw.count())],
  (m, at) => m.values.at(at),
);
method('first', maybePredicate, (m, holds = always) => m.items.find(spread(holds))?.[0]);
method('last', maybePredicate, (m, holds = always) => m.items.findLast(spread(holds))?.[0]);
method('single', maybePredicate, (m, holds = always) => {
  const matches = [];
  const several = m.items.some(([value, key]) => holds(value, key) && matches.push(value) === 2);
  return several ? undefined : matches[0];
});

method('size', noArguments, (m) => m.size, { call: (c) => c.size });

const valueOr = (m, key, absent) => {
  const position = m.positionOfKey(key);
  return position < 0 ? absent() : m.values[position];
};

method(
  'keyAt',
  (draw) => [draw.pick(1, -1) * draw.count()],
  (m, position) => m.keys.at(position),
);
method(
  'getOrDefault',
  (draw) => [draw.key(), 'default'],
  (m, key, fallback) => valueOr(m, key, () => fallback),
);
method(
  'getOrThrow',
  (draw) => [draw.key()],
  (m, key) => valueOr(m, key, () => 'absent'),
  {
    call(c, key) {
      if (c.containsKey(key)) return c.getOrThrow(key);
      expectError(() => c.getOrThrow(key), RangeError, 'NO_SUCH_KEY', /^getOrThrow: key /);
      return 'absent';
    },
  },
);

test('a stored undefined is not an absent key', () => {
  for (const c of [Collection.of(undefined), Collection.fromPairs([[0, undefined]])]) {
    const found = [c.getOrDefault(0, 1), c.getOrThrow(0), c.getOrPut(0, () => 1), c.get(0)];
    expect(found).toStrictEqual([undefined, undefined, undefined, undefined]);
  }
});

test('a lazy look-up reads no further than its index, and takes a signal', async () => {
  let reads = 0;
  const endless = Sequence.range(0).onEach(() => reads++);
  const found = [endless.getOrThrow(2), endless.keyAt(2), endless.getOrDefault(-1, 'none')];
  expect([found, reads]).toEqual([[2, 2, 'none'], 6]);
  const flipped = AsyncSequence.from([1]).flip({ signal: AbortSignal.abort() });
  await expect(flipped).rejects.toMatchObject({ name: 'AbortError' });
});

refusesArguments([['keyAt', ['0'], 'INVALID_TYPE', /position must be/]]);
