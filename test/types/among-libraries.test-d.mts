import { AsyncSequence, Collection, defineKey, isKollectError } from 'kollect';
import type { ErrorCode, KollectError, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, prices, staff, team } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare class Money {
  cents: number;
  private currency: string;
}

test('indexedOn', () => {
  expectTypeOf(team.indexedOn('age', 'address.city')).toEqualTypeOf<Team>();
  expectTypeOf(team.storageInfo().indexedOn).toEqualTypeOf<string[] | undefined>();
  // @ts-expect-error misspelt
  team.indexedOn('age', 'address.cty');
  // @ts-expect-error a callback has no column
  team.indexedOn((e: Employee) => e.age);
});

test('defineKey', () => {
  defineKey(Money, (money) => {
    expectTypeOf(money).toEqualTypeOf<Money>();
    return [money.cents];
  });
  // @ts-expect-error an object is no key
  defineKey(Money, (money) => ({ cents: money.cents }));
  // @ts-expect-error the class is not in KeyTypes
  Collection.of(new Money()).sorted();
  // @ts-expect-error the class is not in KeyTypes
  Collection.of({ price: new Money() }).where('price', '>', new Money());
});

test('toPlain, walk, mapLeaves and mergeDeep', () => {
  const shops = Collection.of({ opened: new Date(), prices });
  type Shop = { opened: Date; prices: Record<string, number> };
  expectTypeOf(shops.toPlain()).toEqualTypeOf<Shop[] | Record<string, Shop>>();
  expectTypeOf(shops.walk()).toEqualTypeOf<Sequence<[steps: unknown[], value: unknown]>>();
  expectTypeOf(shops.mapLeaves(String).toArray()).toEqualTypeOf<
    { opened: string; prices: Collection<string, string> }[]
  >();
  const merged = prices.mergeDeep({ tea: 1 }, (mine, theirs, steps) => {
    expectTypeOf([mine, theirs, steps] as const).toEqualTypeOf<
      readonly [unknown, unknown, unknown[]]
    >();
    return theirs;
  });
  expectTypeOf(merged).toEqualTypeOf<Collection<number, string>>();
  // @ts-expect-error a resolver is a function
  prices.mergeDeep({}, 'theirs');
});

test('isKollectError', () => {
  const error: unknown = new Error();
  if (!isKollectError(error)) return;
  expectTypeOf(error).toEqualTypeOf<KollectError>();
  expectTypeOf(error.code).toEqualTypeOf<ErrorCode>();
  // @ts-expect-error no such code
  void (error.code === 'ERR_KOLLECT_NOPE');
});

test('init takes records, and no other built-in', () => {
  expectTypeOf(Collection.init(process.env)).toEqualTypeOf<
    Collection<string | undefined, string>
  >();
  expectTypeOf(Collection.from(new Money())).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(Collection.init({ name: '', message: '', stack: '' }).size).toBeNumber();
  expectTypeOf(Collection.init({} as Record<string, string>).size).toBeNumber();
  // @ts-expect-error a RegExp
  Collection.init(/a/);
  // @ts-expect-error an Error
  Collection.init(new TypeError());
  // @ts-expect-error a WeakMap
  Collection.init(new WeakMap());
  // @ts-expect-error an ArrayBuffer
  Collection.from(new ArrayBuffer(1));
  // @ts-expect-error a DataView
  Collection.from(new DataView(new ArrayBuffer(1)));
  // @ts-expect-error a URL
  Collection.from(new URL('file:///'));
  // @ts-expect-error an AbortSignal
  Collection.from(AbortSignal.abort());
});

test('a path steps into a Map or a Collection', () => {
  const rows = Collection.of({ m: new Map<'k' | 1, number>(), byId });
  expectTypeOf(rows.sumBy('m.k')).toEqualTypeOf<number>();
  expectTypeOf(rows.map('m.1')).toEqualTypeOf<Collection<number | undefined>>();
  expectTypeOf(rows.map('m.size')).toEqualTypeOf<Collection<number>>();
  expectTypeOf(rows.map('byId.ada.name')).toEqualTypeOf<Collection<string | undefined>>();
  // @ts-expect-error no such key
  rows.map('m.j');
  // @ts-expect-error misspelt
  rows.map('byId.ada.nmae');
});

test('a zero is of either kind', () => {
  const totals = staff.groupingBy('name').eachSum('shares');
  expectTypeOf(totals.sum()).toEqualTypeOf<bigint | 0>();
  expectTypeOf(totals.asSequence().sumBy((total) => total)).toEqualTypeOf<bigint | 0>();
  expectTypeOf(totals.aggregate((of) => ({ all: of.sum((n) => n) })).all).toEqualTypeOf<
    bigint | 0
  >();
  // @ts-expect-error other numbers do not mix with bigints
  Collection.of<number | bigint>().sum();
});

test('only what may be a list is shared', () => {
  expectTypeOf((numbers as Collection<number, unknown>).share()).toEqualTypeOf(numbers.share());
  const share = <K,>(values: Collection<number, K>) => values.share();
  expectTypeOf(share(numbers)).toEqualTypeOf(numbers.share());
  // @ts-expect-error keyed
  prices.share();
});

test('a signal stands beside other options, and a missing one is a seed', () => {
  const [stream, signal] = [AsyncSequence.from([1]), AbortSignal.abort()];
  expectTypeOf(stream.joinToString({ separator: '', signal })).toEqualTypeOf<Promise<string>>();
  expectTypeOf(stream.max({ natural: true, signal })).toEqualTypeOf<Promise<number | undefined>>();
  expectTypeOf(stream.reduce((seed) => seed, { signal: undefined })).toEqualTypeOf<
    Promise<{ signal: undefined }>
  >();
  // @ts-expect-error a Sequence takes no signal
  numbers.asSequence().joinToString({ separator: '', signal });
});
