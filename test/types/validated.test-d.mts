import { AsyncSequence, Collection, Sequence } from 'kollect';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { mixed, numbers, prices } from './fixtures.mjs';

declare const unknowns: Collection<unknown, string>;
declare const isText: (value: unknown) => value is string;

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
