import { Collection, compareBy, compareByDescending } from 'kollect';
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

test('fold', () => {
  expectTypeOf(
    prices.fold('', (text, price, name) => text + name.repeat(price)),
  ).toEqualTypeOf<string>();
  expectTypeOf(
    prices.foldRight(0, (total, price, name) => total + price + name.length),
  ).toEqualTypeOf<number>();
  expectTypeOf(numbers.reduce((a, b) => a + b)).toEqualTypeOf<number | undefined>();
  expectTypeOf(numbers.reduce((a, b) => a + b, 0)).toEqualTypeOf<number>();
  expectTypeOf(words.reduce((total, word) => total + word.length, 0)).toEqualTypeOf<number>();
  expectTypeOf(words.reduceRight((a, b) => a + b)).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    prices.reduceRight((text, price, name) => text + name + price, ''),
  ).toEqualTypeOf<string>();
  expectTypeOf(prices.forEach((price, name) => name.repeat(price))).toBeVoid();
  expectTypeOf(team.onEach((e) => e.age)).toEqualTypeOf<Team>();
  // @ts-expect-error the initial value comes first
  numbers.fold((a: number, b: number) => a + b, 0);
  // @ts-expect-error the accumulator is a number
  numbers.fold(0, (total, n) => `${total}${n}`);
  // @ts-expect-error the accumulator comes first
  words.foldRight(0, (word: string, total: number) => total + word.length);
  // @ts-expect-error with no initial value the accumulator is an element
  words.reduce((total, word) => total.length + word.length);
});

test('numbers', () => {
  expectTypeOf(prices.sum()).toEqualTypeOf<number>();
  expectTypeOf(Collection.of(1, null, undefined).sum()).toEqualTypeOf<number>();
  expectTypeOf(Collection.of(1n, null).sum()).toEqualTypeOf<bigint | 0>();
  expectTypeOf(staff.sumBy('age')).toEqualTypeOf<number>();
  expectTypeOf(byId.sumBy('bonus')).toEqualTypeOf<number>();
  expectTypeOf(staff.sumBy((e) => e.age)).toEqualTypeOf<number>();
  expectTypeOf(staff.sumBy('shares')).toEqualTypeOf<bigint | 0>();
  expectTypeOf(staff.sumBy((e) => e.shares)).toEqualTypeOf<bigint | 0>();
  expectTypeOf(prices.average()).toEqualTypeOf<number | undefined>();
  expectTypeOf(Collection.of(1n).average()).toEqualTypeOf<number | undefined>();
  // @ts-expect-error strings are no numbers
  words.sum();
  // @ts-expect-error some are no numbers
  mixed.average();
  // @ts-expect-error numbers and bigints do not mix
  Collection.of<number | bigint>(1, 1n).sum();
  // @ts-expect-error a name is no number
  staff.sumBy('name');
  // @ts-expect-error a Date is no number
  staff.sumBy((e) => e.hired);
});

test('extremes', () => {
  expectTypeOf(prices.min()).toEqualTypeOf<number | undefined>();
  expectTypeOf(words.max({ natural: true })).toEqualTypeOf<string | undefined>();
  expectTypeOf(byId.minBy('hired')).toEqualTypeOf<Employee | undefined>();
  expectTypeOf(staff.maxBy((e) => e.name, { ignoreCase: true })).toEqualTypeOf<
    Employee | undefined
  >();
  expectTypeOf(byId.minWith((a, b, idA, idB) => idA.localeCompare(idB))).toEqualTypeOf<
    Employee | undefined
  >();
  expectTypeOf(staff.maxWith(compareBy('age'))).toEqualTypeOf<Employee | undefined>();
  // @ts-expect-error an object has no order
  staff.min();
  // @ts-expect-error an object has no order
  staff.max();
  // @ts-expect-error an object has no order
  staff.maxBy('address');
  // @ts-expect-error a comparator gives a number
  numbers.minWith((a, b) => a < b);
});

