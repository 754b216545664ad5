import { Collection, compareBy, type SharedToken } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, staff, team, words, type Employee, type Team } from './fixtures.mjs';

test("a background method promises the ordinary one's result", () => {
  expectTypeOf(words.inBackground().sorted()).toEqualTypeOf<Promise<Collection<string>>>();
  expectTypeOf(team.inBackground().sortedBy('address.city')).toEqualTypeOf<Promise<Team>>();
  expectTypeOf(byId.inBackground().distinctBy('age')).toEqualTypeOf<Promise<typeof byId>>();
  expectTypeOf(byId.inBackground().groupBy('age', 'name')).toEqualTypeOf<
    Promise<Collection<Collection<string, string>, number>>
  >();
  expectTypeOf(staff.inBackground().sortedWith(compareBy('age').thenBy('name'))).toEqualTypeOf<
    Promise<Collection<Employee>>
  >();
  void staff.inBackground().sortedWith(compareBy((e) => e.age));
  void staff.inBackground().sortedWith(compareBy('age'));
  // @ts-expect-error A plain comparator cannot leave the main thread.
  void staff.inBackground().sortedWith((a, b) => a.age - b.age);
  // @ts-expect-error The path is misspelt.
  void staff.inBackground().sortedWith(compareBy('aeg').thenBy('name'));
  // @ts-expect-error An object has no order.
  void staff.inBackground().sorted();
  // @ts-expect-error The path is misspelt.
  void staff.inBackground().sortedBy('aeg');
});

test('only numbers are shared', () => {
  expectTypeOf(numbers.share()).toEqualTypeOf<SharedToken>();
  expectTypeOf(Collection.attach(numbers.share())).toEqualTypeOf<Collection<number>>();
  // @ts-expect-error Words cannot be shared.
  words.share();
  // @ts-expect-error A token comes from share().
  Collection.attach({});
});
