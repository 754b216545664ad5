import { expectTypeOf, test } from 'vitest';
import { numbers, prices, staff, team, words } from './fixtures.mjs';
import type { Team } from './fixtures.mjs';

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
