import { Collection, compareBy, compareByFields } from 'kollect';
import type { AsyncSequence, Grouping, Measures, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, staff, team, Team } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

declare const lazy: Sequence<Employee>;
declare const streamed: AsyncSequence<Employee>;

type Maybe<T> = T | undefined;

const everything = <A extends boolean>(of: Measures<Employee, number, A>) => ({
  count: of.count((e, i) => e.age > i),
  countDistinct: of.countDistinct(['name', 'address.city']),
  first: of.first(),
  last: of.last(),
  sum: of.sum('bonus'),
  bigSum: of.sum('shares'),
  average: of.average('shares'),
  median: of.median('bonus'),
  quantile: of.quantile('age', 0.9),
  variance: of.variance('age', { sample: true }),
  standardDeviation: of.standardDeviation('age'),
  minBy: of.minBy('age'),
  maxBy: of.maxBy(['age', 'name'], { natural: true }),
  topBy: of.topBy(2, 'hired'),
  bottomBy: of.bottomBy(2, 'address.city'),
  all: of.toArray(),
});

interface Everything {
  count: number;
  countDistinct: number;
  first: Maybe<Employee>;
  last: Maybe<Employee>;
  sum: number;
  bigSum: bigint | 0;
  average: Maybe<number>;
  median: Maybe<number>;
  quantile: Maybe<number>;
  variance: Maybe<number>;
  standardDeviation: Maybe<number>;
  minBy: Maybe<Employee>;
  maxBy: Maybe<Employee>;
  topBy: Employee[];
  bottomBy: Employee[];
  all: Employee[];
}

test('each measure has an exact type', () => {
  type ByName = Collection<Everything, string>;
  expectTypeOf(staff.aggregate(everything)).toEqualTypeOf<Everything>();
  expectTypeOf(lazy.aggregate(everything)).toEqualTypeOf<Everything>();
  expectTypeOf(streamed.aggregate(everything)).toEqualTypeOf<Promise<Everything>>();
  expectTypeOf(staff.groupingBy('name').aggregate(everything)).toEqualTypeOf<ByName>();
  expectTypeOf(lazy.groupingBy('name').aggregate(everything)).toEqualTypeOf<ByName>();
  expectTypeOf(streamed.groupingBy('name').aggregate(everything)).toEqualTypeOf<Promise<ByName>>();
});

test('measures that take their type from a callback or a path', async () => {
  interface Inferred {
    min: Maybe<number>;
    max: Maybe<Date>;
    pair: Maybe<[string, number]>;
    cities: string[];
    keys: string[];
    sum: number;
    big: bigint | 0;
    fold: number;
  }
  const eager = byId.aggregate((of) => ({
    min: of.min('bonus'),
    max: of.max((e) => e.hired),
    pair: of.max(['name', 'age']),
    cities: of.toArray('address.city'),
    keys: of.toArray((_, key) => key),
    sum: of.sum((e) => e.bonus),
    big: of.sum((e) => e.shares),
    fold: of.fold(
      () => 0,
      (n, e, key) => n + e.age + key.length,
    ),
  }));
  expectTypeOf(eager).toEqualTypeOf<Inferred>();
  const awaited = await streamed.aggregate((of) => ({
    min: of.min(async (e) => e.bonus),
    max: of.max(async (e) => e.hired),
    pair: of.max(['name', 'age']),
    cities: of.toArray('address.city'),
    keys: of.toArray(async (e) => e.name),
    sum: of.sum(async (e) => e.bonus),
    big: of.sum(async (e) => e.shares),
    fold: of.fold(
      () => 0,
      async (n, e) => n + e.age,
    ),
  }));
  expectTypeOf(awaited).toEqualTypeOf<Inferred>();
});

test('a report becomes rows for a response', () => {
  type Status = 'open' | 'paid';
  type Order = { shop: string; status: Status; total: number };
  type Totals = { orders: number; revenue: number; largest: Maybe<Order> };
  const report = Collection.of<Order>()
    .groupingBy(['shop', 'status'])
    .aggregate((of) => ({
      orders: of.count(),
      revenue: of.sum('total'),
      largest: of.maxBy('total'),
    }));
  expectTypeOf(report).toEqualTypeOf<Collection<Totals, [string, Status]>>();
  const rows = report.map((figures, [shop, status]) => ({ shop, status, ...figures }));
  expectTypeOf(rows.toArray()).toEqualTypeOf<
    { shop: string; status: Status; orders: number; revenue: number; largest: Maybe<Order> }[]
  >();
});

