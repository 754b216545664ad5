// A family has one name: that of its eager file, its lazy file and its test file.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../scripts/lib/families.mjs';
import { root } from '../support/process.mjs';

const TESTS = 'test/behaviour/methods';
const families = Object.keys(FAMILIES);
const filesIn = (folder) => readdirSync(join(root, folder));
const stemOf = (file) => file.split('.')[0];
const stemsIn = (folder) => [...new Set(filesIn(folder).map(stemOf))];
const parse = (...path) =>
  ts.createSourceFile('', readFileSync(join(root, ...path), 'utf8'), ts.ScriptTarget.Latest, true);

/** Every string and every property that a file's code names. Comments do not count. */
function namesIn(node, names = []) {
  if (ts.isStringLiteral(node)) names.push(node.text);
  if (ts.isPropertyAccessExpression(node)) names.push(node.name.text, node.getText());
  node.forEachChild((child) => void namesIn(child, names));
  return names;
}

/** `[name, family]` for each public member of the `…Methods` classes in a folder. */
const membersIn = (folder) =>
  filesIn(folder).flatMap((file) =>
    parse(folder, file)
      .statements.filter((node) => ts.isClassDeclaration(node) && /Methods$/.test(node.name.text))
      .flatMap(({ members }) => [...members])
      .filter((member) => !member.getFullText().includes('@internal'))
      .map((member) => [member.name.getText(), stemOf(file)]),
  );

test('each family has an eager file and a test file, and each such file has a family', () => {
  expect(stemsIn('lib/collection/methods').sort()).toEqual(families.toSorted());
  expect(stemsIn(TESTS).sort()).toEqual(families.toSorted());
  expect(filesIn(TESTS)).toEqual(expect.arrayContaining(families.map((f) => `${f}.test.mjs`)));
  expect(families).toEqual(expect.arrayContaining(stemsIn('lib/sequence/methods')));
});

const methods = membersIn('lib/collection/methods');

test.each(families)('the tests of %s name each of its methods', (family) => {
  const named = filesIn(TESTS)
    .filter((file) => stemOf(file) === family)
    .flatMap((file) => namesIn(parse(TESTS, file)));
  const names = methods
    .filter(([, owner]) => owner === family)
    .map(([name]) => name.replace(/^\[|\]$/g, ''));
  expect(names).not.toEqual([]);
  expect(names.filter((name) => !named.includes(name))).toEqual([]);
});

test("a method's lazy form is in the lazy file of its family", () => {
  const eager = new Map(membersIn('lib/collection/methods'));
  const lazy = membersIn('lib/sequence/methods').filter(([name]) => eager.has(name));
  expect(lazy).toContainEqual(['map', 'transform']);
  expect(lazy).toEqual(lazy.map(([name]) => [name, eager.get(name)]));
});
