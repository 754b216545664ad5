import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as kollect from 'kollect';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { declarationFiles, publicEntries } from '../../scripts/lib/public-api.mjs';
import { referenceText } from '../../scripts/lib/reference.mjs';
import { root } from '../support/process.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

test('docs/reference.md is current: `npm run docs` rewrites it', () => {
  expect(read('docs/reference.md') === referenceText()).toBe(true);
});

test('everything that a user can call has a description', () => {
  const documented = publicEntries()
    .filter(({ description }) => description !== '')
    .map(({ name }) => name);
  const callable = Object.entries(kollect).flatMap(([name, value]) => {
    if (!/^[A-Z]/.test(name)) return name;
    const members = [];
    for (let owner = value; owner !== Function.prototype; owner = Object.getPrototypeOf(owner)) {
      members.push(
        ...Object.getOwnPropertyNames(owner),
        ...Object.getOwnPropertyNames(owner.prototype),
      );
    }
    return members.filter((member) => !/^(length|name|prototype|constructor|_.*)$/.test(member));
  });
  expect(callable.filter((name) => !documented.includes(name))).toEqual([]);
});

test('the rules list every error code, and no other', () => {
  const codesIn = (path) => [...new Set(read(path).match(/ERR_KOLLECT_[A-Z_]+/g))].sort();
  expect(codesIn('docs/rules.md')).toEqual(codesIn('lib/support/errors.ts'));
});

test('the public declarations match their snapshot: `npm run docs` rewrites it', async () => {
  const printer = ts.createPrinter({ removeComments: true });
  const text = [...declarationFiles()]
    .map(([name, file]) => `// ${name}\n${printer.printFile(file).replace(/^import .*\n/gm, '')}`)
    .join('\n');
  expect(text).not.toMatch(/[:<|,=] ?any\b/);
  await expect(text).toMatchFileSnapshot('declarations.snap');
});
