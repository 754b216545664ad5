import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as kollect from 'kollect';
import { expect, test } from 'vitest';
import { publicEntries, publicTypes } from '../../scripts/lib/public-api.mjs';
import { runExample, typeErrors } from '../support/examples.mjs';
import { root } from '../support/process.mjs';

// A doc comment's example, and a page's that imports nothing, may use every export.
const withImports = (code) =>
  /from 'kollect'/.test(code)
    ? code
    : `import { ${Object.keys(kollect).join(', ')} } from 'kollect';\n${code}`;

// These need the packages of test/integrations.
const leftOut = ['docs/integrations.md', 'docs/large-data.md'];

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md') && !leftOut.includes(page));

const examples = [
  ...publicEntries().map(({ owner, name, example }) => ({
    title: `${owner} ${name}`,
    code: example,
  })),
  ...publicTypes()
    .filter(({ example }) => example !== '')
    .map(({ name, example }) => ({ title: name, code: example })),
  ...pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(
      ([, code], i) => ({ title: `${page}, example ${i + 1}`, code }),
    ),
  ),
].map(({ title, code }) => ({ title, code: withImports(code) }));

test.each(examples)('$title gives the results that it states', async ({ code }) => {
  const stated = code.match(/\/\/ (=>|throws) /g) ?? [];
  expect(stated.length).toBeGreaterThan(0);
  expect(await runExample(code)).toBe(stated.length);
});

test('every example compiles under strict', () => {
  expect(typeErrors(examples, import.meta.dirname.replaceAll('\\', '/'))).toEqual([]);
});

test('a wrong example fails', async () => {
  await expect(runExample('1 + 1; // => 3')).rejects.toThrow();
  await expect(runExample('1 + 1; // throws ERR')).rejects.toThrow();
});
