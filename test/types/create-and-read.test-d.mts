import { Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, prices, staff, words } from './fixtures.mjs';

test('create', () => {
  expectTypeOf(Collection.of(1, 2)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.init('abc')).toEqualTypeOf<Collection<string>>();
  expectTypeOf(Collection.init(new BigInt64Array(1))).toEqualTypeOf<Collection<bigint>>();
  expectTypeOf(Collection.init(prices)).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(Collection.from(words)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(Collection.fromPairs([['a', 1]])).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(Collection.fromPairs(new Map<Date, string>())).toEqualTypeOf<
    Collection<string, Date>
  >();
  expectTypeOf(Collection.fromPairs(prices.toPairs())).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(Collection.fromPairs(Object.entries({ a: 1 }))).toEqualTypeOf<
    Collection<number, string>
  >();
  expectTypeOf(Collection.range(0, 9, 3)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.generate(3, (i) => i.toFixed())).toEqualTypeOf<Collection<string>>();
  // @ts-expect-error from needs a source
  Collection.from();
  // @ts-expect-error null is no source
  Collection.init(null);
  // @ts-expect-error not pairs
  Collection.fromPairs([1, 2]);
  // @ts-expect-error a pair has two items
  Collection.fromPairs([['a', 1, 2]]);
  // @ts-expect-error the end is required
  Collection.range(3);
  // @ts-expect-error bounds are numbers
  Collection.range('a', 'z');
  // @ts-expect-error a value is no generator
  Collection.generate(3, 0);
});

test('export', () => {
  expectTypeOf(prices.toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(prices.asArray()).toEqualTypeOf<readonly number[]>();
  expectTypeOf(prices.toMap()).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(words.toMap()).toEqualTypeOf<Map<number, string>>();
  expectTypeOf(prices.toSet()).toEqualTypeOf<Set<number>>();
  expectTypeOf(prices.toObject()['tea']).toEqualTypeOf<number>();
  expectTypeOf(words.toObject()[0]).toEqualTypeOf<string>();
  expectTypeOf(prices.toFloat64Array()[0]).toEqualTypeOf<number>();
  expectTypeOf(prices.toPairs()).toEqualTypeOf<Collection<[string, number]>>();
  expectTypeOf(prices.keys()).toEqualTypeOf<Collection<string>>();
  expectTypeOf(words.keys()).toEqualTypeOf<Collection<number>>();
  expectTypeOf(prices.values()).toEqualTypeOf<Collection<number>>();
  expectTypeOf([...prices.entries()]).toEqualTypeOf<[string, number][]>();
  expectTypeOf([...prices]).toEqualTypeOf<number[]>();
  expectTypeOf(numbers.toFloat64Array()).toExtend<Float64Array>();
  expectTypeOf(prices.toJSON()).not.toBeAny();
  // @ts-expect-error the view is read-only
  numbers.asArray().push(1);
  // @ts-expect-error strings are no numbers
  words.toFloat64Array();
  // @ts-expect-error null is no number here
  Collection.of(1, null).toFloat64Array();
});

test('size and storage', () => {
  expectTypeOf(prices.size).toEqualTypeOf<number>();
  expectTypeOf(prices.count()).toEqualTypeOf<number>();
  expectTypeOf(prices.count((price, name) => price > name.length)).toEqualTypeOf<number>();
  expectTypeOf(prices.isEmpty()).toEqualTypeOf<boolean>();
  expectTypeOf(prices.isNotEmpty()).toEqualTypeOf<boolean>();
  expectTypeOf(prices.isPacked()).toEqualTypeOf<boolean>();
  expectTypeOf(prices.storageInfo().refCount).toEqualTypeOf<number>();
  expectTypeOf(prices).toExtend<Disposable>();
  // @ts-expect-error size is read-only
  numbers.size = 0;
  // @ts-expect-error a predicate is a function
  staff.count('age');
});

test('read', () => {
  expectTypeOf(words.get(0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(prices.get('tea')).toEqualTypeOf<number | undefined>();
  expectTypeOf(prices.get('tea', (name) => name)).toEqualTypeOf<number | string>();
  expectTypeOf(prices.at(-1)).toEqualTypeOf<number | undefined>();
  expectTypeOf(words.first()).toEqualTypeOf<string | undefined>();
  expectTypeOf(prices.first((price, name) => price > name.length)).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(prices.last((price, name) => price > name.length)).toEqualTypeOf<
    number | undefined
  >();
  expectTypeOf(prices.single((price, name) => price > name.length)).toEqualTypeOf<
    number | undefined
  >();
  // @ts-expect-error a list has numbers for keys
  words.get('0');
  // @ts-expect-error the keys are strings
  prices.get(0);
  // @ts-expect-error orElse is a function
  prices.get('tea', 0);
  // @ts-expect-error at takes a position
  prices.at('tea');
  // @ts-expect-error there may be no first
  words.first().length;
});

test('test', () => {
  expectTypeOf(prices.all((price, name) => price > name.length)).toEqualTypeOf<boolean>();
  expectTypeOf(prices.any()).toEqualTypeOf<boolean>();
  expectTypeOf(prices.none((price) => price)).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsKey('tea')).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsValue(1)).toEqualTypeOf<boolean>();
  expectTypeOf(numbers.containsAll(new Int32Array(1))).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAll({ tea: 3 })).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAll(new Map([['tea', 3]]))).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAllKeys(['tea'])).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAllKeys(byId)).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAllKeys({ tea: true })).toEqualTypeOf<boolean>();
  expectTypeOf(prices.containsAllValues([1])).toEqualTypeOf<boolean>();
  expectTypeOf(numbers.containsAllValues(prices)).toEqualTypeOf<boolean>();
  expectTypeOf(numbers.containsAllValues(new Map([['tea', 3]]))).toEqualTypeOf<boolean>();
  // @ts-expect-error all needs a predicate
  numbers.all();
  // @ts-expect-error a value is no key
  prices.containsKey(1);
  // @ts-expect-error a key is no value
  prices.containsValue('tea');
  // @ts-expect-error one value is no collection
  numbers.containsAll(1);
  // @ts-expect-error strings are never among numbers
  numbers.containsAllValues(['a']);
  // @ts-expect-error the keys are strings
  prices.containsAllKeys([1]);
});

