import { Collection, compareBy, compareByDescending, compareByFields, timeBucket } from 'kollect';
import type { AsyncSequence, Diff, Grouping, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, numbers, prices, staff, team } from './fixtures.mjs';
import type { Employee } from './fixtures.mjs';

type Maybe<T> = T | undefined;
interface Office {
  name: string;
  floors: number;
}

declare const lazy: Sequence<Employee>;
declare const streamed: AsyncSequence<Employee>;
declare const offices: Office[];

test('timeBucket by path', () => {
  expectTypeOf(staff.groupingBy(timeBucket('hired', 'day'))).toEqualTypeOf<
    Grouping<Employee, number, Date>
  >();
  expectTypeOf(byId.groupBy(timeBucket('age', 'day')).keys()).toEqualTypeOf<Collection<Date>>();
  expectTypeOf(staff.map(timeBucket('bonus', 'day'))).toEqualTypeOf<Collection<Maybe<Date>>>();
  expectTypeOf(staff.map(timeBucket('address.city', 'day'))).toEqualTypeOf<
    Collection<Maybe<Date>>
  >();
  expectTypeOf(team.sortedBy(timeBucket('hired', 'week'))).toEqualTypeOf<typeof team>();
  // Outside a call, the type of the field is not known.
  const month = timeBucket('hired', 'month', { timeZone: 'Europe/Oslo' });
  expectTypeOf(lazy.groupingBy(month).eachCount()).toEqualTypeOf<Collection<number, Maybe<Date>>>();
  expectTypeOf(streamed.groupingBy(month).eachCount()).toEqualTypeOf<
    Promise<Collection<number, Maybe<Date>>>
  >();
  expectTypeOf(
    staff.over({ partitionBy: month, orderBy: timeBucket('hired', 'day') }, (of) => ({
      last: of.lag(month),
    })),
  ).toEqualTypeOf<Collection<[Employee, { last: Maybe<Date> }]>>();
  // @ts-expect-error no such path
  staff.groupBy(timeBucket('hierd', 'day'));
  // @ts-expect-error no such path
  staff.sortedBy(timeBucket('hierd', 'day'));
  // @ts-expect-error no such path
  staff.over({ partitionBy: timeBucket('hierd', 'day') }, () => ({}));
  // @ts-expect-error not a time
  staff.groupingBy(timeBucket('tags', 'day'));
  // @ts-expect-error no such unit
  timeBucket('hired', 'days');
});

test('timeBucket by callback', () => {
  expectTypeOf(staff.groupingBy(timeBucket((e) => e.hired, 'day'))).toEqualTypeOf<
    Grouping<Employee, number, Date>
  >();
  expectTypeOf(byId.groupBy(timeBucket((_, id) => id, 'day')).keys()).toEqualTypeOf<
    Collection<Maybe<Date>>
  >();
  expectTypeOf(staff.sortedBy(timeBucket((e) => e.hired, 'day'))).toEqualTypeOf<typeof staff>();
  expectTypeOf(lazy.map(timeBucket((e) => e.hired, 'day'))).toEqualTypeOf<Sequence<Date>>();
  staff.over(
    { partitionBy: timeBucket((e) => e.hired, 'year'), orderBy: timeBucket((e) => e.hired, 'day') },
    (of) => ({ rank: of.rank() }),
  );
  // @ts-expect-error not a time
  staff.groupBy(timeBucket((e) => e.shares, 'day'));
});

test('timeRange', () => {
  expectTypeOf(Collection.timeRange('2024-01-01', new Date(), 'day')).toEqualTypeOf<
    Collection<Date>
  >();
  // @ts-expect-error both ends are needed
  Collection.timeRange(0, undefined, 'day');
});

