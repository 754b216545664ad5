// For each difference in docs/migrating.md, calls on kollect with what they give.
import { Collection, defineKey } from 'kollect';
import { expect, test } from 'vitest';
import { INVALID_TYPE, OUT_OF_RANGE, outcomeOf, readPage, rowsOf } from './pages.mjs';

const of = (...values) => Collection.of(...values);
const keyed = (entries) => Collection.init(entries);
const list = () => of(1, 2, 1);
const isOne = (n) => n === 1;
const allArguments = (...all) => all;

/** A list after an edit, which has to return that list. */
function returned(edit) {
  const edited = list();
  expect(edit(edited)).toBe(edited);
  return edited;
}

function equalIds(isDefined) {
  class Id {
    equals = () => true;
  }
  if (isDefined) defineKey(Id, () => 7);
  return [of(new Id()).containsValue(new Id()), of(new Id(), new Id()).distinct().size];
}

const fromArray = {
  '`add` returns the collection. `set` throws for an index greater than `size`': [
    [() => returned((c) => c.add(3)), [1, 2, 1, 3]],
    [() => list().set(3, 9), [1, 2, 1, 9]],
    [() => list().set(4, 9), OUT_OF_RANGE],
  ],
  'Callbacks receive no third argument. An async predicate throws': [
    'first',
    'indexOfFirst',
    'any',
    'all',
  ].flatMap((name) => [
    [
      () => {
        let given;
        of(7)[name]((...all) => (given = all));
        return given;
      },
      [7, 0],
    ],
    [() => list()[name](async () => true), INVALID_TYPE],
  ]),
  'Both find NaN, and compare Dates and arrays by content. Both ignore a start position': [
    [() => [NaN, new Date(0), [1]].map((v) => of(NaN, new Date(0), [1]).indexOf(v)), [0, 1, 2]],
    [() => [NaN, new Date(0), [1]].every((v) => of(NaN, new Date(0), [1]).containsValue(v)), true],
    [() => of(1, 2, 1).indexOf(1, 1), 0],
    [() => list().containsValue(2, 2), true],
  ],
  'Numbers are sorted by value, not as strings. `null` and NaN come last': ['sort', 'sorted'].map(
    (name) => [() => of(null, 10, NaN, 9)[name](), [9, 10, null, NaN]],
  ),
  'Throws if the comparator returns anything but a number': [
    [() => list().sortWith((a, b) => a > b), INVALID_TYPE],
  ],
  'Returns `undefined` for an empty collection, whereas Array throws': [
    [() => of().reduce(Math.max), undefined],
  ],
  'Takes one collection or iterable. Passing a single value or a second list throws': [
    [() => of(1).plus(new Set([2])), [1, 2]],
    [() => of(1).plus(2), INVALID_TYPE],
    [() => of(1).plus([2], [3]), INVALID_TYPE],
  ],
  'Also flattens typed arrays, Sets and Collections': [
    [() => of(Uint8Array.of(1), new Set([2]), of(3)).flatten(), [1, 2, 3]],
  ],
  'Negative positions throw. `slice` and `at` accept them': [
    [() => list().fill(0, -2), OUT_OF_RANGE],
    [() => list().fill(0, 0, -1), OUT_OF_RANGE],
    [() => [list().slice(-2), list().at(-2)], [[2, 1], 2]],
  ],
  'The callback is called for holes too, with `undefined`': [
    [() => Collection.init([, 1]).map(String), ['undefined', '1']],
    [() => of().also((seen) => Collection.init([, 1]).forEach((v) => seen.add(v))), [undefined, 1]],
  ],
  '`addFirst` returns the collection': [[() => returned((c) => c.addFirst(0)), [0, 1, 2, 1]]],
  'Returns the collection, not the removed elements': [
    [() => returned((c) => c.splice(1, 1)), [1, 1]],
  ],
  "The default separator is `', '`. `null` appears as `'null'`, not as an empty string": [
    [() => of(1, null).joinToString(), '1, null'],
  ],
  'The loop does not see writes made through the collection': [
    [() => list().pipe((c) => c.map((n) => (c.set(2, 9), n))), [1, 2, 1]],
    [() => list().pipe((c) => Array.from(c, (n) => (c.set(2, 9), n))), [1, 2, 1]],
  ],
};