test('search', () => {
  expectTypeOf(prices.indexOf(1)).toEqualTypeOf<number>();
  expectTypeOf(prices.lastIndexOf(1)).toEqualTypeOf<number>();
  expectTypeOf(prices.indexOfFirst((price, name) => price > name.length)).toEqualTypeOf<number>();
  expectTypeOf(prices.indexOfLast((price, name) => price > name.length)).toEqualTypeOf<number>();
  expectTypeOf(prices.keyOf(1)).toEqualTypeOf<string | undefined>();
  expectTypeOf(words.keyOf('a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(words.binarySearch('a', { from: 1, to: 2, natural: true })).toEqualTypeOf<number>();
  expectTypeOf(staff.binarySearchBy(30, 'age')).toEqualTypeOf<number>();
  expectTypeOf(
    byId.binarySearchBy('Oslo', (e) => e.address.city, { ignoreCase: true }),
  ).toEqualTypeOf<number>();
  // @ts-expect-error a string is never among numbers
  numbers.indexOf('1');
  // @ts-expect-error a value is no predicate
  numbers.indexOfFirst(1);
  // @ts-expect-error an object has no order
  staff.binarySearch(staff.toArray()[0]);
  // @ts-expect-error misspelt
  numbers.binarySearch(1, { form: 1 });
  // @ts-expect-error misspelt
  staff.binarySearchBy(30, 'aeg');
  // @ts-expect-error an object has no order
  staff.binarySearchBy(30, 'address');
});