test('over', () => {
  const rows = byId.over({ partitionBy: ['address.city', 'age'], orderBy: 'hired' }, (of) => ({
    row: of.rowNumber(),
    lag: of.lag('address.city'),
    lead: of.lead((_, id) => id, 2),
    count: of.count({ preceding: 1 }),
    sum: of.sum('bonus', { following: Infinity }),
    bigSum: of.sum('shares'),
    average: of.average((e) => e.age),
    min: of.min('hired'),
    max: of.max((e) => e.bonus),
  }));
  interface Expected {
    row: number;
    lag: Maybe<string>;
    lead: Maybe<string>;
    count: number;
    sum: number;
    bigSum: bigint | 0;
    average: Maybe<number>;
    min: Maybe<Date>;
    max: Maybe<number>;
  }
  expectTypeOf(rows.toArray()).toEqualTypeOf<[Employee, Expected][]>();
  expectTypeOf(
    staff.over(
      { partitionBy: (e) => e.age, orderBy: (e) => e.name },
      (of) => ({ n: of.rank() }),
      (e, { n }) => e.name + n,
    ),
  ).toEqualTypeOf<Collection<string>>();
  staff.over({ orderBy: compareByDescending('age').thenBy('name') }, () => ({}));
  staff.over({ orderBy: compareBy((e) => e.age) }, () => ({}));
  staff.over({ orderBy: compareByFields('-age', ['age']) }, () => ({}));
  // @ts-expect-error no such path
  staff.over({ partitionBy: 'aeg' }, () => ({}));
  // @ts-expect-error no such path
  staff.over({ orderBy: compareBy('aeg') }, () => ({}));
  // @ts-expect-error not a key with an order
  staff.over({ orderBy: 'address' }, () => ({}));
  // @ts-expect-error a plain comparator
  staff.over({ orderBy: (a: Employee, b: Employee) => a.age - b.age }, () => ({}));
  // @ts-expect-error not a number
  staff.over({}, (of) => ({ sum: of.sum('name') }));
  // @ts-expect-error not a measure
  staff.over({}, () => ({ one: 1 }));
});

test('fullJoin', () => {
  type Pair = [Employee, Maybe<Office>] | [undefined, Office];
  expectTypeOf(byId.fullJoin(offices, 'address.city', 'name')).toEqualTypeOf<Collection<Pair>>();
  expectTypeOf(lazy.fullJoin(offices, (e) => e.age, 'floors')).toEqualTypeOf<Sequence<Pair>>();
  expectTypeOf(staff.fullJoin(offices, 'name', 'name', (e, o) => e?.age ?? o?.name)).toEqualTypeOf<
    Collection<Maybe<number | string>>
  >();
  expectTypeOf(streamed.fullJoin(offices, 'name', 'name', async (e) => e?.age)).toEqualTypeOf<
    AsyncSequence<Maybe<number>>
  >();
  // @ts-expect-error no such path
  staff.fullJoin(offices, 'name', 'age');
});

test('diffBy', () => {
  expectTypeOf(byId.diffBy(staff, ['name', 'age'])).toEqualTypeOf<Diff<Employee>>();
  const diff = staff.diffBy(
    offices,
    (row) => row.name,
    (e, o) => e.age === o.floors,
  );
  expectTypeOf(diff.added).toEqualTypeOf<Collection<Office>>();
  expectTypeOf(diff.removed).toEqualTypeOf<Collection<Employee>>();
  expectTypeOf(diff.changed).toEqualTypeOf<Collection<[Employee, Office]>>();
  expectTypeOf(diff.unchanged).toEqualTypeOf<Collection<Office>>();
  // @ts-expect-error only one side has the path
  staff.diffBy(offices, 'age');
});

test('Collection stays covariant', () => {
  expectTypeOf(staff).toExtend<Collection<{ name: string }>>();
  // The `undefined` in the pairs of `fullJoin` must not be inferred as an element.
  expectTypeOf(Collection.init(team)).toEqualTypeOf<Collection<Employee>>();
  expectTypeOf(byId).toExtend<Collection<unknown, string | number>>();
  expectTypeOf(byId).toExtend<Collection<unknown, unknown>>();
});

test('toPlain and toJSON give no array where keys cannot be positions', () => {
  const groups = Collection.of({ team: 'web', id: 1 }).groupBy('team');
  expectTypeOf(groups.toPlain().web[0].id).toEqualTypeOf<number>();
  expectTypeOf(prices.toJSON()).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(numbers.toJSON()).toEqualTypeOf<number[] | Record<string, number>>();
  const loose: Collection<number, unknown> = numbers;
  expectTypeOf(loose.toPlain()).toEqualTypeOf<number[] | Record<string, number>>();
  const generic = <V, K>(c: Collection<V, K>): V[] | Record<string, V> => c.toJSON();
  expectTypeOf(generic).toBeFunction();
});

test('where refuses a misspelt path, whatever its value', () => {
  // @ts-expect-error no such path
  staff.where({ nmae: JSON.parse('1') });
  // @ts-expect-error no such path
  staff.where({ nmae: undefined });
});
