import fc from 'fast-check';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { callFrom, element, expectLazyEqualsEager, selector, small } from '../../support/lazy.mjs';
import { among, associateBy, keyed, Refusal } from '../../support/model.mjs';
import { method, noArguments, SELECTS } from '../../support/property.mjs';

const withSelector = (draw) => [draw.selector()];
const valueOr = (m, key, absent) => {
  const position = m.positionOfKey(key);
  return position < 0 ? absent() : m.values[position];
};

method('mapKeys', withSelector, associateBy, SELECTS);
method('associateWith', withSelector, (m, valueOf) => associateBy(m, (v) => v, valueOf), SELECTS);
method('flip', noArguments, (m) => keyed(m.items));
method(
  'minusKeys',
  (draw) => [draw.keys()],
  (m, keys) => {
    const isListed = among(keys);
    return m.filter((_, key) => !isListed(key));
  },
);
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
method(
  'getOrPut',
  (draw) => {
    const value = draw.value();
    return [draw.model.isKeyed ? draw.key() : draw.count(), draw.callback(() => value)];
  },
  (m, key, create) =>
    valueOr(m, key, () => {
      if (!m.isKeyed && key > m.size) throw new Refusal('OUT_OF_RANGE');
      return m.addAll([[create(key), key]]).values.at(-1);
    }),
);
method(
  'putFirst',
  (draw) => [draw.key(), draw.value()],
  (m, key, value) => {
    const at = m.need('keyed').positionOfKey(key);
    return m.become([[value, at < 0 ? key : m.keys[at]], ...m.items.filter((_, i) => i !== at)]);
  },
);

test('a stored undefined is not an absent key', () => {
  for (const c of [Collection.of(undefined), Collection.fromPairs([[0, undefined]])]) {
    const found = [c.getOrDefault(0, 1), c.getOrThrow(0), c.getOrPut(0, () => 1), c.get(0)];
    expect(found).toStrictEqual([undefined, undefined, undefined, undefined]);
  }
});

test('getOrPut can call itself, as a memo does', () => {
  const memo = Collection.fromPairs([]);
  const fibonacci = (n) =>
    memo.getOrPut(n, () => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  expect([fibonacci(70), memo.size]).toEqual([190392490709135, 71]);
});

test('a group that was handed out is not extended in place', () => {
  const reads = [
    (c) => c.getOrDefault(1),
    (c) => c.getOrThrow(1),
    (c) => c.getOrPut(1, () => {}),
    (c) => c.removeFirst(),
  ];
  for (const read of reads) {
    const groups = Collection.of('a').groupByTo(Collection.fromPairs([]), 'length');
    const group = read(groups);
    Collection.of('b').groupByTo(groups.putFirst(1, group), 'length');
    expect([group.toArray(), groups.get(1).toArray()]).toEqual([['a'], ['a', 'b']]);
  }
});

test.each([
  ['mapKeys', [], 'transform'],
  ['associateWith', [], 'transform'],
  ['minusKeys', [1], 'keys'],
  ['keyAt', ['0'], 'position'],
])('%s refuses %j, lazily too', (name, args, argument) => {
  for (const source of [Collection.of(1), Sequence.from([1])]) {
    const message = new RegExp(`^${name}: ${argument} must be`);
    expectError(() => source[name](...args), TypeError, 'INVALID_TYPE', message);
  }
});

test('getOrPut needs a function even where the key is present', () => {
  expectError(() => Collection.of(1).getOrPut(0, 5), TypeError, 'INVALID_TYPE', /create .* 5$/);
});

test('the lazy forms give the same results', () => {
  const index = fc.oneof(fc.integer({ min: -9, max: 26 }), fc.constantFrom(0.5, -0));
  return expectLazyEqualsEager(
    callFrom({ minusKeys: [fc.array(small)] }),
    callFrom({
      'toArray flip': [],
      'mapKeys associateWith': [selector],
      'keyAt getOrThrow': [index],
      getOrDefault: [index, element],
    }),
    400,
    2,
  );
});

test('a lazy look-up reads no further than its index, and takes a signal', async () => {
  let reads = 0;
  const endless = Sequence.range(0).onEach(() => reads++);
  const found = [endless.getOrThrow(2), endless.keyAt(2), endless.getOrDefault(-1, 'none')];
  expect([found, reads]).toEqual([[2, 2, 'none'], 6]);
  const flipped = AsyncSequence.from([1]).flip({ signal: AbortSignal.abort() });
  await expect(flipped).rejects.toMatchObject({ name: 'AbortError' });
});
