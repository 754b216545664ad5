import { Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import {
  byId,
  mixed,
  numbers,
  prices,
  staff,
  team,
  words,
  type Employee,
  type Team,
} from './fixtures.mjs';

test('selecting keeps the keys and the class', () => {
  expectTypeOf(byId.filter((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.filter((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.filterNot((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.filterNot((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.distinct()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.distinct()).toEqualTypeOf<Team>();
  expectTypeOf(byId.distinctBy('address.city')).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.distinctBy('address.city')).toEqualTypeOf<Team>();
  expectTypeOf(byId.distinctBy((e) => [e.name, e.age])).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.distinctBy((e) => [e.name, e.age])).toEqualTypeOf<Team>();
  expectTypeOf(byId.take(1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.take(1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.takeLast(1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.takeLast(1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.takeWhile((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.takeWhile((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.takeLastWhile((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.takeLastWhile((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.drop(1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.drop(1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.dropLast(1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.dropLast(1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.dropWhile((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.dropWhile((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.dropLastWhile((e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.dropLastWhile((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.slice()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.slice()).toEqualTypeOf<Team>();
  expectTypeOf(byId.slice(1, -1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.slice(1, -1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.copyOf()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.copyOf()).toEqualTypeOf<Team>();
  expectTypeOf(byId.copyOf(1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.copyOf(1)).toEqualTypeOf<Team>();
  expectTypeOf(byId.copyOfRange(0, 1)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.copyOfRange(0, 1)).toEqualTypeOf<Team>();
  expectTypeOf(prices.slice(['tea'])).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(words.slice(new Set([0]))).toEqualTypeOf<Collection<string>>();
  expectTypeOf(prices.partition((price, name) => price > name.length)).toEqualTypeOf<
    [Collection<number, string>, Collection<number, string>]
  >();
  expectTypeOf(team.partition((e) => e.age)[1]).toEqualTypeOf<Team>();
  expectTypeOf(
    Collection.init({ a: 1, b: 'b' }).filter((v) => typeof v === 'string'),
  ).toEqualTypeOf<Collection<string, string>>();
});

test('a wrong selection does not compile', () => {
  // @ts-expect-error a predicate is a function
  staff.filter('age');
  // @ts-expect-error a predicate is a function
  staff.filterNot({ age: 1 });
  // @ts-expect-error a count is required
  staff.take();
  // @ts-expect-error a count is a number
  staff.drop('1');
  // @ts-expect-error misspelt
  staff.distinctBy('adress');
  // @ts-expect-error a list has numbers for keys
  words.slice(['a']);
  // @ts-expect-error the keys are strings
  prices.slice([0]);
  // @ts-expect-error both ends are required
  words.copyOfRange(1);
  // @ts-expect-error there are two parts
  words.partition(Boolean)[2];
});

test('map and flatten', () => {
  expectTypeOf(prices.map((price, name) => name.repeat(price))).toEqualTypeOf<Collection<string>>();
  expectTypeOf(byId.mapValues('address.city')).toEqualTypeOf<Collection<string, string>>();
  expectTypeOf(prices.mapValues((price, name) => price > name.length)).toEqualTypeOf<
    Collection<boolean, string>
  >();
  expectTypeOf(numbers.mapValues(String)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(byId.flatMap('tags')).toEqualTypeOf<Collection<string>>();
  expectTypeOf(staff.flatMap((e) => [e.age])).toEqualTypeOf<Collection<number>>();
  expectTypeOf(staff.flatMap((e) => new Set(e.tags))).toEqualTypeOf<Collection<string>>();
  expectTypeOf(staff.flatMap(() => prices)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(staff.flatMap((e) => e.tags.values())).toEqualTypeOf<Collection<string>>();
  expectTypeOf(staff.flatMap((e) => (e.age ? [e.age] : []))).toEqualTypeOf<Collection<number>>();
  expectTypeOf(staff.flatMap('name')).toEqualTypeOf<Collection<string>>();
  expectTypeOf(staff.flatMap(() => prices.toMap())).toEqualTypeOf<
    Collection<Map<string, number>>
  >();
  expectTypeOf(Collection.of([[1]]).flatten()).toEqualTypeOf<Collection<number[]>>();
  expectTypeOf(Collection.of([[1]]).flatten(2)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.of([[1]]).flatten(0)).toEqualTypeOf<Collection<number[][]>>();
  expectTypeOf(Collection.of(new Int32Array(1)).flatten()).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.init({ a: new Set(['x']) }).flatten(5)).toEqualTypeOf<
    Collection<string>
  >();
  expectTypeOf(Collection.of(prices).flatten()).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.of(prices.toMap()).flatten()).toEqualTypeOf<
    Collection<Map<string, number>>
  >();
  expectTypeOf(
    Collection.of([[1]])
      .flatten(Infinity)
      .containsValue(1),
  ).toBeBoolean();
  // @ts-expect-error misspelt
  staff.mapValues('nme');
  // @ts-expect-error misspelt
  staff.flatMap('tag');
  // @ts-expect-error a depth is a number
  numbers.flatten('1');
});

test('chunks, windows and pairs', () => {
  expectTypeOf(words.chunked(2)).toEqualTypeOf<Collection<Collection<string>>>();
  expectTypeOf(prices.chunked(2)).toEqualTypeOf<Collection<Collection<number, string>>>();
  expectTypeOf(prices.chunked(2, (chunk, index) => chunk.sum() > index)).toEqualTypeOf<
    Collection<boolean>
  >();
  expectTypeOf(words.chunked(2, 'size')).toEqualTypeOf<Collection<number>>();
  expectTypeOf(prices.windowed(2, 1, true)).toEqualTypeOf<Collection<Collection<number, string>>>();
  expectTypeOf(numbers.windowed(2, 1, false, (window) => window.average())).toEqualTypeOf<
    Collection<number | undefined>
  >();
  expectTypeOf(prices.zip(words)).toEqualTypeOf<Collection<[number, string]>>();
  expectTypeOf(numbers.zip(new Set([true]))).toEqualTypeOf<Collection<[number, boolean]>>();
  expectTypeOf(words.zip(new Map([['tea', 3]]))).toEqualTypeOf<Collection<[string, number]>>();
  expectTypeOf(words.zip({ tea: 3 })).toEqualTypeOf<Collection<[string, number]>>();
  expectTypeOf(words.zip([1], (word, times) => word.repeat(times))).toEqualTypeOf<
    Collection<string>
  >();
  expectTypeOf(prices.zipWithNext()).toEqualTypeOf<Collection<[number, number]>>();
  expectTypeOf(numbers.zipWithNext((a, b) => a < b)).toEqualTypeOf<Collection<boolean>>();
  // @ts-expect-error a size is required
  words.chunked();
  // @ts-expect-error a chunk is a Collection
  words.chunked(2, (chunk) => chunk.length);
  // @ts-expect-error the transform comes fourth
  words.windowed(2, (window: unknown) => window);
  // @ts-expect-error one value is no collection
  words.zip(1);
  // @ts-expect-error the second item is a number
  words.zip([1], (a: string, b: string) => a + b);
});

test('group', () => {
  expectTypeOf(staff.groupBy('address.city')).toEqualTypeOf<
    Collection<Collection<Employee>, string>
  >();
  expectTypeOf(byId.groupBy((e) => e.age)).toEqualTypeOf<
    Collection<Collection<Employee, string>, number>
  >();
  expectTypeOf(staff.groupBy('hired', 'name')).toEqualTypeOf<
    Collection<Collection<string>, Date>
  >();
  expectTypeOf(byId.groupBy('age', (e, id) => e.name === id)).toEqualTypeOf<
    Collection<Collection<boolean, string>, number>
  >();
  expectTypeOf(staff.groupBy((e) => [e.name, e.age]).get(['Ada', 36])).toEqualTypeOf<
    Collection<Employee> | undefined
  >();
  expectTypeOf(staff.groupBy('name').mapValues('size')).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(staff.associate((e) => [e.name, e.age])).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.associate((price, name) => [price, name] as const)).toEqualTypeOf<
    Collection<string, number>
  >();
  expectTypeOf(staff.associateBy('name')).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(staff.associateBy((e) => e.hired, 'address.city')).toEqualTypeOf<
    Collection<string, Date>
  >();
  // @ts-expect-error misspelt
  staff.groupBy('address.cty');
  // @ts-expect-error misspelt
  staff.groupBy('age', 'nme');
  // @ts-expect-error the keys are numbers
  staff.groupBy('age').get('36');
  // @ts-expect-error not a pair
  staff.associate((e) => e.name);
  // @ts-expect-error not a pair
  staff.associate((e) => [e.name]);
  // @ts-expect-error misspelt
  staff.associateBy('nme');
});

test('into a destination', () => {
  expectTypeOf(byId.filterTo(team, (e, id) => e.name === id)).toEqualTypeOf<Team>();
  expectTypeOf(byId.filterNotTo(byId, (e) => e.age)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(numbers.filterTo(mixed, (n) => n > 0)).toEqualTypeOf<Collection<string | number>>();
  expectTypeOf(byId.mapTo(prices, 'age')).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(staff.flatMapTo(words, 'tags')).toEqualTypeOf<Collection<string>>();
  expectTypeOf(byId.flatMapTo(numbers, (e) => [e.age])).toEqualTypeOf<Collection<number>>();
  expectTypeOf(staff.associateTo(prices, (e) => [e.name, e.age])).toEqualTypeOf<
    Collection<number, string>
  >();
  expectTypeOf(staff.associateByTo(byId, 'name')).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(staff.associateByTo(prices, 'name', (e) => e.age)).toEqualTypeOf<
    Collection<number, string>
  >();
  expectTypeOf(staff.groupByTo(staff.groupBy('name'), 'address.city')).toEqualTypeOf<
    Collection<Collection<Employee>, string>
  >();
  expectTypeOf(staff.groupByTo(staff.groupBy('name', 'age'), (e) => e.name, 'age')).toEqualTypeOf<
    Collection<Collection<number>, string>
  >();
  expectTypeOf(prices.toCollection(numbers)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(staff.toCollection(team)).toEqualTypeOf<Team>();
  // @ts-expect-error an array is no Collection
  numbers.filterTo([], Boolean);
  // @ts-expect-error strings are no numbers
  words.filterTo(numbers, Boolean);
  // @ts-expect-error some are no numbers
  mixed.filterNotTo(numbers, Boolean);
  // @ts-expect-error some are no numbers
  mixed.toCollection(numbers);
  // @ts-expect-error positions are no strings
  numbers.toCollection(prices);
  // @ts-expect-error tags are no numbers
  staff.flatMapTo(numbers, 'tags');
  // @ts-expect-error the pair is the wrong way round
  staff.associateTo(prices, (e) => [e.age, e.name]);
  // @ts-expect-error the keys are strings
  staff.associateByTo(byId, 'age');
  // @ts-expect-error an employee is no number
  staff.associateByTo(prices, 'name');
  // @ts-expect-error the destination holds no groups
  staff.groupByTo(byId, 'name');
  // @ts-expect-error the keys are strings
  staff.groupByTo(staff.groupBy('name'), 'age');
});
