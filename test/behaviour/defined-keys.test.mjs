import { beforeAll, expect, test } from 'vitest';
import { outcomesOf, outputOf } from '../support/child.mjs';

test('keys wrapped in instances give the results of bare ones, and the original values', () => {
  const { differing, answered } = outputOf('wrapped-keys.mjs');
  expect(differing).toEqual([]);
  expect(answered).toBeGreaterThan(0.95);
});

const cases = {
  'a subclass inherits a definition, and the nearest one wins': ({
    assert,
    Collection,
    defineKey,
  }) => {
    class Id {}
    class Plain extends Id {}
    class Special extends Id {}
    const ids = Collection.of(new Id(), new Plain(), new Special());
    assert.equal(ids.distinct().size, 3);
    defineKey(Id, () => 1);
    assert.equal(ids.distinct().size, 1);
    defineKey(Special, () => 0);
    assert.deepEqual(
      ids
        .sorted()
        .map((id) => id.constructor)
        .toArray(),
      [Special, Id, Plain],
    );
  },

  'a later definition replaces the earlier, in what was indexed too': ({
    assert,
    Collection,
    defineKey,
  }) => {
    class Name {
      constructor(text) {
        this.text = text;
      }
    }
    defineKey(Name, (name) => name.text);
    const keyed = Collection.fromPairs([[new Name('Ada'), 1]]);
    const rows = Collection.generate(300, () => ({ name: new Name('Ada') })).indexedOn('name');
    const found = () => [keyed.get(new Name('ADA')), rows.where({ name: new Name('ADA') }).size];
    assert.deepEqual(found(), [undefined, 0]);
    defineKey(Name, (name) => name.text.toLowerCase());
    assert.deepEqual(found(), [1, 300]);
  },

  'an instance whose key is null sorts last and joins nothing': ({
    assert,
    Collection,
    defineKey,
  }) => {
    class Nothing {}
    defineKey(Nothing, () => null);
    const nothing = new Nothing();
    const values = Collection.of(nothing, 2, 1);
    assert.deepEqual(values.sortedDescending().toArray(), [2, 1, nothing]);
    assert.equal(
      values.innerJoin(
        [nothing, null],
        (v) => v,
        (v) => v,
      ).size,
      0,
    );
    assert.equal(values.filterNotNull().size, 3);
  },

  'a key function that fails leaves the collection unchanged': async ({
    assert,
    Collection,
    defineKey,
  }) => {
    const thrown = new Error('from toKey');
    const failures = [
      [
        () => {
          throw thrown;
        },
        (error) => error === thrown,
      ],
      ...[{}, Symbol(), () => 1, [1, {}], Promise.resolve(1)].map((key) => [
        () => key,
        { code: 'ERR_KOLLECT_UNORDERABLE', message: /defineKey gives for Bad must be/ },
      ]),
      [(bad) => bad, { code: 'ERR_KOLLECT_UNORDERABLE' }],
      [(bad) => [bad], { code: 'ERR_KOLLECT_TOO_DEEP' }],
      [(bad) => new bad.constructor(), { code: 'ERR_KOLLECT_TOO_DEEP' }],
    ];
    class Bad {}
    for (const [toKey, expected] of failures) {
      defineKey(Bad, toKey);
      for (const length of [3, 300]) {
        const values = [...Array.from({ length }, (_, i) => -i), new Bad()];
        const list = Collection.from(values);
        const keyed = Collection.init({ a: 1 });
        const indexed = () => list.map((k) => ({ k })).indexedOn('k');
        for (const call of [
          () => list.sort(),
          () => list.removeAll([-1]),
          () => list.max(),
          () => list.asSequence().distinct().toArray(),
          () => list.associateByTo(keyed, (value) => value),
          () => list.groupByTo(Collection.init({}), (value) => value),
          () => keyed.set(new Bad(), 2),
          () =>
            keyed.putAll(
              new Map([
                ['b', 2],
                [new Bad(), 3],
              ]),
            ),
          () => indexed().groupBy('k'),
        ])
          assert.throws(call, expected, `${call}`);
        await assert.rejects(list.inBackground().sorted(), expected);
        assert.deepEqual(list.toArray(), values);
        assert.deepEqual(keyed.toPairs().toArray(), [['a', 1]]);
      }
    }
  },

  'sums take no keys': ({ assert, Collection, defineKey }) => {
    class Money {}
    defineKey(Money, () => 2);
    const expected = { code: 'ERR_KOLLECT_NOT_A_NUMBER', message: /turns each Money into/ };
    for (const values of [Collection.of(new Money()), Collection.of(new Money()).asSequence()]) {
      for (const name of ['sum', 'average', 'median', 'variance']) {
        assert.throws(() => values[name](), expected);
        assert.throws(() => values.aggregate((of) => ({ n: of[name]((v) => v) })), expected);
      }
    }
  },

  'a Date of a defined class goes by its key': ({ assert, Collection, defineKey }) => {
    class Day extends Date {}
    defineKey(Day, (day) => -Math.floor(day / 10));
    const days = Collection.generate(300, (i) => new Day(i));
    assert.equal(days.distinct().size, 30);
    assert.equal(+days.sorted().first(), 290);
  },

  'it refuses what is no class of its own': ({ assert, defineKey }) => {
    const expected = { code: 'ERR_KOLLECT_INVALID_TYPE', message: /^defineKey: / };
    for (const type of [Object, Array, () => 1, {}, 'Id', undefined])
      assert.throws(() => defineKey(type, String), expected);
    assert.throws(() => defineKey(class {}, 'id'), expected);
  },
};

let outcomes;
beforeAll(() => void (outcomes = outcomesOf(cases)));
test.each(Object.keys(cases))('%s', (name) => expect(outcomes[name].error).toBeUndefined());
