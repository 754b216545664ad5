import { Collection, compareBy, type AsyncSequence, type Sequence } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { staff } from './fixtures.mjs';

interface Row {
  id: number;
  name: string;
  bonus?: number | null;
  address: { city: string };
}
declare const rows: Collection<Row & { extra: true }>;

test("generic code takes paths of its constraint's fields", () => {
  const byId = <T extends { id: number }>(c: Collection<T>) => c.associateBy('id');
  expectTypeOf(byId(rows)).toEqualTypeOf<Collection<Row & { extra: true }, number>>();

  function everything<T extends Row>(c: Collection<T>): Collection<T> {
    expectTypeOf<T | undefined>(c.associateBy('id').get(1));
    expectTypeOf<string[]>(c.map('address.city').toArray());
    expectTypeOf<Collection<T['id']>>(c.map('id'));
    expectTypeOf(c.sumBy('id') + c.sumBy('bonus') + c.map('id').sum()).toEqualTypeOf<number>();
    expectTypeOf<number | undefined>(c.groupingBy('name').eachSum('id').get('Ada'));
    expectTypeOf<number>(c.aggregate((of) => ({ total: of.sum('id') })).total);
    expectTypeOf<number>(c.groupBy(['name', 'id']).size);
    expectTypeOf<Collection<[T, T]>>(c.innerJoin(c, 'id', 'id'));
    return c
      .indexedOn('id', 'address.city')
      .where({ id: 1, 'address.city': 'Oslo' })
      .where('id', '>', 1)
      .where('id', 'between', [1, 2])
      .where('name', '=', 'Ada')
      .where('name', 'in', ['Ada'])
      .distinctBy('name')
      .sortedBy('address.city')
      .sortedBy(['name', 'id'])
      .sortedWith(compareBy('name').thenBy('id'))
      .sortedWith(compareBy<T>('address.city'))
      .topBy(3, 'bonus');
  }
  expectTypeOf(everything(rows)).toEqualTypeOf<typeof rows>();
});

test('so does generic code over sequences', () => {
  const names = <T extends Row>(s: Sequence<T>): string[] =>
    s.where('id', '>', 1).sortedBy('id').map('name').toArray();
  const total = <T extends Row>(s: AsyncSequence<T>): Promise<number> =>
    s.where('id', '>', 1).where('name', '=', 'Ada').sortedBy('name').sumBy('id');
  expectTypeOf(names(rows.asSequence())).toEqualTypeOf<string[]>();
  expectTypeOf(total).returns.toEqualTypeOf<Promise<number>>();
});

test('mistakes in generic code do not compile', () => {
  function mistakes<T extends Row, U>(c: Collection<T>, unconstrained: Collection<U>): void {
    // @ts-expect-error misspelt
    c.map('address.cty');
    // @ts-expect-error misspelt
    c.sortedBy(['id', 'nmae']);
    // @ts-expect-error misspelt
    c.sortedWith(compareBy('nmae'));
    // @ts-expect-error misspelt
    c.where({ nmae: 'Ada' });
    // @ts-expect-error a name is no number
    c.sumBy('name');
    // @ts-expect-error an object has no order
    c.sortedBy('address');
    // @ts-expect-error an id is a number
    c.where('id', '>', '1');
    // @ts-expect-error nothing is known of its fields
    unconstrained.map('id');
  }
  expectTypeOf(mistakes).toBeFunction();
});

test('a path must fit every member of a union', () => {
  const mixed = Collection.of<{ v: number; a: 1 } | { v: object }>();
  expectTypeOf(mixed.where({ a: undefined }).map('a')).toEqualTypeOf<Collection<1 | undefined>>();
  expectTypeOf(mixed.sumBy('a')).toEqualTypeOf<number>();
  // @ts-expect-error one member holds no number
  mixed.sumBy('v');
  // @ts-expect-error one member has no order
  mixed.sortedWith(compareBy('v'));
  // @ts-expect-error one of the paths holds no number
  staff.sumBy('age' as 'age' | 'name');
});

test('a comparator for a named type checks its paths', () => {
  interface Deep {
    a: { b: { c: { d: number }; text: string }; list: Row[] };
    text: string;
    next?: Deep;
  }
  const paths = ['a.b.c.d', 'a.b.text.length', 'a.b.text.0', 'a.list.0.id', 'text.0'] as const;
  expectTypeOf(compareBy<Deep>(paths)).toEqualTypeOf(compareBy<Deep>('next.next.next.text'));
  // @ts-expect-error misspelt
  compareBy<Deep>('txet');
  // @ts-expect-error misspelt
  compareBy<Deep>('next.txet');
  // @ts-expect-error misspelt
  compareBy<Deep>('a.b.c.e');
});
