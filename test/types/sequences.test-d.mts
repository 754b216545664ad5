import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';

type Row = { id: number; at: { city: string } };
declare const rows: Sequence<Row>;
declare const stream: AsyncSequence<Row>;
declare const signal: AbortSignal;

test('a Sequence gives values', () => {
  expectTypeOf(Collection.of(1).asSequence().sorted().take(1).sum()).toEqualTypeOf<number>();
  expectTypeOf(rows.map('at.city').toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(rows.zip(['a']).first()).toEqualTypeOf<[Row, string] | undefined>();
  expectTypeOf(rows.groupBy('id', 'at.city').get(1)?.first()).toEqualTypeOf<string | undefined>();
  expectTypeOf(rows.map(async (row) => row.id).first()).toEqualTypeOf<
    Promise<number> | undefined
  >();
  const wider: Sequence<{ id: number }> = rows;
  expectTypeOf(wider.toCollection().toArray()).toEqualTypeOf<{ id: number }[]>();
});

test('an AsyncSequence gives promises, and awaits its callbacks', () => {
  const ids = stream.map(async (row) => row.id, { concurrency: 2 });
  expectTypeOf(ids.toArray({ signal })).toEqualTypeOf<Promise<number[]>>();
  expectTypeOf(ids.reduce(async (a, b) => a + b, { signal })).toEqualTypeOf<
    Promise<number | undefined>
  >();
  expectTypeOf(ids.fold('', async (text, id) => text + id)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(stream.count({ signal })).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.sumBy(async (row) => row.id)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(stream.flatMap(() => ids).first()).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(AsyncSequence.from([Promise.resolve(1)]).toArray()).toEqualTypeOf<
    Promise<number[]>
  >();
  expectTypeOf(AsyncSequence.jsonLines(new URL('file:///a')).first()).toEqualTypeOf<
    Promise<unknown>
  >();
});

test('mistakes do not compile', () => {
  // @ts-expect-error misspelt
  stream.map('at.cty');
  // @ts-expect-error rows are not numbers
  stream.sum();
  // @ts-expect-error a Sequence does not await
  rows.sortedBy(async (row) => row.id);
  // @ts-expect-error a Sequence has no signal
  rows.toArray({ signal });
  // @ts-expect-error a Sequence has no concurrency
  rows.map('id', { concurrency: 2 });
  // @ts-expect-error a Sequence cannot wait for its other side
  rows.zip(stream);
});

test('a Sequence serves wherever `init` would take it', () => {
  const words = Sequence.from(['a']);
  expectTypeOf(Collection.of(1).plus(words)).toEqualTypeOf<Collection<number | string>>();
  expectTypeOf(rows.zip(words).first()).toEqualTypeOf<[Row, string] | undefined>();
  expectTypeOf(stream.crossJoin(words)).toEqualTypeOf<AsyncSequence<[Row, string]>>();
  Collection.of('b').addAll(words).minus(words);
  // @ts-expect-error Its values must still fit.
  Collection.of(1).addAll(words);
});

test('only an AsyncSequence takes concurrency', () => {
  const limit = { concurrency: 2 };
  expectTypeOf(stream.filter(async (row) => row.id > 1, limit)).toEqualTypeOf<AsyncSequence<Row>>();
  expectTypeOf(stream.flatMap(async (row) => [row.id], limit)).toEqualTypeOf<
    AsyncSequence<number>
  >();
  expectTypeOf(stream.forEach(() => 1, { ...limit, signal })).toEqualTypeOf<Promise<void>>();
  // @ts-expect-error a Sequence cannot wait
  rows.filter(() => true, limit);
  // @ts-expect-error a Sequence cannot wait
  rows.flatMap(() => [1], limit);
  // @ts-expect-error a Sequence cannot wait
  rows.forEach(() => 1, limit);
});

test('jsonLines takes its type from parse', () => {
  expectTypeOf(AsyncSequence.jsonLines('a', { parse: Number })).toEqualTypeOf<
    AsyncSequence<number>
  >();
  expectTypeOf(AsyncSequence.jsonLines('a', { parse: async (line) => [line] })).toEqualTypeOf<
    AsyncSequence<string[]>
  >();
  expectTypeOf(AsyncSequence.jsonLines<Row>('a', { parse: JSON.parse })).toEqualTypeOf<
    AsyncSequence<Row>
  >();
  AsyncSequence.jsonLines('a', { onBadLine: (error) => expectTypeOf(error.line).toBeNumber() });
  // @ts-expect-error only jsonLines reads numbers
  AsyncSequence.lines('a', { largeIntegers: 'bigint' });
});