const fromKotlin = {
  'There is one class, and it is mutable. A keyed collection iterates over values, not entries': [
    [() => keyed({ a: 1 }).constructor === list().constructor, true],
    [() => Collection.init(Object.freeze([1])).add(2), [1, 2]],
    [() => [...keyed({ a: 1 })], [1]],
  ],
  "They return `undefined` instead of throwing, like Kotlin's `…OrNull` functions": [
    ...['first', 'last', 'single', 'min', 'max'].map((name) => [() => of()[name](), undefined]),
    [
      () => [list().single(), of().reduce(Math.max), list().get(3)],
      [undefined, undefined, undefined],
    ],
  ],
  'They return `undefined` for an empty collection instead of throwing': [
    'removeFirst',
    'removeLast',
    'random',
  ].map((name) => [() => of()[name](), undefined]),
  '`orElse` is called only if the key is absent. A Kotlin map also calls it for a stored `null`': [
    [() => ['a', 'b'].map((key) => keyed({ a: null }).get(key, () => 9)), [null, 9]],
    [() => keyed({}).getOrThrow('a'), { throws: 'ERR_KOLLECT_NO_SUCH_KEY' }],
  ],
  'A stored `null` is kept, whereas Kotlin replaces it': [
    [() => keyed({ a: null }).pipe((c) => [c.getOrPut('a', () => 9), c]), [null, { a: null }]],
  ],
  'The index or key comes after the value': [[() => of('a').map(allArguments), [['a', 0]]]],
  'Callbacks receive `(value, key)`, not an entry': [
    [() => keyed({ a: 1, b: 1 }).filter((v, k) => v === 1 && k === 'b'), { b: 1 }],
    [() => keyed({ a: 1 }).mapValues(allArguments), { a: [1, 'a'] }],
    [() => keyed({ a: 1 }).mapKeys(allArguments).keys(), [[1, 'a']]],
  ],
  'The accumulator is always the first argument, including in `reduceRight`': [
    [() => of('a', 'b').foldRight('>', (acc, v) => acc + v), '>ba'],
    [() => of('a', 'b').reduceRight((acc, v) => acc + v), 'ba'],
  ],
  "An object's `equals` method is never called. Use [`defineKey`](rules.md#defined-keys) instead": [
    [() => equalIds(false), [false, 2]],
    [() => equalIds(true), [true, 1]],
  ],
  '`sumBy` accepts fractions and bigints, and skips `null`': [
    [() => of(0.5, null, 1).sumBy((n) => n), 1.5],
    [() => list().sumBy((n) => BigInt(n)), 4n],
  ],
  '`add` appends all of its arguments, and returns the collection': [
    [() => returned((c) => c.add(0, 9)), [1, 2, 1, 0, 9]],
    [() => list().insertAt(0, [9]), [9, 1, 2, 1]],
  ],
  '`removeAt` throws if the value is absent. `remove` takes an index or a key': [
    [() => list().also((c) => c.removeAt(c.indexOf(1))), [2, 1]],
    [() => list().also((c) => c.removeAt(c.indexOf(9))), OUT_OF_RANGE],
    [() => list().also((c) => c.remove(1)), [1, 1]],
    [() => keyed({ a: 'b', b: 'a' }).also((c) => c.remove('a')), { b: 'a' }],
  ],
  'Despite their names, they test every element. They return the collection, not a Boolean': [
    [() => returned((c) => c.removeWhile(isOne)), [2]],
    [() => returned((c) => c.retainWhile(isOne)), [1, 1]],
  ],
  'Put a single value in an array. `minus` removes every equal value, whereas Kotlin removes the first':
    [
      [() => list().plus(1), INVALID_TYPE],
      [() => list().minus(1), INVALID_TYPE],
      [() => list().minus([1]), [2]],
    ],
  '`minus` on a keyed collection compares whole entries': [
    [() => keyed({ a: 1, b: 2 }).minus({ a: 1, b: 9 }), { b: 2 }],
    [() => keyed({ a: 1, b: 2 }).minusKeys(['b']), { a: 1 }],
  ],
  'On a list, they return a list of distinct values, not a Set': [
    [() => list().union([3]), [1, 2, 3]],
    [() => list().intersect([1]), [1]],
    [() => list().subtract([2]), [1]],
  ],
  "Missing keys come last. For Kotlin's ascending order, pass `{ missing: 'first' }`": [
    [() => of(2, null, 1).sortedBy((n) => n), [1, 2, null]],
    [() => of(2, null, 1).sortedBy((n) => n, { missing: 'first' }), [null, 1, 2]],
  ],
  'Returns `undefined` for an empty collection, not NaN': [[() => of().average(), undefined]],
  'They skip NaN, whereas Kotlin returns it': [
    [() => of(NaN, 1, 2).min(), 1],
    [() => of(NaN, 1, 2).max(), 2],
  ],
  'The destination keeps its existing entries, whereas Kotlin overwrites them': [
    [() => of(9).associateTo(keyed({ a: 1 }), (n) => ['a', n]), { a: 1 }],
    [() => of(9).associateByTo(keyed({ a: 1 }), () => 'a'), { a: 1 }],
    [() => keyed({ a: 9, b: 9 }).filterTo(keyed({ a: 1 }), () => true), { a: 1, b: 9 }],
  ],
  'A position past the end is clamped or skipped. These methods do not pad the result or throw for it':
    [
      [() => list().copyOf(9), [1, 2, 1]],
      [() => list().copyOfRange(1, 9), [2, 1]],
      [() => list().slice([9, 1]), [2]],
    ],
  'The end is exclusive, as it is in `Collection.range`': [
    [() => Collection.range(0, 9).slice(1, 4), [1, 2, 3]],
    [() => Collection.range(1, 4), [1, 2, 3]],
  ],
  "`op` does not receive the group's key. kollect's own `aggregate` takes [named measures](records.md#reports)":
    [
      [() => of('ant').groupingBy('length').fold('>', allArguments), { 3: ['>', 'ant', 0] }],
      [
        () =>
          of('ant')
            .groupingBy('length')
            .aggregate((m) => ({ n: m.count() })),
        { 3: { n: 1 } },
      ],
    ],
  'Finds the first of several equal elements, whereas Kotlin may find any. Expects `null` to be sorted last, not first':
    [
      [() => of(1, 1, 1, 1, 1).binarySearch(1), 0],
      [() => of(1, null, null).binarySearch(1), 0],
      [() => of(1, 2).binarySearch(null), -3],
    ],
};

const rows = rowsOf(readPage('migrating.md'));
const cases = { 'From Array': fromArray, 'From Kotlin': fromKotlin };

test('the differences on the page are those that are asserted', () => {
  expect(rows.map(({ section, note }) => [section, note])).toEqual(
    Object.entries(cases).flatMap(([section, notes]) =>
      Object.keys(notes).map((note) => [section, note]),
    ),
  );
});

test.each(rows)('$section, $theirs: $note', ({ section, note }) => {
  for (const [call, expected] of cases[section][note])
    expect(outcomeOf(call), String(call)).toStrictEqual(expected);
});
