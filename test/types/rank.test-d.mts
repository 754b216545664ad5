import { AsyncSequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, staff, team } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare const stream: AsyncSequence<Employee>;

test('ranks keep the class and the keys', () => {
  expectTypeOf(team.topBy(3, 'age')).toEqualTypeOf<Team>();
  expectTypeOf(byId.bottomBy(3, 'hired').sortedByKey()).toEqualTypeOf<typeof byId>();
  expectTypeOf(stream.topBy(3, async (e) => e.age)).toEqualTypeOf<AsyncSequence<Employee>>();
  // @ts-expect-error An object has no order.
  staff.topBy(3, 'address');
  // @ts-expect-error Nor has it as a key.
  staff.groupBy('address').sortedByKey();
});
