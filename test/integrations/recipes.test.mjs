import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runExample, typeErrors } from '../support/examples.mjs';
import { root } from '../support/process.mjs';
import { runJest } from './jest.mjs';
import { recipesOf } from './pages.mjs';

const require = createRequire(import.meta.url);
const recipes = recipesOf('integrations.md');
const examples = recipes.filter(({ language }) => language === 'ts');

test.each(examples)('$title gives the results that it states', async ({ code }) => {
  // A fresh copy of the package, so that no recipe leans on another's defineKey.
  for (const file of Object.keys(require.cache))
    if (file.startsWith(join(root, 'dist'))) delete require.cache[file];
  const stated = code.match(/\/\/ (=>|throws) /g) ?? [];
  expect(stated.length).toBeGreaterThan(0);
  expect(await runExample(code, require)).toBe(stated.length);
});

// One program for both pages, since most of its time goes on the types that they share.
test('every recipe compiles under strict', () => {
  const all = [...examples, ...recipesOf('large-data.md')];
  expect(typeErrors(all, import.meta.dirname.replaceAll('\\', '/'))).toEqual([]);
});

test('the one other recipe is a test file that passes under Jest', () => {
  const others = recipes.filter((recipe) => !examples.includes(recipe));
  expect(others.map(({ title }) => title)).toEqual(['Jest']);
  const rootDir = mkdtempSync(join(import.meta.dirname, '.recipe-'));
  onTestFinished(() => rmSync(rootDir, { recursive: true }));
  writeFileSync(join(rootDir, 'recipe.test.js'), others[0].code);
  const report = runJest(`--config=${JSON.stringify({ rootDir, transform: {} })}`);
  expect(report).toEqual({ passed: 1, failures: [] });
});
