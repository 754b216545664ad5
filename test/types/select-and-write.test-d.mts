import { createWriteStream } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';

type Visit = {
  id: number;
  note?: string;
  ms: number | null;
  client: { country: string; agent: string };
  user?: { name: string };
};
type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
declare const visits: Collection<Visit, string>;
declare const lazy: Sequence<Visit>;
declare const stream: AsyncSequence<Visit>;
declare const shapes: Collection<Shape>;
declare const response: ServerResponse;
declare const signal: AbortSignal;

test('select gives exactly the fields, and keeps the keys', () => {
  expectTypeOf(visits.select('id', 'ms')).toEqualTypeOf<
    Collection<{ id: number; ms: number | null }, string>
  >();
  expectTypeOf(lazy.select('client.country')).toEqualTypeOf<
    Sequence<{ client: { country: string } }>
  >();
  expectTypeOf(stream.select('note', 'user.name')).toEqualTypeOf<
    AsyncSequence<{ note?: string; user?: { name: string } }>
  >();
  expectTypeOf(visits.select('client.agent', 'client').toArray()).toEqualTypeOf<
    { client: Visit['client'] }[]
  >();
  expectTypeOf(shapes.select('kind').toArray()).toEqualTypeOf<{ kind: 'circle' | 'square' }[]>();
  expectTypeOf(shapes.select('kind', 'side').toArray()).toEqualTypeOf<
    { kind: 'circle' | 'square'; side?: number }[]
  >();
  // @ts-expect-error: no such field
  visits.select('id', 'client.city');
  // @ts-expect-error: not a path
  stream.select((visit: Visit) => visit.id);
});

test('a nested object that may be missing keeps the fields that it is sure to have', () => {
  type Row = {
    user: { id: number; name: string; nick?: string; home?: { city: string; zip: string } } | null;
    at: { x?: number; y?: number };
    'a.b'?: number;
  };
  const rows = Collection.of<Row>();
  expectTypeOf(rows.select('user.id', 'user.name', 'user.nick').toArray()).toEqualTypeOf<
    { user?: { id: number; name: string; nick?: string } }[]
  >();
  expectTypeOf(rows.select('user.home.city', 'user.home.zip').toArray()).toEqualTypeOf<
    { user?: { home: { city: string; zip: string } } }[]
  >();
  expectTypeOf(rows.select('at.x').toArray()).toEqualTypeOf<{ at?: { x: number } }[]>();
  expectTypeOf(rows.select('at.x', 'at.y').toArray()).toEqualTypeOf<
    { at?: { x?: number; y?: number } }[]
  >();
  expectTypeOf(rows.select('a.b').toArray()).toEqualTypeOf<{ a?: { b: number } }[]>();
});

test('a narrower element still fits a wider one', () => {
  expectTypeOf(visits).toExtend<Collection<{ id: number }, string>>();
  expectTypeOf(lazy).toExtend<Sequence<{ id: number }>>();
  expectTypeOf(stream).toExtend<AsyncSequence<{ id: number }>>();
  expectTypeOf(stream.map('client.agent')).toExtend<AsyncSequence<unknown>>();
});

test('chunkedWhile gives collections', () => {
  expectTypeOf(visits.chunkedWhile((a, b) => a.id < b.id)).toEqualTypeOf<
    Collection<Collection<Visit, string>>
  >();
  expectTypeOf(stream.chunkedWhile(async (a, b) => a.id < b.id)).toEqualTypeOf<
    AsyncSequence<Collection<Visit>>
  >();
});

test('the writers take paths and streams', () => {
  for (const to of [
    'out',
    new URL('file:///out'),
    createWriteStream('out'),
    process.stdout,
    response,
    new WritableStream<Uint8Array>(),
  ])
    expectTypeOf(stream.writeJsonLines(to, { gzip: true, signal })).toEqualTypeOf<
      Promise<number>
    >();
  expectTypeOf(stream.map('client.agent').writeLines('out')).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error: the elements are not strings
  void stream.writeLines('out');
  // @ts-expect-error: not a destination
  void stream.writeJsonLines(1);
  expectTypeOf(lazy).not.toHaveProperty('writeJsonLines');
});
