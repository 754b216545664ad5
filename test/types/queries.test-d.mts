import {
  AsyncSequence,
  Collection,
  compareBy,
  compareByDescending,
  compareByFields,
  Sequence,
} from 'kollect';
import type { Page, PageOptions } from 'kollect';
import { expectTypeOf, test } from 'vitest';
import { byId, staff, team } from './fixtures.mjs';
import type { Employee, Team } from './fixtures.mjs';

declare const rows: Sequence<Employee>;
declare const stream: AsyncSequence<Employee>;
declare const posts: Collection<{
  labels?: readonly ('new' | 'old')[] | null;
  readers: Set<number>;
  state: 'open' | 'done';
  title: string | undefined;
}>;
declare const query: { tag?: string; age: number | null; cursor: string | null | undefined };

test('the operators for arrays, Sets and text', () => {
  expectTypeOf(team.where('tags', 'contains', 'a')).toEqualTypeOf<Team>();
  expectTypeOf(byId.where('tags', 'contains any', ['a'])).toEqualTypeOf<typeof byId>();
  expectTypeOf(rows.where('tags', 'contains all', new Set(['a']))).toEqualTypeOf<typeof rows>();
  expectTypeOf(stream.where(async (e) => e.name, 'starts with', 'A')).toEqualTypeOf<
    typeof stream
  >();
  posts.where('labels', 'contains', 'new').where('readers', 'contains all', [1, 2]);
  posts.where('state', 'starts with', 'op').where('title', 'contains any', ['a', 'b']);
  // @ts-expect-error the tags are strings
  staff.where('tags', 'contains', 1);
  // @ts-expect-error it takes one value
  staff.where('tags', 'contains', ['a']);
  // @ts-expect-error it takes a list
  staff.where('tags', 'contains any', 'a');
  // @ts-expect-error no label is that
  posts.where('labels', 'contains all', ['hot']);
  // @ts-expect-error a number contains nothing
  staff.where('age', 'contains', 1);
  // @ts-expect-error an array is not text
  staff.where('tags', 'starts with', 'a');
  // @ts-expect-error a prefix is text
  staff.where('name', 'starts with', 1);
  // @ts-expect-error no such operator
  staff.where('name', 'ends with', 'a');
});

test('whereAny', () => {
  expectTypeOf(team.whereAny({ name: 'Ada' }, ['age', '>', 30])).toEqualTypeOf<Team>();
  expectTypeOf(byId.whereAny()).toEqualTypeOf<typeof byId>();
  expectTypeOf(rows.whereAny({ 'address.city': 'Oslo' }, ['tags', 'contains', 'a'])).toEqualTypeOf<
    typeof rows
  >();
  expectTypeOf(stream.whereAny([async (e) => e.age, '<', 2])).toEqualTypeOf<typeof stream>();
  staff.whereAny(['age', 'between', [1, 2]], ['name', 'in', ['a']], { tags: ['a'] }, [
    ['name', 'age'],
    '=',
    ['Ada', 36],
  ]);
  staff.whereAny(...['Ada', 'Alan'].map((name) => ({ name })));
  staff.whereAny(...['a', 'b'].map((tag) => ['tags', 'contains', tag] as const));
  rows.whereAny(['name', '=', 'Ada'], [(e) => e.tags, 'contains', 'a'], { age: 1 });
  byId.whereAny({ age: 1 }, [
    (e, id) => {
      expectTypeOf(e).toEqualTypeOf<Employee>();
      expectTypeOf(id).toEqualTypeOf<string>();
      return e.age;
    },
    '>',
    1,
  ]);
});

test('mistakes in whereAny do not compile', () => {
  // @ts-expect-error misspelt
  staff.whereAny({ age: 1 }, { nmae: 'Ada' });
  // @ts-expect-error misspelt
  staff.whereAny(['aeg', '>', 1]);
  // @ts-expect-error an age is a number
  staff.whereAny({ age: '1' });
  // @ts-expect-error an age is a number
  staff.whereAny({ age: 1 }, ['age', '>', '1']);
  // @ts-expect-error an age is a number
  staff.whereAny([(e) => e.age, '>', '1']);
  // @ts-expect-error an age is a number
  rows.whereAny(['age', 'in', ['1']]);
  // @ts-expect-error misspelt, beside a selector
  staff.whereAny({ nmae: 'Ada' }, [(e) => e.age, '>', 1]);
  // @ts-expect-error an age is a number, beside a selector
  staff.whereAny([(e) => e.name, '>', 'A'], ['age', '>', '1']);
  // @ts-expect-error no such operator
  staff.whereAny(['age', '==', 1]);
  // @ts-expect-error no value
  staff.whereAny(['age', '>']);
  // @ts-expect-error a predicate is for filter
  staff.whereAny((e: Employee) => e.age > 1);
  // @ts-expect-error a condition goes in brackets
  staff.whereAny('age', '>', 1);
});

test('whenPresent narrows its value', () => {
  const found = team.whenPresent(query.tag, (all, tag) => {
    expectTypeOf(all).toEqualTypeOf<Team>();
    expectTypeOf(tag).toEqualTypeOf<string>();
    return all.where('tags', 'contains', tag);
  });
  expectTypeOf(found).toEqualTypeOf<Team>();
  expectTypeOf(staff.whenPresent(query.age, (_, age) => age)).toEqualTypeOf<
    number | typeof staff
  >();
  expectTypeOf(rows.whenPresent(query.age, (all, age) => all.where({ age }))).toEqualTypeOf<
    typeof rows
  >();
  expectTypeOf(stream.whenPresent(query.age, (all, age) => all.take(age))).toEqualTypeOf<
    typeof stream
  >();
  // @ts-expect-error a tag is not a count
  staff.whenPresent(query.tag, (all, tag) => all.take(tag));
});

test('page', () => {
  const options: PageOptions = { size: 20, after: query.cursor };
  const { items, next } = team.page(compareByDescending('hired').thenBy('name'), options);
  expectTypeOf(items).toEqualTypeOf<Team>();
  expectTypeOf(next).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    byId.page(
      compareBy((e) => e.age),
      { size: 1, after: next },
    ),
  ).toEqualTypeOf<Page<typeof byId>>();
  staff.page(compareByFields('-age', ['age', 'name']), { size: 1 });
  // @ts-expect-error misspelt
  staff.page(compareBy('aeg'), { size: 1 });
  // @ts-expect-error no size
  staff.page(compareBy('age'), { after: next });
  // @ts-expect-error a cursor is text
  staff.page(compareBy('age'), { size: 1, after: 20 });
  expectTypeOf(rows).not.toHaveProperty('page');
});

test('a keyed collection can be indexed', () => {
  expectTypeOf(byId.indexedOn('age', 'tags', 'address.city')).toEqualTypeOf<typeof byId>();
  expectTypeOf(byId.indexedOn('age').values()).toEqualTypeOf<Collection<Employee>>();
  // @ts-expect-error misspelt
  byId.indexedOn('aeg');
});

test('they work on a wider type, and in generic code', () => {
  const named: Collection<{ name: string }, string | number> = byId;
  const page: Page<Collection<{ name: string }>> = staff.page(compareBy('age'), { size: 1 });
  named.whereAny({ name: 'Ada' }).equals(page.items);
  const tagged = <T extends Employee>(all: Collection<T>): Collection<T> =>
    all
      .where('tags', 'contains', 'a')
      .where('name', 'starts with', 'A')
      .whereAny({ age: 1 }, ['age', '>', 30])
      .page(compareBy('age'), { size: 1 }).items;
  expectTypeOf(tagged(staff)).toEqualTypeOf<Collection<Employee>>();
});
