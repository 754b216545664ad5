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
  '`add` returns the collection. `set` past `size` throws': [
    [() => returned((c) => c.add(3)), [1, 2, 1, 3]],
    [() => list().set(3, 9), [1, 2, 1, 9]],
    [() => list().set(4, 9), OUT_OF_RANGE],
  ],
  'Callbacks get no third argument, and an async predicate throws': [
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
  'Numbers sort by value, not as text. `null` and NaN go last': ['sort', 'sorted'].map((name) => [
    () => of(null, 10, NaN, 9)[name](),
    [9, 10, null, NaN],
  ]),
  'A result that is not a number throws': [[() => list().sortWith((a, b) => a > b), INVALID_TYPE]],
  'An empty collection gives `undefined`, where Array throws': [
    [() => of().reduce(Math.max), undefined],
  ],
  'Takes one collection or iterable. A lone value or a second argument throws': [
    [() => of(1).plus(new Set([2])), [1, 2]],
    [() => of(1).plus(2), INVALID_TYPE],
    [() => of(1).plus([2], [3]), INVALID_TYPE],
  ],
  'Also opens typed arrays, Sets and Collections': [
    [() => of(Uint8Array.of(1), new Set([2]), of(3)).flatten(), [1, 2, 3]],
  ],
  'Negative positions throw. `slice` and `at` accept them': [
    [() => list().fill(0, -2), OUT_OF_RANGE],
    [() => list().fill(0, 0, -1), OUT_OF_RANGE],
    [() => [list().slice(-2), list().at(-2)], [[2, 1], 2]],
  ],
  'A hole is visited, as `undefined`': [
    [() => Collection.init([, 1]).map(String), ['undefined', '1']],
    [() => of().also((seen) => Collection.init([, 1]).forEach((v) => seen.add(v))), [undefined, 1]],
  ],
  '`addFirst` returns the collection': [[() => returned((c) => c.addFirst(0)), [0, 1, 2, 1]]],
  'Returns the collection, not what it removed': [[() => returned((c) => c.splice(1, 1)), [1, 1]]],
  "The separator is `', '`, and `null` is written as `null`": [
    [() => of(1, null).joinToString(), '1, null'],
  ],
  'The loop does not see the write': [
    [() => list().pipe((c) => c.map((n) => (c.set(2, 9), n))), [1, 2, 1]],
    [() => list().pipe((c) => Array.from(c, (n) => (c.set(2, 9), n))), [1, 2, 1]],
  ],
};

const fromKotlin = {
  'One class, always mutable. A keyed one iterates over values, not entries': [
    [() => keyed({ a: 1 }).constructor === list().constructor, true],
    [() => Collection.init(Object.freeze([1])).add(2), [1, 2]],
    [() => [...keyed({ a: 1 })], [1]],
  ],
  'They give `undefined` where Kotlin throws, like its `…OrNull` forms': [
    ...['first', 'last', 'single', 'min', 'max'].map((name) => [() => of()[name](), undefined]),
    [
      () => [list().single(), of().reduce(Math.max), list().get(3)],
      [undefined, undefined, undefined],
    ],
  ],
  'They too give `undefined` on an empty collection': ['removeFirst', 'removeLast', 'random'].map(
    (name) => [() => of()[name](), undefined],
  ),
  '`orElse` runs only for an absent key, where a Kotlin map runs it for a stored `null` too': [
    [() => ['a', 'b'].map((key) => keyed({ a: null }).get(key, () => 9)), [null, 9]],
    [() => keyed({}).getOrThrow('a'), { throws: 'ERR_KOLLECT_NO_SUCH_KEY' }],
  ],
  'A stored `null` is kept, where Kotlin replaces it': [
    [() => keyed({ a: null }).pipe((c) => [c.getOrPut('a', () => 9), c]), [null, { a: null }]],
  ],
  'The index or key comes after the value': [[() => of('a').map(allArguments), [['a', 0]]]],
  'Callbacks get `(value, key)`, not an entry': [
    [() => keyed({ a: 1, b: 1 }).filter((v, k) => v === 1 && k === 'b'), { b: 1 }],
    [() => keyed({ a: 1 }).mapValues(allArguments), { a: [1, 'a'] }],
    [() => keyed({ a: 1 }).mapKeys(allArguments).keys(), [[1, 'a']]],
  ],
  'The accumulator is always first, in `reduceRight` too': [
    [() => of('a', 'b').foldRight('>', (acc, v) => acc + v), '>ba'],
    [() => of('a', 'b').reduceRight((acc, v) => acc + v), 'ba'],
  ],
  "An object's `equals` is never called. Give its class a key with `defineKey`": [
    [() => equalIds(false), [false, 2]],
    [() => equalIds(true), [true, 1]],
  ],
  '`sumBy` takes fractions and bigints too, and skips `null`': [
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
  'They act on every match, and return the collection, not a Boolean': [
    [() => returned((c) => c.removeWhile(isOne)), [2]],
    [() => returned((c) => c.retainWhile(isOne)), [1, 1]],
  ],
  'They take collections only. `minus` drops every equal value, where Kotlin drops the first': [
    [() => list().plus(1), INVALID_TYPE],
    [() => list().minus(1), INVALID_TYPE],
    [() => list().minus([1]), [2]],
  ],
  '`minus` on a keyed collection compares whole entries': [
    [() => keyed({ a: 1, b: 2 }).minus({ a: 1, b: 9 }), { b: 2 }],
    [() => keyed({ a: 1, b: 2 }).minusKeys(['b']), { a: 1 }],
  ],
  'On a list they give a list of distinct values, not a Set': [
    [() => list().union([3]), [1, 2, 3]],
    [() => list().intersect([1]), [1]],
    [() => list().subtract([2]), [1]],
  ],
  "Missing keys come last. For Kotlin's ascending order, pass `{ missing: 'first' }`": [
    [() => of(2, null, 1).sortedBy((n) => n), [1, 2, null]],
    [() => of(2, null, 1).sortedBy((n) => n, { missing: 'first' }), [null, 1, 2]],
  ],
  'An empty average is `undefined`, not NaN': [[() => of().average(), undefined]],
  'They skip NaN, where Kotlin gives it': [
    [() => of(NaN, 1, 2).min(), 1],
    [() => of(NaN, 1, 2).max(), 2],
  ],
  'The destination keeps the entries it had, where Kotlin overwrites': [
    [() => of(9).associateTo(keyed({ a: 1 }), (n) => ['a', n]), { a: 1 }],
    [() => of(9).associateByTo(keyed({ a: 1 }), () => 'a'), { a: 1 }],
    [() => keyed({ a: 9, b: 9 }).filterTo(keyed({ a: 1 }), () => true), { a: 1, b: 9 }],
  ],
  'A position past the end is clamped or skipped; nothing pads or throws': [
    [() => list().copyOf(9), [1, 2, 1]],
    [() => list().copyOfRange(1, 9), [2, 1]],
    [() => list().slice([9, 1]), [2]],
  ],
  'The end is left out, as in `Collection.range`': [
    [() => Collection.range(0, 9).slice(1, 4), [1, 2, 3]],
    [() => Collection.range(1, 4), [1, 2, 3]],
  ],
  "`op` does not get the group's key. `aggregate` in kollect takes named measures": [
    [() => of('ant').groupingBy('length').fold('>', allArguments), { 3: ['>', 'ant', 0] }],
    [
      () =>
        of('ant')
          .groupingBy('length')
          .aggregate((m) => ({ n: m.count() })),
      { 3: { n: 1 } },
    ],
  ],
  'Gives the first of equal elements, where Kotlin gives any. Expects `null` last, not first': [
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
