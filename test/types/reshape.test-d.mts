import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, prices, staff, team, words } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare const stream: AsyncSequence<Employee>;
declare const signal: AbortSignal;

test('shapes', () => {
  expectTypeOf(numbers.zip(words).unzip()).toEqualTypeOf<
    [Collection<number>, Collection<string>]
  >();
  expectTypeOf(stream.toPairs().unzip({ signal })).toEqualTypeOf<
    Promise<[Collection<number>, Collection<Employee>]>
  >();
  expectTypeOf(byId.chunkedBy('age')).toEqualTypeOf<Collection<Collection<Employee, string>>>();
  expectTypeOf(prices.splitInto(2)).toEqualTypeOf<Collection<Collection<number, string>>>();
  expectTypeOf(numbers.padded(3, 0)).toEqualTypeOf<Collection<number>>();
  expectTypeOf(numbers.padded(3, null)).toEqualTypeOf<Collection<number | null>>();
  expectTypeOf(team.permutations()).toEqualTypeOf<Sequence<Team>>();
  expectTypeOf(byId.joinToString({ transform: (e, id) => id + e.name })).toEqualTypeOf<string>();
  expectTypeOf(stream.joinToString({ transform: 'name' }, { signal })).toEqualTypeOf<
    Promise<string>
  >();
  // @ts-expect-error not pairs
  numbers.unzip();
  // @ts-expect-error misspelt
  staff.joinToString({ transform: 'nmae' });
  // @ts-expect-error the separator is an option
  words.joinToString(', ');
});
