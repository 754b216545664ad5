// What a user reads in an editor, and how much work the compiler does for it.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ordinaryChains, wideModels } from '../../bench/lib/typed-programs.mjs';
import { declarationFiles } from '../../scripts/lib/declarations.mjs';
import { compile } from '../support/compiler.mjs';

const prelude = `
  import { AsyncSequence, Collection, compareBy, compareByFields, timeBucket } from 'kollect';
  interface User { id: number; name: string; on: boolean; at: Date; tags: string[]; home: { city?: string } }
  declare class Users extends Collection<User> { lead(): User }
  declare const users: Collection<User>, team: Users, stream: AsyncSequence<User>;`;

test('hover text shows results, and no helper type', () => {
  const expected = {
    'users.map((u) => u.id > 1).toArray()': 'boolean[]',
    "users.map('name')": 'Collection<string, number>',
    "users.mapValues('home.city')": 'Collection<string | undefined, number>',
    "users.mapNotNull('home.city')": 'Collection<string, number>',
    'users.flatMap((u) => (u.on ? u.tags : [u.id]))': 'Collection<string | number, number>',
    'Collection.of([1], 2n as bigint | number[]).flatten()': 'Collection<number | bigint, number>',
    "users.groupBy('on', (u) => u.on)": 'Collection<Collection<boolean, number>, boolean>',
    "users.associateBy(['id', 'on'])": 'Collection<User, [number, boolean]>',
    "users.groupingBy('on')": 'Grouping<User, number, boolean>',
    "users.groupingBy('on').eachMax('at')": 'Collection<Date | undefined, boolean>',
    'users.aggregate((of) => ({ at: of.max((u) => u.at) }))': '{ at: Date | undefined; }',
    "users.aggregate((of) => ({ on: of.toArray('on') }))": '{ on: boolean[]; }',
    "users.map('home.city').filterNotNull()": 'Collection<string, number>',
    'team.filterNotNull()': 'Collection<User, number> & Users',
    'Collection.init(team)': 'Collection<User, number>',
    "users.getPath('0.on')": 'boolean | undefined',
    'users.zip([true])': 'Collection<[User, boolean], number>',
    "users.asSequence().map('on')": 'Sequence<boolean>',
    'stream.map(async (u) => u.on).toArray()': 'Promise<boolean[]>',
    "users.inBackground().groupBy('on')": 'Promise<Collection<Collection<User, number>, boolean>>',
    "compareBy('id').thenBy((u: User) => u.at)": 'KeyComparator<User, unknown>',
  };
  const calls = Object.keys(expected);
  const { errors, hovers } = compile(
    prelude + calls.map((call, n) => `const v${n} = ${call};`).join('\n'),
  );
  expect(errors).toEqual([]);
  expect(Object.fromEntries(calls.map((call, n) => [call, hovers[`v${n}`]]))).toEqual(expected);
});

test('the error for a misspelt path shows the fields that exist', () => {
  const calls = [
    "users.sortedBy('nmae')",
    "users.sortedBy(['id', 'nmae'])",
    "users.map('nmae')",
    "users.groupBy('nmae')",
    "users.mapTo(Collection.of(''), 'nmae')",
    "users.where('nmae', '=', '')",
    "users.where({ nmae: '' })",
    "users.whereAny({ id: 1 }, { nmae: '' })",
    "users.groupBy(timeBucket('nmae', 'day'))",
    "users.over({ orderBy: 'nmae' }, () => ({}))",
    "users.diffBy(users, 'nmae')",
    "users.indexedOn('nmae')",
    "users.minusBy(users, 'nmae')",
    "users.aggregate((of) => ({ least: of.min('nmae') }))",
    "users.sortedWith(compareBy('nmae'))",
    "users.sortedWith(compareByFields('', ['nmae']))",
    "compareBy<User>('nmae')",
    "stream.sortedBy('nmae')",
  ];
  const { errors } = compile(prelude + calls.join(';\n'));
  expect(errors).toEqual(calls.map(() => expect.stringContaining('"name"')));
});

test('the error for a misspelt nested path shows that path, or the right one', () => {
  const calls = {
    "users.where({ 'home.ctiy': 'Oslo' })": 'home.city',
    "users.getPath('0.home.ctiy')": '"no such path": "0.home.ctiy"',
    "users.setPath('*.name', '')": 'must have no wildcard',
  };
  const { errors } = compile(prelude + Object.keys(calls).join(';\n'));
  expect(errors).toEqual(Object.values(calls).map((text) => expect.stringContaining(text)));
});

test.each([
  ['ordinary chains', ordinaryChains('kollect'), 120_000],
  ['wide, related models', wideModels(), 130_000],
])('%s take few instantiations', (_, source, limit) => {
  const { errors, instantiations } = compile(source);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(limit);
});

test('every type that a public signature names is exported', () => {
  const files = declarationFiles();
  const statements = [...files.values()].flatMap((file) => [...file.statements]);
  const exported = ['index.d.ts', 'entry.d.ts']
    .flatMap((file) => [...files.get(file).statements])
    .flatMap(({ exportClause }) => exportClause?.elements.map(({ name }) => name.text) ?? []);
  const isType = (node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
  const declared = new Set(statements.filter(isType).map(({ name }) => name.text));
  const named = new Set();
  const visit = (node) => {
    if (ts.isTypeReferenceNode(node)) named.add(node.typeName.getText());
    ts.forEachChild(node, visit);
  };
  const isPublic = (node) =>
    ts.isClassDeclaration(node) ||
    ((ts.isFunctionDeclaration(node) || ts.isInterfaceDeclaration(node)) &&
      exported.includes(node.name.text));
  statements.filter(isPublic).forEach(visit);
  expect(named).toContain('OrderOptions');
  expect([...named].filter((name) => declared.has(name) && !exported.includes(name))).toEqual([]);
});
