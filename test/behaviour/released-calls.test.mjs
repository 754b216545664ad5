// Programs that worked in 0.1.0. Each still works, and one that looks like a mistake warns.
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../support/child.mjs';
import { expectError } from '../support/expect.mjs';

test('a lone { signal: undefined } is the options of an AsyncSequence', async () => {
  const numbers = AsyncSequence.from([1, 2, 3]);
  expect(await numbers.reduce((a, b) => a + b, { signal: undefined })).toBe(6);
  expect(await numbers.getPath('5.a', { signal: undefined })).toBe(undefined);
});

describe('a bound method is a callback', () => {
  const callers = {
    'a list': (values, callback) => Collection.from(values).forEach(callback),
    'a keyed collection': (values, callback) => Collection.init({ ...values }).forEach(callback),
    'a sequence': (values, callback) => Sequence.from(values).forEach(callback),
    'an array': (values, callback) => values.forEach(callback),
    'a Map with array keys': (values, callback) =>
      new Map(values.map((value, i) => [[i], value])).forEach(callback),
  };

  describe.each(Object.entries(callers))('of %s', (_, call) => {
    test.each([
      ['addAll', [], [[1, 2], [3]], [1, 2, 3]],
      ['putAll', { a: 0 }, [{ a: 1 }, { b: 2 }], { a: 1, b: 2 }],
      ['removeAll', [1, 2, 3], [[1], [3]], [2]],
      ['retainAll', [1, 2, 3], [[1, 2], [2]], [2]],
      ['removeAt', ['a', 'b', 'c'], [2, 0], ['b']],
      ['removeLast', ['a', 'b', 'c'], [7, 7], ['a']],
    ])('%s', (name, before, values, after) => {
      const target = Collection.from(before);
      call(values, target[name].bind(target));
      expect(target.toJSON()).toEqual(after);
    });

    test.each([
      ['containsAll', Collection.of(1, 2), [[1], [3]], [true, false]],
      ['containsValue', Sequence.from([1, 2]), [1, 3], [true, false]],
      ['minus', Collection.of(1, 2), [[1], [3]], [[2], [1, 2]]],
      ['mergeDeep', Collection.init({ a: 1 }), [{ b: 2 }], [{ a: 1, b: 2 }]],
    ])('%s', (name, receiver, values, expected) => {
      const results = [];
      call(values, (...args) => results.push(receiver[name](...args)));
      expect(JSON.parse(JSON.stringify(results))).toEqual(expected);
    });
  });

  test('of an event', () => {
    const list = Collection.of(1, 2, 3);
    for (const event of [0, 'data', { type: 'tick' }]) list.removeLast(event);
    expect(list.size).toBe(0);
  });
});

describe('a call that looks like a mistake works, and warns once', () => {
  const cases = {
    indexOf({ Collection, assert }) {
      const ids = Collection.of('a', 'b', 'c');
      assert.deepEqual(Collection.of('c', 'a').map(ids.indexOf.bind(ids)).toArray(), [2, 0]);
      assert.equal(ids.indexOf('a', 1), 0);
    },
    lastIndexOf: ({ Sequence, assert }) =>
      assert.equal(Sequence.from('aba').lastIndexOf('a', 1), 2),
    minus({ Collection, assert }) {
      for (let i = 0; i < 2; i++)
        assert.deepEqual(Collection.init('hello').minus('aeiou').toArray(), ['h', 'l', 'l']);
    },
    plus: ({ Sequence, assert }) =>
      assert.deepEqual([...Sequence.from('a').plus('bc')], [...'abc']),
    filter({ Collection, assert }) {
      for (const size of [2, 200]) {
        const jobs = Collection.generate(size, (i) => ({
          pending: i % 2 ? null : Promise.resolve(),
        }));
        assert.equal(jobs.filter((job) => job.pending).size, size / 2);
      }
    },
    last: ({ Collection, assert }) =>
      assert.equal(
        Collection.of(1, 2).last(() => Promise.resolve()),
        2,
      ),
    count: ({ Sequence, assert }) =>
      assert.equal(
        Sequence.range(0, 3000).count(() => Promise.resolve()),
        3000,
      ),
  };
  cases.flatMap = async ({ AsyncSequence, assert }) =>
    assert.equal(
      await AsyncSequence.from([1])
        .flatMap((n) => [n, n], { concurency: 2 })
        .count(),
      2,
    );
  cases.forEach = ({ Sequence }) => Sequence.from([1]).forEach(String, { concurrency: 2 });
  const quiet = ({ Collection, assert }) => {
    const tasks = Collection.of(Promise.resolve(), null);
    assert.equal(tasks.filterNot((task) => task).size, 1);
    assert.equal(
      Collection.range(0, 100).count((n) => n > 0 && Promise.resolve()),
      99,
    );
    assert.deepEqual([null].map(tasks.lastIndexOf, tasks), [1]);
    assert.equal(Collection.of(1, 2).removeFirst(2), 1);
  };
  const asArrow = (code) =>
    `Object.values({ ${/^(async )?\(/.test(code) ? `code: ${code}` : code} })[0]`;
  const outcomes = outcomesOf(
    Object.fromEntries(
      Object.entries({ ...cases, quiet }).map(([name, code]) => [name, asArrow(String(code))]),
    ),
  );

  test.each(Object.keys(cases))('%s', (name) => {
    const warning = expect.stringMatching(`^KOLLECT_SUSPICIOUS_CALL ${name}: `);
    expect(outcomes[name]).toEqual({ warnings: [warning] });
  });

  test('other calls do not warn', () => expect(outcomes.quiet).toEqual({ warnings: [] }));
});

