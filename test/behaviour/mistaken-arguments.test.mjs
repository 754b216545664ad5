// Mistakes that would give a wrong answer in silence.
import { AsyncSequence, Collection, compareBy, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';
import { withSizes } from '../support/sizes.mjs';

const words = (text) => text.trim().split(/\s+/);
const numbers = (length) => Array.from({ length }, (_, i) => i);
const finished = (result) => (result instanceof Sequence ? result.toArray() : result);
const refuses = (call, message) =>
  expectError(() => finished(call()), TypeError, 'INVALID_TYPE', message);

describe('predicates', () => {
  const CALLS = [
    ...words(`filter filterNot partition first last single all any none count indexOfFirst
      indexOfLast takeWhile takeLastWhile dropWhile dropLastWhile removeWhile retainWhile`).map(
      (name) => [name, (c, test) => c[name](test)],
    ),
    ...words('filterTo filterNotTo').map((name) => [
      name,
      (c, test) => c[name](Collection.of(), test),
    ]),
    ['aggregate', (c, test) => c.aggregate((of) => ({ n: of.count(test) }))],
  ];
  const receivers = (name, size) =>
    [
      Collection.from(numbers(size)),
      Collection.from(numbers(size)).indexedOn('x'),
      withSizes({ tiny: 0, minChunked: 1, chunkBits: 2 }, () =>
        Collection.range(0, size).map((n) => n),
      ),
      Collection.fromPairs(numbers(size).entries()),
      Sequence.from(numbers(size)),
    ].filter((receiver) => name in receiver);

  // The runner fails on a rejection that nobody handles.
  test.each(CALLS)('%s throws for an async function, and changes nothing', (name, call) => {
    const message = new RegExp(`^${name}: .*AsyncSequence`);
    for (const size of [3, 100]) {
      for (const receiver of receivers(name, size)) {
        let calls = 0;
        refuses(
          () => call(receiver, async () => (calls++, Promise.reject(new Error('late')))),
          message,
        );
        expect(calls).toBe(1);
        refuses(() => call(receiver, async () => false), message);
        expect(receiver.toArray()).toEqual(numbers(size));
      }
    }
  });

  test.each(CALLS)('%s takes any other object for true', (name, call) => {
    for (const passes of [() => true, (n) => n % 7 !== 3, (n) => n === 99, (n) => n > 40]) {
      const outcomes = [passes, (n) => (passes(n) ? {} : null)].map((test) =>
        receivers(name, 100).map((receiver) => {
          const asked = [];
          const result = finished(call(receiver, (n, key) => (asked.push(n, key), test(n))));
          return JSON.stringify([result, asked]);
        }),
      );
      expect(outcomes[1]).toEqual(outcomes[0]);
    }
  });

  test.each([3, 100])('an element that is a promise may answer for itself, among %i', (size) => {
    const tasks = Collection.generate(size, (i) => (i === 1 ? null : Promise.resolve()));
    for (const receiver of [tasks, tasks.asSequence()]) {
      expect(receiver.filter((task) => task).count()).toBe(size - 1);
      expect(receiver.all((task) => task)).toBe(false);
    }
  });

  test('when refuses a promise too', () => {
    refuses(() => Collection.of().when(() => Promise.reject(new Error('late')), String), /awaited/);
  });

  test('an AsyncSequence waits for the answer', async () => {
    expect(
      await AsyncSequence.from([1, 2])
        .filter(async (n) => n > 1)
        .toArray(),
    ).toEqual([2]);
  });
});

describe('a string in the place of several keys', () => {
  test.each(words('minusKeys intersectKeys containsAllKeys'))('%s throws', (name) => {
    for (const receiver of [
      Collection.init({ password: 'x' }),
      Collection.of(1),
      Sequence.from([1]),
    ])
      refuses(() => receiver[name]('password'), new RegExp(`^${name}: .*'password'.*in an array`));
  });

  test('it is still a source of its own', () => {
    expect(Collection.init('ab').toArray()).toEqual(['a', 'b']);
    expect(Sequence.from('ab').equals('ab')).toBe(true);
  });
});

test.each(words('plus minus containsAny addAll removeAll'))(
  '%s does not take an instance for its fields',
  (name) => {
    class Id {
      n = 1;
    }
    const list = Collection.of(1);
    for (const receiver of [list, list.asSequence()].filter((one) => name in one))
      refuses(() => receiver[name](new Id()), /received Id/);
    expect(list.toArray()).toEqual([1]);
  },
);

test.each([
  ...words('sortedBy sortedByDescending sortBy minBy maxBy groupBy distinctBy map').map((name) => [
    name,
  ]),
  ['topBy', 2],
  ['bottomBy', 2],
])('%s throws for a comparator in the place of a selector', (name, ...before) => {
  const rows = Collection.of({ n: 2 }, { n: 1 });
  for (const receiver of [rows, rows.asSequence()].filter((one) => name in one))
    refuses(() => receiver[name](...before, compareBy('n')), new RegExp(`^${name}: .*sortedWith`));
});

describe('an extra argument that another library would use', () => {
  const rows = (names, ...args) => words(names).map((name) => [name, args]);
  test.each([
    ...rows(
      `plus minus minusKeys subtract union intersect intersectKeys intersectValues containsAll
      containsAllKeys containsAllValues containsAny addAll removeAll retainAll zip crossJoin`,
      [1],
      [2],
    ),
    ...rows('removeFirst removeLast', Boolean),
    ...rows(
      `sum average median mode min max variance distinct filterNotNull flip sorted toArray toMap
      toSet toObject toFloat64Array isEmpty isNotEmpty`,
      (n) => n,
    ),
    ...rows('distinctBy duplicates chunkedBy groupingBy sortedBy minBy', 'a', 'b'),
    ['insertAt', [0, [1], [2]]],
  ])('%s refuses %j', (name, args) => {
    const list = Collection.of(1, 2);
    for (const receiver of [list, list.asSequence()].filter((one) => name in one))
      refuses(() => receiver[name](...args), new RegExp(`^${name}: `));
    expect(list.toArray()).toEqual([1, 2]);
  });

  test('groupings, jobs and factories refuse theirs', async () => {
    const list = Collection.of(1, 2);
    for (const receiver of [list, list.asSequence()])
      refuses(() => receiver.groupingBy(String).eachCount(Boolean), /^eachCount: /);
    for (const type of [Collection, Sequence, AsyncSequence])
      refuses(() => type.from([1], String), /from: argument 2 .*Call map/);
    refuses(() => list.aggregate((of) => ({ n: of.countDistinct('a', 'b') })), /list of paths/);
    const refusal = { code: 'ERR_KOLLECT_INVALID_TYPE' };
    await expect(list.inBackground().distinct('a')).rejects.toMatchObject(refusal);
    await expect(list.inBackground().distinctBy('a', 'b')).rejects.toMatchObject(refusal);
    await expect(AsyncSequence.from(list).indexOf(1, 1)).rejects.toMatchObject(refusal);
  });

  test.each(words('sum average median countDistinct toArray'))(
    'of.%s takes no predicate',
    (name) => {
      for (const receiver of [Collection.of({ n: 1 }), Sequence.from([{ n: 1 }])])
        refuses(
          () => receiver.aggregate((of) => ({ n: of[name]('n', Boolean) })),
          /call filter first/,
        );
    },
  );

  test('nor do the other measures, or eachSum', () => {
    const rows = Collection.of({ n: 1 });
    const measures = [
      (of) => of.first(Boolean),
      (of) => of.quantile('n', 0.5, Boolean),
      (of) => of.max('n', Boolean),
      (of) => of.topBy(1, 'n', {}, Boolean),
    ];
    for (const measure of measures)
      refuses(() => rows.aggregate((of) => ({ n: measure(of) })), /^aggregate: n/);
    for (const receiver of [rows, rows.asSequence()])
      refuses(() => receiver.groupingBy('n').eachSum('n', Boolean), /^eachSum: /);
  });

  test('mergeDeep takes one other collection', () => {
    refuses(() => Collection.init({}).mergeDeep({ a: 1 }, { b: 2 }), /once for each/);
  });

  test('a bound method still serves as a callback', () => {
    const list = Collection.of(1, 2);
    expect([2, 3].map(list.indexOf, list)).toEqual([1, -1]);
    expect(Collection.of(2, 3).filter(list.containsValue.bind(list)).toArray()).toEqual([2]);
    expect([[1]].map(Collection.from)[0].toArray()).toEqual([1]);
    expect(list.removeFirst({ type: 'event' })).toBe(1);
  });
});
