import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, mixed, numbers, staff, team, words } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare const rows: Sequence<Employee>;
declare const stream: AsyncSequence<Employee>;
declare const partial: Partial<Employee>;
declare const tasks: Collection<{ state: 'open' | 'done'; rank: 1 | 2; late: boolean }>;
declare const anything: Collection<unknown>;
abstract class Animal {
  legs = 4;
}
class Dog extends Animal {
  bark(): void {}
}

test('where checks its paths and values', () => {
  expectTypeOf(
    team.where({ name: 'Ada', 'address.city': 'Oslo', tags: ['a'] }),
  ).toEqualTypeOf<Team>();
  expectTypeOf(team.where('age', '>', 30)).toEqualTypeOf<Team>();
  expectTypeOf(byId.where((_, id) => id, 'in', words)).toEqualTypeOf<typeof byId>();
  staff.where(partial).where({}).where({ bonus: null }).where('bonus', '!=', undefined);
  staff.where('shares', '>=', 5).where('age', 'between', [1, 2n]).where('hired', '<', new Date());
  staff.where('name', 'not in', new Set(['a'])).where('age', 'in', new Int32Array(1));
  staff.where((e) => [e.name, e.age], '=', ['Ada', 36]);
  tasks.where({ state: 'open' }).where('rank', '<', 1.5).where('state', 'in', ['open', 'done']);
  tasks.where('late', 'between', [false, true]).where((task) => task.state, '=', 'done');
  Collection.init(JSON.parse('[]') as ReturnType<typeof JSON.parse>[])
    .where({ 'a.b': 1 })
    .where('a', '<', 1);
  expectTypeOf(rows.where({ age: 1 }).where('age', '<', 2)).toEqualTypeOf<Sequence<Employee>>();
  expectTypeOf(stream.where(async (e) => e.age, '<', 2)).toEqualTypeOf<AsyncSequence<Employee>>();
});

test('mistakes in where do not compile', () => {
  // @ts-expect-error misspelt
  staff.where({ 'address.cty': 'Oslo' });
  // @ts-expect-error misspelt, beside a right one
  staff.where({ age: 1, nmae: 'Ada' });
  // @ts-expect-error an age is a number
  staff.where({ age: '36' });
  // @ts-expect-error an age is never missing
  staff.where({ age: undefined });
  // @ts-expect-error a value is not an operator
  staff.where({ age: ['>', 30] });
  // @ts-expect-error a predicate is for filter
  staff.where((e: Employee) => e.age > 1);
  // @ts-expect-error no operator
  staff.where('age');
  // @ts-expect-error misspelt
  staff.where('aeg', '=', 1);
  // @ts-expect-error no such operator
  staff.where('age', '==', 1);
  // @ts-expect-error an age is a number
  staff.where('age', '>', '30');
  // @ts-expect-error the value does not widen the key
  staff.where((e) => e.age, '=', '30');
  // @ts-expect-error 7 never equals 7n
  staff.where('shares', '=', 7);
  // @ts-expect-error nothing is above null
  staff.where('bonus', '>', null);
  // @ts-expect-error objects have no order
  staff.where('address', '<', { city: 'Oslo' });
  // @ts-expect-error a string is not a list of values
  staff.where('name', 'in', 'Ada');
  // @ts-expect-error nor is a Map
  anything.where((value) => value, 'in', new Map());
  // @ts-expect-error one end
  staff.where('age', 'between', [1]);
  // @ts-expect-error ends of two types
  mixed.where((value) => value, 'between', [1, 'z']);
  // @ts-expect-error no such state
  tasks.where('state', 'in', ['closed']);
  // @ts-expect-error a Sequence does not await
  rows.where(async (e) => e.age, '<', 2);
});

test('the filters narrow', () => {
  expectTypeOf(byId.mapValues('bonus').filterNotNull()).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(byId.mapNotNull('bonus')).toEqualTypeOf<Collection<number>>();
  expectTypeOf(stream.mapNotNull(async (e) => e.bonus)).toEqualTypeOf<AsyncSequence<number>>();
  expectTypeOf(rows.map('bonus').filterNotNull()).toEqualTypeOf<Sequence<number>>();
  expectTypeOf(mixed.filterIsInstance(String)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(mixed.asSequence().filterIsInstance(Number)).toEqualTypeOf<Sequence<number>>();
  expectTypeOf(anything.filterIsInstance(BigInt)).toEqualTypeOf<Collection<bigint>>();
  expectTypeOf(anything.filterIsInstance(Date)).toEqualTypeOf<Collection<Date>>();
  expectTypeOf(anything.filterIsInstance(Animal)).toEqualTypeOf<Collection<Animal>>();
  expectTypeOf(anything.filterIsInstance(Map).first()).toEqualTypeOf<
    Map<unknown, unknown> | undefined
  >();
  expectTypeOf(Collection.of<Animal>().filterIsInstance(Dog)).toEqualTypeOf<Collection<Dog>>();
  expectTypeOf(Collection.of<Dog | 1>().filterIsInstance(Animal)).toEqualTypeOf<Collection<Dog>>();
  expectTypeOf(Collection.of<string | string[]>().filterIsInstance(Array)).toEqualTypeOf<
    Collection<string[]>
  >();
  expectTypeOf(team.duplicates('address.city')).toEqualTypeOf<Team>();
  // @ts-expect-error not a class
  mixed.filterIsInstance(() => true);
  // @ts-expect-error misspelt
  staff.duplicates('nmae');
  // @ts-expect-error not numbers
  numbers.containsAny(['1']);
});

test('where takes a key of a generic type', () => {
  function having<T, G>(items: Collection<T>, keyOf: (item: T) => G, key: G): Collection<T> {
    return items.where(keyOf, '=', key).where(keyOf, 'in', [key]);
  }
  expectTypeOf(having(staff, (e) => e.name, 'Ada')).toEqualTypeOf<Collection<Employee>>();
});
