import { Collection } from 'kollect';
import { expectTypeOf, test } from 'vitest';

interface Employee {
  name: string;
  age: number;
  address: { city: string; zip?: number };
  manager?: Employee;
  tags: string[];
  point: [number, string];
  scores: Record<string, { best: number }>;
  'net.pay': bigint;
}
declare const employees: Collection<Employee>;

test('a source decides the kind and the element type', () => {
  expectTypeOf(Collection.init([1])).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.init(new Int32Array(1))).toEqualTypeOf<Collection<number>>();
  expectTypeOf(Collection.from(new Set(['a']))).toEqualTypeOf<Collection<string>>();
  expectTypeOf(Collection.init(new Map([[1n, 'a']]))).toEqualTypeOf<Collection<string, bigint>>();
  expectTypeOf(Collection.from({ a: 1 })).toEqualTypeOf<Collection<number, string>>();
  expectTypeOf(Collection.init<Employee>()).toEqualTypeOf<Collection<Employee>>();
  // @ts-expect-error a number is no source
  Collection.init(7);
  // @ts-expect-error a missing await
  Collection.init(Promise.resolve([1]));
});

test('a path infers its result', () => {
  expectTypeOf(employees.map('address.city').toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(employees.map('address.zip').toArray()).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(employees.map('manager.manager.age').get(0)).toEqualTypeOf<number | undefined>();
  expectTypeOf(employees.map('tags.0').toArray()).toEqualTypeOf<(string | undefined)[]>();
  expectTypeOf(employees.map('point.1').toArray()).toEqualTypeOf<string[]>();
  expectTypeOf(employees.map('name.length').toArray()).toEqualTypeOf<number[]>();
  expectTypeOf(employees.map('scores.x.best').toArray()).toEqualTypeOf<(number | undefined)[]>();
  expectTypeOf(employees.map('net.pay').toArray()).toEqualTypeOf<bigint[]>();
  expectTypeOf(employees.map((e) => e.age > 1).toArray()).toEqualTypeOf<boolean[]>();
});

test('a path infers for a row with one property', () => {
  expectTypeOf(Collection.of({ id: 1 }).map('id')).toEqualTypeOf<Collection<number>>();
  expectTypeOf(
    Collection.of({ a: { b: 1 } })
      .sortedBy('a.b')
      .sumBy('a.b'),
  ).toEqualTypeOf<number>();
});

test('a wrong path does not compile', () => {
  // @ts-expect-error misspelt
  employees.map('adress.city');
  // @ts-expect-error misspelt
  employees.map('address.cty');
  // @ts-expect-error misspelt
  employees.sortedBy('manager.nme');
  // @ts-expect-error an object has no order
  employees.sortedBy('address');
  // @ts-expect-error an object has no order
  employees.sortedByDescending((e) => e.address);
  // @ts-expect-error an object has no order
  employees.sorted();
  // @ts-expect-error a name is no number
  employees.mapTo(Collection.init<number>(), 'name');
});

test('untyped and generic rows work', () => {
  expectTypeOf(Collection.init(JSON.parse('[]')).sortedBy('a.b').map('c').get(0)).toBeAny();
  expectTypeOf(Collection.init(JSON.parse('[]')).map(String(1)).get(0)).toBeAny();
  employees.sortedBy('name' as 'name' | 'address.city');
  const names = <T extends { name: string }>(rows: T[]) =>
    Collection.init(rows)
      .sortedBy((row) => row.name)
      .map((row) => row.name);
  expectTypeOf(names([{ name: '' }])).toEqualTypeOf<Collection<string>>();
});

test('a type guard narrows', () => {
  const mixed = Collection.of<string | number>(1, 'a');
  const strings = mixed.filter((value): value is string => typeof value === 'string');
  expectTypeOf(strings).toEqualTypeOf<Collection<string>>();
});

test('a destination comes back with its own type', () => {
  const ages = Collection.init<number>();
  expectTypeOf(employees.mapTo(ages, 'age')).toEqualTypeOf<Collection<number>>();
  expectTypeOf(employees.mapTo(ages, (e) => e.age)).toEqualTypeOf<Collection<number>>();
});

test('a collection of a subtype is a collection of its supertype', () => {
  const named: Collection<{ name: string }> = employees;
  // @ts-expect-error not the other way round
  const full: Collection<Employee> = named;
  expectTypeOf(full.asArray()).toEqualTypeOf<readonly Employee[]>();
});
