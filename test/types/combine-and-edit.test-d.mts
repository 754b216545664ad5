import { Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, prices, staff, team, words, type Team } from './fixtures.mjs';

test('combine', () => {
  expectTypeOf(numbers.plus([1])).toEqualTypeOf<Collection<number>>();
  expectTypeOf(numbers.plus(words)).toEqualTypeOf<Collection<number | string>>();
  expectTypeOf(numbers.plus(prices).toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(prices.plus({ milk: 1 })).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.plus(new Map([['milk', 'free']]))).toEqualTypeOf<
    Collection<number | string, string>
  >();
  expectTypeOf(prices.union([1])).toEqualTypeOf<Collection<number>>();
  expectTypeOf(numbers.union(words)).toEqualTypeOf<Collection<number | string>>();
  expectTypeOf(numbers.union(new Map([['tea', 3]]))).toEqualTypeOf<Collection<number>>();
  expectTypeOf(team.minus(staff)).toEqualTypeOf<Team>();
  expectTypeOf(prices.minus({ tea: 3 })).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(team.intersect(staff.toArray())).toEqualTypeOf<Team>();
  expectTypeOf(prices.intersect(prices)).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.intersectKeys(['tea'])).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.intersectKeys(byId)).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.intersectValues(new Set([3]))).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.subtract(numbers)).toEqualTypeOf<Collection<number, string>>();
  // @ts-expect-error one value is no collection
  numbers.plus(1);
  // @ts-expect-error a missing await
  numbers.plus(Promise.resolve([1]));
  // @ts-expect-error one value is no collection
  numbers.minus(1);
  // @ts-expect-error one value is no collection
  numbers.union(1);
  // @ts-expect-error strings are never among numbers
  numbers.subtract(words);
  // @ts-expect-error strings are never among numbers
  numbers.intersectValues(['a']);
  // @ts-expect-error the keys are strings
  prices.intersectKeys([1]);
});

test('edit in place', () => {
  expectTypeOf(prices.set('tea', 3)).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(team.add(team.lead())).toEqualTypeOf<Team>();
  expectTypeOf(team.addAll(byId)).toEqualTypeOf<Team>();
  expectTypeOf(numbers.addAll(new Float64Array(1))).toEqualTypeOf<Collection<number>>();
  expectTypeOf(prices.addAll({ milk: 1 })).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.putAll(new Map([['milk', 1]]))).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.putAll(prices)).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(words.fill('', 1, 2)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(words.remove(0)).toEqualTypeOf<boolean>();
  expectTypeOf(prices.remove('tea', 3)).toEqualTypeOf<boolean>();
  expectTypeOf(prices.removeAll([3])).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(team.retainAll(staff)).toEqualTypeOf<Team>();
  expectTypeOf(prices.removeWhile((price, name) => price > name.length)).toEqualTypeOf<
    Collection<number, string>
  >();
  expectTypeOf(team.retainWhile((e) => e.age)).toEqualTypeOf<Team>();
  expectTypeOf(team.clear()).toEqualTypeOf<Team>();
  // @ts-expect-error the values are numbers
  prices.set('tea', '3');
  // @ts-expect-error the keys are strings
  prices.set(0, 3);
  // @ts-expect-error an array goes to addAll
  numbers.add([1]);
  // @ts-expect-error one value goes to add
  numbers.addAll(1);
  // @ts-expect-error the values are numbers
  numbers.addAll(words);
  // @ts-expect-error the values are numbers
  prices.putAll({ milk: 'free' });
  // @ts-expect-error the keys are strings
  prices.putAll(new Map([[1, 1]]));
  // @ts-expect-error the values are numbers
  numbers.fill('');
  // @ts-expect-error remove takes a key
  words.remove('a');
  // @ts-expect-error the values are numbers
  prices.remove('tea', '3');
  // @ts-expect-error removeAll takes values
  prices.removeAll(['tea']);
  // @ts-expect-error a predicate is a function
  staff.removeWhile('age');
});
