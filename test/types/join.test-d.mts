import { AsyncSequence, Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, staff, words } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

type Office = { city: string; floors: number };
declare const offices: Office[];
declare const byCity: Map<string, Office>;
declare const stream: AsyncSequence<Employee>;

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
