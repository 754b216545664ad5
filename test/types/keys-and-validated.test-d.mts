import { AsyncSequence, Collection, Sequence } from 'kollect';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { byId, mixed, numbers, prices, staff, team, Team, words } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

declare const unknowns: Collection<unknown, string>;
declare const isText: (value: unknown) => value is string;
declare const isEmployee: (value: unknown) => value is Employee;

test('keys', () => {
  expectTypeOf(byId.mapKeys('age')).toEqualTypeOf<Collection<Employee, number>>();
  expectTypeOf(prices.mapKeys((_, key) => [key])).toEqualTypeOf<Collection<number, string[]>>();
  expectTypeOf(words.associateWith('length')).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(prices.flip()).toEqualTypeOf<Collection<string, number>>();
  expectTypeOf(prices.keyAt(0)).toEqualTypeOf<string | undefined>();
  expectTypeOf(prices.getOrDefault('tea', null)).toEqualTypeOf<number | null>();
  expectTypeOf(prices.getOrThrow('tea')).toEqualTypeOf<number>();
  expectTypeOf(prices.getOrPut('tea', (key) => key.length)).toEqualTypeOf<number>();
  expectTypeOf(prices.putFirst('tea', 1).minusKeys(byId)).toEqualTypeOf<typeof prices>();
  // @ts-expect-error no such path
  staff.mapKeys('salary');
  // @ts-expect-error the keys are strings
  prices.getOrThrow(1);
  // @ts-expect-error the values are numbers
  prices.getOrPut('tea', () => 'free');
  // @ts-expect-error a value is no function
  prices.getOrPut('tea', 1);
  // @ts-expect-error the values are numbers
  prices.putFirst('tea', 'free');
});

test('lazy keys', () => {
  const [lazy, later] = [Sequence.from(['a']), AsyncSequence.from(['a'])];
  expectTypeOf(lazy.minusKeys([0]).flip()).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(lazy.mapKeys('length')).toEqualTypeOf<Collection<string, number>>();
  expectTypeOf(lazy.getOrDefault(0, null)).toEqualTypeOf<string | null>();
  expectTypeOf(later.getOrThrow(0)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(later.associateWith(async (word) => word.length)).toEqualTypeOf<
    Promise<Collection<number, string>>
  >();
});

test('edit in place', () => {
  expectTypeOf(numbers.removeAt(0)).toEqualTypeOf<number>();
  expectTypeOf(numbers.removeFirst()).toEqualTypeOf<number | undefined>();
  expectTypeOf(prices.removeLast()).toEqualTypeOf<number | undefined>();
  expectTypeOf(team.addFirst().insertAt(0, staff).splice(1).swap(0, 1)).toEqualTypeOf<Team>();
  expectTypeOf(team.move(0, 1).replaceAll((e) => ({ ...e, age: 1 }))).toEqualTypeOf<Team>();
  words.splice(0, 1, 'a');
  // @ts-expect-error the values are numbers
  numbers.addFirst('a');
  // @ts-expect-error one value is no collection
  numbers.insertAt(0, 1);
  // @ts-expect-error values need a count
  numbers.splice(0, undefined, 1);
  // @ts-expect-error the type cannot change in place
  numbers.replaceAll(String);
  // @ts-expect-error the type cannot change in place
  words.replaceAll('length');
});

test('validated', () => {
  type Named = { name: string };
  const named = z.object({ name: z.string() });
  expectTypeOf(mixed.validated(isText)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(mixed.validated(z.number())).toEqualTypeOf<Collection<number>>();
  expectTypeOf(prices.validated((n, key) => n > key.length)).toEqualTypeOf<typeof prices>();
  expectTypeOf(unknowns.validated(named)).toEqualTypeOf<Collection<Named, string>>();
  expectTypeOf(unknowns.validated(v.object({ name: v.string() }))).toEqualTypeOf<
    Collection<Named, string>
  >();
  expectTypeOf(Collection.of(JSON.parse('{}')).validated(named)).toEqualTypeOf<Collection<Named>>();
  expectTypeOf(Collection.init([]).validated(named)).toEqualTypeOf<Collection<Named>>();
  expectTypeOf(Collection.init().validated(isText)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(Sequence.from<unknown>([]).validated(named)).toEqualTypeOf<Sequence<Named>>();
  expectTypeOf(AsyncSequence.from(mixed).validated(isText)).toEqualTypeOf<AsyncSequence<string>>();
  AsyncSequence.from(mixed).validated(async () => true);
  // @ts-expect-error a Collection cannot wait
  numbers.validated(async () => true);
  // @ts-expect-error nor can a Sequence
  Sequence.from([1]).validated(async () => true);
  // @ts-expect-error the result of safeParse is always truthy
  unknowns.validated((value) => named.safeParse(value));
  // @ts-expect-error narrowed to strings
  mixed.validated(isText).add(1);
});

test('a schema gives its input type, since that is what is stored', () => {
  type Texts = Collection<string, string>;
  expectTypeOf(unknowns.validated(z.string().transform(Number))).toEqualTypeOf<Texts>();
  expectTypeOf(unknowns.validated(v.pipe(v.string(), v.transform(Number)))).toEqualTypeOf<Texts>();
  expectTypeOf(unknowns.validated(z.coerce.number())).toEqualTypeOf<typeof unknowns>();
  expectTypeOf(unknowns.validated(z.string().default('')).getOrThrow('a')).toEqualTypeOf<
    string | undefined
  >();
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
