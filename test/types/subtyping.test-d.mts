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
