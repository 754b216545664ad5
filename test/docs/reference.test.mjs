import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as kollect from 'kollect';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { declarationFiles } from '../../scripts/lib/declarations.mjs';
import { publicEntries, publicTypes } from '../../scripts/lib/public-api.mjs';
import { referencePages } from '../../scripts/lib/reference.mjs';
import { root } from '../support/process.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

const pages = await referencePages();

test('docs/reference/ is current: `npm run docs` rewrites it', () => {
  expect(readdirSync(join(root, 'docs/reference')).sort()).toEqual([...pages.keys()].sort());
  const stale = [...pages.keys()].filter(
    (name) => read(`docs/reference/${name}`) !== pages.get(name),
  );
  expect(stale).toEqual([]);
});

const sections = [...pages.values()].flatMap((page) => page.split(/^## /m));
const sectionOf = (title) => sections.find((section) => section.startsWith(`\`${title}\`\n`));

test('each method of Collection is in the index, and says truly whether it has a lazy form', () => {
  const names = Object.getOwnPropertyNames(kollect.Collection.prototype).filter(
    (name) => !/^(constructor$|_)/.test(name),
  );
  expect(names).toContain('topBy');
  for (const name of names) {
    const isLazy = name in kollect.Sequence.prototype && !(name in Object.prototype);
    const line = `**Lazy form:** ${isLazy ? `[\`Sequence.${name}\`]` : 'none.'}`;
    expect(sectionOf(name), name).toContain(line);
    expect(pages.get('README.md')).toContain(`[\`${name}\`](`);
  }
});

test('a method has linked types, what it buffers, and its lazy form beside it', () => {
  expect(sectionOf('topBy')).toContain('<a href="types.md#orderoptions">OrderOptions</a>');
  expect(sectionOf('topBy')).toContain('#sequencetopby). Buffers about twice `count` elements.');
  expect(sectionOf('topBy')).toContain('### `Sequence.topBy`');
});

test('each example stands in the reference, and no mixin class does', () => {
  const text = [...pages.values()].join('\n');
  expect(publicEntries().filter(({ example }) => !text.includes(example))).toEqual([]);
  expect(text.match(/\w+Methods\b/g)).toBeNull();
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

test('every exported type has a description', () => {
  const types = publicTypes();
  expect(types.map(({ name }) => name)).toContain('TextOptions');
  expect(types.filter(({ description }) => description === '').map(({ name }) => name)).toEqual([]);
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
