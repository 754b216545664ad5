import { AsyncSequence, Collection, type Grouping, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { numbers, staff, words } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

declare const rows: Sequence<Employee>;
declare const stream: AsyncSequence<Employee>;
declare const signal: AbortSignal;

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