test('ordering keeps the keys and the class', () => {
  expectTypeOf(byId.sortedBy('hired', { missing: 'first' })).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.sortedBy('hired', { missing: 'first' })).toEqualTypeOf<Team>();
  expectTypeOf(byId.sortedByDescending((e) => [e.age, e.name])).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.sortedByDescending((e) => [e.age, e.name])).toEqualTypeOf<Team>();
  expectTypeOf(byId.sortedWith((a, b) => a.age - b.age)).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.sortedWith((a, b) => a.age - b.age)).toEqualTypeOf<Team>();
  expectTypeOf(
    byId.sortedWith(compareBy((e: Employee) => e.age).thenByDescending('name')),
  ).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(
    team.sortedWith(compareBy((e: Employee) => e.age).thenByDescending('name')),
  ).toEqualTypeOf<Team>();
  expectTypeOf(byId.reversed()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.reversed()).toEqualTypeOf<Team>();
  expectTypeOf(byId.shuffled(Math.random)).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.shuffled(Math.random)).toEqualTypeOf<Team>();
  expectTypeOf(byId.sortBy('age')).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.sortBy('age')).toEqualTypeOf<Team>();
  expectTypeOf(byId.sortByDescending((e) => e.name, { locale: 'sv' })).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.sortByDescending((e) => e.name, { locale: 'sv' })).toEqualTypeOf<Team>();
  expectTypeOf(byId.sortWith((a, b) => a.age - b.age)).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(team.sortWith((a, b) => a.age - b.age)).toEqualTypeOf<Team>();
  expectTypeOf(byId.reverse()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.reverse()).toEqualTypeOf<Team>();
  expectTypeOf(byId.shuffle()).toEqualTypeOf<Collection<Employee, string>>();
  expectTypeOf(team.shuffle()).toEqualTypeOf<Team>();
  expectTypeOf(prices.sorted()).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(mixed.sortedDescending({ natural: true })).toEqualTypeOf<
    Collection<string | number>
  >();
  expectTypeOf(prices.sort()).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(words.sortDescending()).toEqualTypeOf<Collection<string>>();
  // @ts-expect-error an object has no order
  staff.sortedDescending();
  // @ts-expect-error an object has no order
  staff.sort();
  // @ts-expect-error an object has no order
  staff.sortDescending();
  // @ts-expect-error an object has no order
  staff.sortBy('address');
  // @ts-expect-error a comparator goes to sortWith
  numbers.sort((a: number, b: number) => a - b);
  // @ts-expect-error a comparator gives a number
  numbers.sortedWith((a, b) => a > b);
  // @ts-expect-error misspelt
  words.sorted({ ignorecase: true });
  // @ts-expect-error neither first nor last
  words.sorted({ missing: 'middle' });
  // @ts-expect-error a seed is no generator
  words.shuffled(42);
});

test('compareBy', () => {
  expectTypeOf(staff.sortedWith(compareBy('age'))).toEqualTypeOf<Collection<Employee>>();
  expectTypeOf(staff.sortedWith(compareBy((e) => e.age))).toEqualTypeOf<Collection<Employee>>();
  expectTypeOf(staff.sortedWith(compareByDescending('address.city').thenBy('age'))).toEqualTypeOf<
    Collection<Employee>
  >();
  expectTypeOf(byId.sortedWith(compareBy((e, id) => id + e.name))).toEqualTypeOf<
    Collection<Employee, string>
  >();
  expectTypeOf(
    staff.toArray().sort(compareBy((e: Employee) => e.age).thenBy((e) => e.name)),
  ).toEqualTypeOf<Employee[]>();
  expectTypeOf(staff.toArray().sort(compareByDescending('age'))).toEqualTypeOf<Employee[]>();
  // @ts-expect-error misspelt
  staff.sortedWith(compareBy('aeg'));
  // @ts-expect-error misspelt
  staff.sortedWith(compareBy('age').thenBy('nme'));
  // @ts-expect-error misspelt
  compareBy((e: Employee) => e.age).thenBy('nme');
  // @ts-expect-error an object has no order
  compareBy((e: Employee) => e.address);
  // @ts-expect-error an object has no order
  staff.sortedWith(compareBy('address'));
  // @ts-expect-error made for another type
  words.sortedWith(compareBy((e: Employee) => e.age));
});
