import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { root } from '../support/process.mjs';

/** The code blocks of a page of docs/, each with the title of its section. */
export function recipesOf(name) {
  const page = readFileSync(join(root, 'docs', name), 'utf8');
  return page.split(/^## /m).flatMap((section) =>
    [...section.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({
      title: section.split('\n')[0],
      language,
      code,
    })),
  );
}

/** The functions that a recipe declares, so that tests call the very code that a reader copies. */
export function functionsOf({ code }) {
  const { statements } = ts.createSourceFile('recipe.ts', code, ts.ScriptTarget.Latest, true);
  const source = [
    ...statements.filter(ts.isImportDeclaration).map((node) => node.getText()),
    ...statements.filter(ts.isFunctionDeclaration).map((node) => `export ${node.getText()}`),
  ].join('\n');
  const compiled = ts.transpile(source, { module: 'commonjs', target: 'es2022' });
  const functions = {};
  compileFunction(compiled, ['require', 'exports'])(createRequire(import.meta.url), functions);
  return functions;
}
