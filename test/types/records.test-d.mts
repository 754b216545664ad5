import type { AsyncSequence, Collection, Grouping, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, staff, team, words, type Employee, type Team } from './fixtures.mjs';

type Office = { city: string; floors: number };
declare const offices: Office[];
declare const byCity: Map<string, Office>;
declare const rows: Sequence<Employee>;
declare const stream: AsyncSequence<Employee>;
declare const signal: AbortSignal;

test('ranks keep the class and the keys', () => {
  expectTypeOf(team.topBy(3, 'age')).toEqualTypeOf<Team>();
  expectTypeOf(byId.bottomBy(3, 'hired').sortedByKey()).toEqualTypeOf<typeof byId>();
  expectTypeOf(stream.topBy(3, async (e) => e.age)).toEqualTypeOf<AsyncSequence<Employee>>();
  // @ts-expect-error An object has no order.
  staff.topBy(3, 'address');
  // @ts-expect-error Nor has it as a key.
  staff.groupBy('address').sortedByKey();
});

test('a grouping gives keyed figures', () => {
  const cities = staff.groupingBy('address.city');
  expectTypeOf(cities).toEqualTypeOf<Grouping<Employee, number, string>>();
  expectTypeOf(cities.eachCount()).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(cities.eachSum('bonus')).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(cities.eachSum('shares')).toEqualTypeOf<Collection<bigint | 0, string>>();
  expectTypeOf(cities.eachAverage('age').get('a')).toEqualTypeOf<number | undefined>();
  expectTypeOf(cities.eachMin('hired')).toEqualTypeOf<Collection<Date | undefined, string>>();
  expectTypeOf(cities.eachMax((e) => e.bonus).first()).toEqualTypeOf<number | undefined>();
  expectTypeOf(cities.fold('', (text, e) => text + e.name)).toEqualTypeOf<
    Collection<string, string>
  >();
  // @ts-expect-error A name is no number.
  cities.eachSum('name');
  // @ts-expect-error An object has no order.
  cities.eachMax('address');
  // @ts-expect-error The path is misspelt.
  staff.groupingBy('address.town');
});

test('a lazy grouping awaits its callbacks', () => {
  expectTypeOf(rows.groupingBy('age').eachMin('name')).toEqualTypeOf<
    Collection<string | undefined, number>
  >();
  expectTypeOf(
    stream.groupingBy(async (e) => e.name).eachMax(async (e) => e.hired, { signal }),
  ).toEqualTypeOf<Promise<Collection<Date | undefined, string>>>();
});

test('statistics need numbers', () => {
  expectTypeOf(staff.map('bonus').quantile(0.9)).toEqualTypeOf<number | undefined>();
  expectTypeOf(words.mode()).toEqualTypeOf<string | undefined>();
  expectTypeOf(numbers.runningFold('', (text, n) => text + n)).toEqualTypeOf<Collection<string>>();
  expectTypeOf(stream.map('age').variance({ signal })).toEqualTypeOf<Promise<number | undefined>>();
  // @ts-expect-error Words have no median.
  words.median();
  // @ts-expect-error Nor a variance.
  rows.map('name').variance();
  // @ts-expect-error A name is no number.
  staff.averageBy('name');
});

test('joins give pairs, or what the transform makes', () => {
  expectTypeOf(staff.innerJoin(offices, 'address.city', 'city')).toEqualTypeOf<
    Collection<[Employee, Office]>
  >();
  expectTypeOf(byId.leftJoin(byCity, 'address.city', (_, city) => city.length)).toEqualTypeOf<
    Collection<[Employee, Office | undefined]>
  >();
  expectTypeOf(
    staff.leftJoin(
      offices,
      'address.city',
      (o) => o.city,
      (_, o) => o?.floors,
    ),
  ).toEqualTypeOf<Collection<number | undefined>>();
  expectTypeOf(words.crossJoin(numbers)).toEqualTypeOf<Collection<[string, number]>>();
  expectTypeOf(
    stream.innerJoin(stream, 'age', 'age', async (a, b) => a.name + b.name),
  ).toEqualTypeOf<AsyncSequence<string>>();
  // @ts-expect-error The right path is checked against the right side.
  staff.innerJoin(offices, 'age', 'age');
  // @ts-expect-error A left join may have nothing on the right.
  staff.leftJoin(offices, 'address.city', 'city', (_, office) => office.floors);
});