test('wrong measures', () => {
  staff.aggregate((of) => ({
    // @ts-expect-error misspelt
    a: of.sum('aeg'),
    // @ts-expect-error text has no sum
    b: of.sum('name'),
    // @ts-expect-error nor a median
    c: of.median((e) => e.name),
    // @ts-expect-error misspelt in a list
    d: of.countDistinct(['name', 'address.town']),
    // @ts-expect-error an object has no order
    e: of.min(['age', 'address']),
    // @ts-expect-error a list gives a key, not a number
    f: of.sum(['age']),
    // @ts-expect-error only an AsyncSequence awaits
    g: of.sum(async (e) => e.age),
    // @ts-expect-error misspelt
    h: of.toArray('nmae'),
    // @ts-expect-error misspelt
    i: of.topBy(1, 'aeg'),
  }));
  // @ts-expect-error a Sequence does not await
  lazy.aggregate((of) => ({ a: of.max(async (e) => e.age) }));
  // @ts-expect-error misspelt
  void streamed.aggregate((of) => ({ a: of.average('aeg') }));
  // @ts-expect-error not a measure
  staff.aggregate(() => ({ a: 1 }));
  // @ts-expect-error a measure needs a name
  staff.aggregate((of) => of.count());
});

test('a list of paths gives a mutable tuple', () => {
  type Key = [string, Employee['bonus']];
  const paths = ['address.city', 'bonus'] as const;
  expectTypeOf(staff.groupBy(paths)).toEqualTypeOf<Collection<Collection<Employee>, Key>>();
  expectTypeOf(staff.associateBy(['address.city', 'bonus'])).toEqualTypeOf<
    Collection<Employee, Key>
  >();
  expectTypeOf(staff.mapKeys(['age'])).toEqualTypeOf<Collection<Employee, [number]>>();
  expectTypeOf(staff.mapKeys([])).toEqualTypeOf<Collection<Employee, []>>();
  expectTypeOf(lazy.groupingBy(paths).eachCount()).toEqualTypeOf<Collection<number, Key>>();
  expectTypeOf(streamed.associateBy(paths)).toEqualTypeOf<Promise<Collection<Employee, Key>>>();
  expectTypeOf(team.sortedWith(compareBy(paths).thenBy(['age']))).toEqualTypeOf<Team>();
  const chosen: ('name' | 'age')[] = ['name'];
  expectTypeOf(staff.mapKeys(chosen)).toEqualTypeOf<Collection<Employee, (string | number)[]>>();
  // @ts-expect-error misspelt
  staff.groupBy(['name', 'aeg']);
  // @ts-expect-error misspelt
  lazy.sortedBy(['address.town']);
  // @ts-expect-error misspelt
  staff.innerJoin(staff, ['name'], ['nmae']);
  // @ts-expect-error misspelt
  staff.sortedWith(compareBy(['name', 'aeg']));
  // @ts-expect-error a transform gives no key
  staff.map(['name']);
});

test('compareByFields', () => {
  const fields = new URLSearchParams().get('sort');
  expectTypeOf(
    team.sortedWith(compareByFields(fields, ['age', 'address.city'])),
  ).toEqualTypeOf<Team>();
  const kept = compareByFields(['-age'], ['age']).thenBy('name');
  expectTypeOf(staff.toArray().sort(kept)).toEqualTypeOf<Employee[]>();
  expectTypeOf(lazy.sortedWith(compareByFields<Employee>(undefined, ['age']))).toEqualTypeOf<
    Sequence<Employee>
  >();
  // @ts-expect-error misspelt
  staff.sortedWith(compareByFields(fields, ['age', 'nmae']));
  // @ts-expect-error misspelt
  lazy.sortedWith(compareByFields(fields, ['aeg']));
  // @ts-expect-error misspelt
  compareByFields<Employee>(fields, ['aeg']);
  // @ts-expect-error an object has no order
  staff.sortedWith(compareByFields(fields, ['age', 'address']));
});

test('minusBy and intersectBy', () => {
  const leavers = [{ name: 'Ada', years: 3 }];
  expectTypeOf(team.minusBy(leavers, 'name')).toEqualTypeOf<Team>();
  expectTypeOf(team.minusBy(leavers, (person) => person.name)).toEqualTypeOf<Team>();
  expectTypeOf(team.intersectBy(leavers, ['name', 'age'], ['name', 'years'])).toEqualTypeOf<Team>();
  expectTypeOf(lazy.intersectBy(['Ada'], 'name', (name) => name.trim())).toEqualTypeOf<
    Sequence<Employee>
  >();
  expectTypeOf(streamed.minusBy(streamed, async (e) => e.age)).toEqualTypeOf<
    AsyncSequence<Employee>
  >();
  // @ts-expect-error the other side has no age
  staff.minusBy(leavers, 'age');
  // @ts-expect-error this side has no years
  staff.intersectBy(leavers, ['name', 'years']);
  // @ts-expect-error misspelt
  staff.intersectBy(leavers, 'name', 'nmae');
  // @ts-expect-error misspelt
  lazy.minusBy(leavers, ['nmae'], ['name']);
});

test('what has aggregate stays covariant', () => {
  type Named = { name: string };
  expectTypeOf(staff).toExtend<Collection<Named>>();
  expectTypeOf(streamed).toExtend<AsyncSequence<Named>>();
  expectTypeOf(staff.groupingBy('age')).toExtend<Grouping<Named, number, number>>();
  expectTypeOf<Collection<Named>>().not.toExtend<Collection<Employee>>();
});
