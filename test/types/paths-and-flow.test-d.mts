import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import type { Employee, Team } from './fixtures.mjs';
import { byId, numbers, prices, staff, team } from './fixtures.mjs';

interface Branch {
  'a.b': boolean;
  span: [Date, string];
  rooms: Map<number, { seats: number }>;
  people: Collection<Employee, string>;
  stock: Record<string, { count: number }>;
  parent?: Branch | null;
  extra: unknown;
}
declare const branches: Collection<Branch, 'north' | 'south'>;
declare const text: string;
declare const position: number;

test('getPath infers what a literal path finds', () => {
  expectTypeOf(staff.getPath('0.address.city')).toEqualTypeOf<string | undefined>();
  expectTypeOf(team.getPath(`${position}.tags.0`)).toEqualTypeOf<string | undefined>();
  expectTypeOf(byId.getPath(`${text}.age`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(staff.getPath([position, 'hired'])).toEqualTypeOf<Date | undefined>();
  expectTypeOf(staff.getPath('0.bonus', 0)).toEqualTypeOf<number | null>();
  expectTypeOf(staff.getPath('0.tags.length', null)).toEqualTypeOf<number | null>();
  expectTypeOf(branches.getPath('north.span.1', '')).toEqualTypeOf<string>();
  expectTypeOf(branches.getPath('north.rooms.7.seats', 0)).toEqualTypeOf<number>();
  expectTypeOf(branches.getPath('north.stock.tea.count', 0)).toEqualTypeOf<number>();
  expectTypeOf(branches.getPath('north.stock.7.count', 0)).toEqualTypeOf<number>();
  expectTypeOf(branches.getPath('north.parent.parent.people.ada.age', 0)).toEqualTypeOf<number>();
  expectTypeOf(branches.getPath(['south', 'a.b'])).toEqualTypeOf<boolean | undefined>();
  const config = Collection.init({ db: { port: 80 }, name: 'shop' });
  expectTypeOf(config.getPath('db.port')).toEqualTypeOf<number | undefined>();
});

test('a wildcard finds one flat array', () => {
  expectTypeOf(staff.getPath('*.name')).toEqualTypeOf<string[] | undefined>();
  expectTypeOf(staff.getPath('*.tags.*', null)).toEqualTypeOf<string[] | null>();
  expectTypeOf(staff.getPath('*.tags', null)).toEqualTypeOf<string[][] | null>();
  expectTypeOf(branches.getPath('*.stock.*.count', null)).toEqualTypeOf<number[] | null>();
  expectTypeOf(branches.getPath('*.people.*.address.*', null)).toEqualTypeOf<string[] | null>();
  expectTypeOf(branches.getPath('north.rooms.*.seats', null)).toEqualTypeOf<number[] | null>();
});

test('a path that is known only at run time gives unknown', () => {
  expectTypeOf(staff.getPath(text)).toBeUnknown();
  expectTypeOf(staff.getPath(text.split('/'), 0)).toBeUnknown();
  expectTypeOf(staff.getPath(`0.${text}`)).toBeUnknown();
  expectTypeOf(branches.getPath('north.extra.a.b')).toBeUnknown();
  expectTypeOf(team.setPath(text, 1)).toEqualTypeOf<Team>();
  expectTypeOf(staff.hasPath('0.anything')).toBeBoolean();
});

test('writes, flattening and merging', () => {
  expectTypeOf(team.setPath('0.bonus', null).setPath([0, 'tags', 1], 'a')).toEqualTypeOf<Team>();
  staff.setPath('0.name', 'Ada').setPath('0.tags', []).setPath('1.address', { city: 'Oslo' });
  expectTypeOf(staff.removePath('0.bonus')).toBeBoolean();
  expectTypeOf(staff.flattenPaths()).toEqualTypeOf<Collection<unknown, string>>();
  expectTypeOf(prices.mergeDeep({ a: 'b' })).toEqualTypeOf<Collection<number | string, string>>();
  const wider: Collection<{ name: string }, string | number> = staff;
  wider.getPath('0.name');
  class Roster extends Collection<Employee> {
    city = (): string => this.setPath('0.age', 1).getPath('0.address.city', '');
    lead = (): Employee => this.asIndexable()[0];
  }
  new Roster();
});

test('flow keeps the receiver', () => {
  expectTypeOf(team.pipe((same) => same.lead())).toEqualTypeOf<Employee>();
  expectTypeOf(team.also((same) => same.lead())).toEqualTypeOf<Team>();
  expectTypeOf(team.when(text, (same) => same.take(1))).toEqualTypeOf<Team>();
  expectTypeOf(team.when(team, (same) => same.size)).toEqualTypeOf<Team | number>();
  expectTypeOf(team.when((same) => same.lead(), String, Number)).toEqualTypeOf<string | number>();
  expectTypeOf(team.ifEmpty(() => null)).toEqualTypeOf<Team | null>();
  expectTypeOf(prices.listIterator().previous()).toEqualTypeOf<number>();
  const counting = Sequence.range(0).when(true, (all) => all.drop(1));
  expectTypeOf(counting.ifEmpty(() => ['a']).toArray()).toEqualTypeOf<(number | string)[]>();
  const waiting = AsyncSequence.from([1]).ifEmpty(async () => AsyncSequence.from(['a']));
  expectTypeOf(waiting.toArray()).toEqualTypeOf<Promise<(number | string)[]>>();
});

test('a view is typed by the keys', () => {
  expectTypeOf(team.asIndexable()[0]).toEqualTypeOf<Employee>();
  expectTypeOf([...numbers.asIndexable()]).toEqualTypeOf<number[]>();
  expectTypeOf(prices.asIndexable().tea).toEqualTypeOf<number>();
  expectTypeOf(branches.asIndexable().north).toEqualTypeOf<Branch | undefined>();
  delete branches.asIndexable().north;
  delete numbers.asIndexable()[0];
});

test('mistakes do not compile', () => {
  // @ts-expect-error misspelt
  staff.getPath('0.address.cty');
  // @ts-expect-error misspelt, after a wildcard
  staff.getPath('*.nme');
  // @ts-expect-error a path starts with a key
  staff.getPath('name');
  // @ts-expect-error not one of the keys
  branches.getPath('east.span');
  // @ts-expect-error an array's steps are literal
  staff.getPath(['0', 'name']);
  // @ts-expect-error a string is a leaf
  staff.getPath('0.name.length');
  // @ts-expect-error an age is a number
  staff.setPath('0.age', 'old');
  // @ts-expect-error the value must fit both
  staff.setPath(text ? '0.age' : '0.name', 1);
  // @ts-expect-error a write takes no wildcard
  staff.setPath('*.age', 1);
  // @ts-expect-error misspelt
  staff.removePath([0, 'bonos']);
  // @ts-expect-error a promise is always truthy
  staff.when(Promise.resolve(false), (same) => same);
  // @ts-expect-error a Sequence does not await
  Sequence.range(0).ifEmpty(async () => [1]);
  // @ts-expect-error a price is a number
  prices.asIndexable().tea = 'free';
  // @ts-expect-error a list has no names
  numbers.asIndexable().tea;
});

test('a sequence reads paths as a list does', () => {
  const stream = AsyncSequence.from(staff);
  const { signal } = new AbortController();
  expectTypeOf(staff.asSequence().getPath('0.name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(stream.getPath('*.age', { signal })).toEqualTypeOf<Promise<number[] | undefined>>();
  expectTypeOf(stream.getPath([0, 'name'], null, { signal })).toEqualTypeOf<
    Promise<string | null>
  >();
  // @ts-expect-error: no such property
  void stream.getPath('0.nmae');
});