test('a path of any length is a selector', () => {
  const name = 'p'.repeat(20_000);
  expect(Collection.of({ [name]: 1 }).sumBy(name)).toBe(1);
});

describe.each(['elements', 'contents', 'storage', 'validator'])('a subclass has %s', (name) => {
  test.each([
    [
      'as a field',
      class extends Collection {
        [name] = 'mine';
      },
      (c) => c[name],
    ],
    [
      'as a getter',
      class extends Collection {
        get [name]() {
          return 'mine';
        }
      },
      (c) => c[name],
    ],
    [
      'as a method',
      class extends Collection {
        [name]() {
          return 'mine';
        }
      },
      (c) => c[name](),
    ],
  ])('%s', (_, Numbers, memberOf) => {
    const even = new Numbers([1, 2]).filter((n) => n % 2 === 0);
    expect([memberOf(even), even.toArray(), new Numbers().add(3).toArray()]).toEqual([
      'mine',
      [2],
      [3],
    ]);
  });
});

describe.each([
  ['frozen', Object.freeze],
  [
    'deeply frozen',
    function freeze(value) {
      if (Object(value) !== value || Object.isFrozen(value)) return value;
      for (const name of Reflect.ownKeys(Object.freeze(value))) freeze(value[name]);
      return value;
    },
  ],
])('a %s collection', (_, freeze) => {
  const makers = [
    () => Collection.of(2, 1),
    () => Collection.init([2, 1]),
    () => Collection.init({ 0: 2, 1: 1 }),
    () => Collection.range(0, 20_000).map((n) => 2 - (n % 2)),
  ];

  test.each(makers)('can be read and copied', (make) => {
    const frozen = freeze(make());
    expect(frozen).toEqual(make());
    expect([frozen.first(), frozen.sorted().first(), [...frozen].length]).toEqual([
      2,
      1,
      make().size,
    ]);
    expect(frozen.copyOf().fill(7).first()).toBe(7);
    expect(frozen.first()).toBe(2);
  });

  test.each([
    ['add', 3],
    ['set', 0, 3],
    ['remove', 0],
    ['removeLast'],
    ['sort'],
    ['clear'],
    ['replaceAll', String],
    ['removeWhile', Boolean],
    ['setPath', '0', 3],
  ])('throws for %s', (name, ...args) => {
    const frozen = freeze(Collection.of(2, 1));
    expectError(
      () => frozen[name](...args),
      TypeError,
      'INVALID_TYPE',
      `${name}: the collection is frozen`,
    );
    expect(frozen.toArray()).toEqual([2, 1]);
  });

  test('is no destination, but can be shared', () => {
    const frozen = freeze(Collection.of(2, 1));
    expectError(() => Collection.of(3).toCollection(frozen), TypeError, 'INVALID_TYPE', /frozen/);
    expect(Collection.attach(frozen.share()).toArray()).toEqual([2, 1]);
  });
});

test('a subclass may freeze itself', () => {
  class Constants extends Collection {
    constructor(values) {
      Object.freeze(super(values));
    }
  }
  expect(new Constants([1, 2]).drop(1).toArray()).toEqual([2]);
});
