import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, prices, staff, words } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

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
