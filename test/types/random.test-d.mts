import { AsyncSequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { staff, team } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare const stream: AsyncSequence<Employee>;
declare const signal: AbortSignal;

test('random choices', () => {
  expectTypeOf(staff.random()).toEqualTypeOf<Employee | undefined>();
  expectTypeOf(stream.random({ signal })).toEqualTypeOf<Promise<Employee | undefined>>();
  expectTypeOf(team.sample(2, { weight: 'age', random: Math.random })).toEqualTypeOf<Team>();
  expectTypeOf(stream.sample(2, { weight: async (e) => e.age })).toEqualTypeOf<typeof stream>();
  // @ts-expect-error a name is no weight
  staff.sample(1, { weight: 'name' });
  // @ts-expect-error a weight cannot be missing
  staff.sample(1, { weight: 'bonus' });
});
