import { Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { staff, team, Team } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

declare const rows: Sequence<Employee>;
declare const isEmployee: (value: unknown) => value is Employee;

test('collections and sequences stay covariant', () => {
  const named: Collection<{ name: string }> = staff;
  const lazy: Sequence<{ name: string }> = rows;
  expectTypeOf(named.equals(lazy)).toEqualTypeOf<boolean>();
});

test('a subclass', () => {
  const passes = (e: Employee): boolean => e.age > 30;
  const selections = [
    ...[new Team(staff), team.filter(passes), team.filterNot(passes), ...team.partition(passes)],
    ...[team.distinct(), team.distinctBy('age'), team.take(1), team.takeLast(1), team.drop(1)],
    ...[team.takeWhile(passes), team.takeLastWhile(passes), team.dropLast(1), team.slice([0])],
    ...[team.dropWhile(passes), team.dropLastWhile(passes), team.slice(1), team.copyOf()],
    ...[team.copyOfRange(0, 1), team.sortedBy('age'), team.sortedByDescending('age')],
    ...[team.sortedWith(() => 0), team.reversed(), team.shuffled(), team.minus(staff)],
    ...[team.intersect(staff), team.intersectKeys([0]), team.intersectValues(staff)],
    ...[team.subtract(staff), team.minusKeys([0]), team.onEach(passes), team.validated(passes)],
    ...[team.validated(isEmployee), team.validated(z.object({ name: z.string() }))],
  ];
  expectTypeOf(selections).toEqualTypeOf<Team[]>();
  class Scores extends Collection<number> {
    best(): this {
      return this.sorted().sortedDescending().take(1);
    }
  }
  expectTypeOf(new Scores([1]).best()).toEqualTypeOf<Scores>();
  // @ts-expect-error a team holds employees
  new Team([1]);
  // @ts-expect-error a transform gives a plain Collection
  team.map((e) => e).lead();
});

test('a filter that narrows keeps a subclass', () => {
  type Paid = Employee & { bonus: number };
  const isPaid = (e: Employee): e is Paid => typeof e.bonus === 'number';
  expectTypeOf(team.filter(isPaid).take(1).lead()).toEqualTypeOf<Employee>();
  expectTypeOf(team.filter(isPaid).take(1).toArray()).toEqualTypeOf<Paid[]>();
  expectTypeOf(team.filter(isPaid).map((e) => e.bonus)).toEqualTypeOf<Collection<number>>();
  for (const paid of team.filter(isPaid)) expectTypeOf(paid.bonus).toEqualTypeOf<number>();
  expectTypeOf(Array.from(team.filter(isPaid))).toEqualTypeOf<Paid[]>();
  expectTypeOf(Collection.init(team.filter(isPaid))).toEqualTypeOf<Collection<Paid>>();
  expectTypeOf(team.filterNot(isPaid)).toExtend<Team>();
  expectTypeOf(team.filterNotNull()).toExtend<Team>();
  expectTypeOf(team.filterIsInstance(Object)).toExtend<Team>();
  expectTypeOf<[Team & Collection<Paid>, Team]>(team.partition(isPaid));
  class Scores extends Collection<number | null> {
    total(): number {
      return this.filterNotNull().fold(0, (sum, score) => sum + score);
    }
  }
  expectTypeOf(new Scores().filterNotNull().total()).toEqualTypeOf<number>();
  const present = <T,>(values: Collection<T | null>): Collection<T> => values.filterNotNull();
  expectTypeOf(present(staff)).toEqualTypeOf<Collection<Employee>>();
});
