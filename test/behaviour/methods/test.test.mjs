import { AsyncSequence, Collection, isKollectError, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { thrownBy } from '../../support/expect.mjs';
import { among, equal, isPresent, spread } from '../../support/model.mjs';
import { KERNEL, maybePredicate, method, noArguments, withOther } from '../../support/property.mjs';
import { readsOnlyWhatItNeeds, refusesArguments } from '../../support/tables.mjs';

method('isEmpty', noArguments, (m) => m.size === 0);
method('isNotEmpty', noArguments, (m) => m.size > 0);
method('isPacked', noArguments, (m) => !m.isKeyed);

const always = () => true;

method(
  'all',
  (draw) => [draw.predicate()],
  (m, holds) => m.items.every(spread(holds)),
);
method('any', maybePredicate, (m, holds = always) => m.items.some(spread(holds)));
method('none', maybePredicate, (m, holds = always) => !m.items.some(spread(holds)));
method(
  'containsKey',
  (draw) => [draw.key()],
  (m, key) => m.positionOfKey(key) >= 0,
);
method(
  'containsValue',
  (draw) => [draw.value()],
  (m, value) => m.values.some((own) => equal(own, value)),
  KERNEL,
);
method('containsAll', withOther, (m, other) =>
  m.isKeyed ? other.items.every(among(m.items)) : other.values.every(among(m.values)),
);
method(
  'containsAllKeys',
  (draw) => [draw.keys()],
  (m, keys) => keys.every(among(m.keys)),
);
method('containsAllValues', withOther, (m, other) => other.values.every(among(m.values)), KERNEL);

method(
  'containsAny',
  (draw) => [draw.other()],
  (m, other) => m.values.some(among(other.values)),
);

// The only plain objects in the pools are empty, and so equal to each other.
method(
  'equals',
  (draw) => [draw.other()],
  (m, other) => {
    if (m.isKeyed !== other.isKeyed || m.size !== other.size) return false;
    const flat = (value) =>
      (value?.constructor ?? Object) === Object && isPresent(value) ? 'empty' : value;
    const entriesOf = (side) => side.pairs.map(([key, value]) => [key, flat(value)]);
    return entriesOf(m).every(among(entriesOf(other)));
  },
);

test('equals needs both sides to end together, and closes the other side', async () => {
  let closed = 0;
  async function* upTo(end) {
    try {
      for (let id = 0; id < end; id++) yield { id };
    } finally {
      closed++;
    }
  }
  const rows = AsyncSequence.from([{ id: 0 }, { id: 1 }]);
  expect(await rows.equals(upTo(1))).toBe(false);
  expect(await rows.equals(upTo(2))).toBe(true);
  expect(await rows.equals(upTo(Infinity))).toBe(false);
  expect(closed).toBe(3);
  expect(Sequence.from([undefined]).equals([])).toBe(false);
  expect(Sequence.from([]).equals([undefined])).toBe(false);
});

refusesArguments([['containsAny', [5], 'INVALID_TYPE', /values .* received 5/]]);

readsOnlyWhatItNeeds([
  ['containsAny', (s) => s.containsAny([7, 2]), true, 3],
  ['containsAny of nothing', (s) => s.containsAny([]), false, 0],
  ['equals', (s) => s.equals([0, 5, 2]), false, 2],
  ['equals a shorter list', (s) => s.equals([0, 1]), false, 3],
  ['equals something keyed', (s) => s.equals(new Map([[0, 0]])), false, 0],
]);

test('isKollectError knows the errors of the package, and no others', () => {
  expect(isKollectError(thrownBy(() => Collection.of(1).take(-1)))).toBe(true);
  const coded = (code) => Object.assign(new Error(), { code });
  const others = [null, 'text', new TypeError(), { code: 'ERR_KOLLECT_TOO_DEEP' }];
  others.push(...['ABORT_ERR', 'ERR_KOLLECT_UNKNOWN', 'toString', 7].map(coded));
  expect(others.filter(isKollectError)).toEqual([]);
});
