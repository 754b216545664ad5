// The rules of lib/ that ESLint has no built-in for.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { root } from './project.mjs';

/** From the top down. Each may import only from itself and from those after it. */
export const LAYERS = [
  'collection',
  'sequence',
  'io',
  'background',
  'operations',
  'core',
  'indexes',
  'algorithms',
  'storage',
  'engine',
  'rules',
  'support',
];

/** @param {string} path */
const partsOf = (path) => relative(join(root, 'lib'), path).split(sep);

/** @type {import('eslint').Rule.RuleModule} */
const oneWayImports = {
  create(context) {
    const [own] = partsOf(context.filename);
    /** @param {import('eslint').Rule.Node} node */
    const check = (node) => {
      const { source, importKind } =
        /** @type {{source?: {value: unknown}, importKind?: string}} */ (node);
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const parts = partsOf(join(dirname(context.filename), source.value));
      const isIndexing = context.filename.endsWith(join('methods', 'indexing.ts'));
      if (parts[0] === 'indexes' && own !== 'indexes' && !isIndexing)
        context.report({
          node,
          message: 'Ask algorithms/known-keys.ts, and not the index itself.',
        });
      if (LAYERS.indexOf(parts[0]) >= LAYERS.indexOf(own)) return;
      // Whatever makes a Collection has to name its type.
      const namesCollection =
        importKind === 'type' &&
        parts.join('/') === 'collection/collection.js' &&
        LAYERS.indexOf(own) <= LAYERS.indexOf('core');
      if (!namesCollection) context.report({ node, message: `${own} is below ${parts[0]}.` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

/**
 * The files that `text`, the source of `file`, loads at run time.
 * @param {string} file
 * @param {string} text
 */
const importsIn = (file, text) =>
  Array.from(
    text.matchAll(/^(?:import|export) (?!type )[^;]*?from '(\.[^']*)\.js';/gm),
    ([, path]) => join(dirname(file), `${path}.ts`),
  );

/** @type {import('eslint').Rule.RuleModule} */
const noImportCycles = {
  create: ({ filename, sourceCode, report }) => ({
    Program(node) {
      /** The route by which each file was reached. */
      const routes = new Map(importsIn(filename, sourceCode.text).map((file) => [file, [file]]));
      for (const [file, route] of routes) {
        if (file === filename)
          return report({
            node,
            message: `Import cycle: ${route.map((one) => partsOf(one).join('/')).join(', ')}.`,
          });
        const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
        for (const next of importsIn(file, text))
          if (!routes.has(next)) routes.set(next, [...route, next]);
      }
    },
  }),
};

/** @type {import('eslint').Rule.RuleModule} */
const closedTemplates = {
  create: (context) => ({
    /** @param {import('estree').NewExpression} call */
    'NewExpression[callee.name="Template"]'(call) {
      const [loop] = call.arguments;
      if (loop?.type !== 'ArrowFunctionExpression') {
        return context.report({
          node: call,
          message: 'Write the loop here, as an arrow function.',
        });
      }
      for (const reference of context.sourceCode.getScope(loop).through) {
        const { identifier, resolved } = reference;
        const isType = 'isValueReference' in reference && !reference.isValueReference;
        const isGlobal = !resolved?.defs.length && identifier.name in globalThis;
        if (isType || isGlobal) continue;
        const message = `A copy of this loop cannot see ${identifier.name}: pass it as an argument.`;
        context.report({ node: identifier, message });
      }
    },
    /** @param {import('estree').ThisExpression} node */
    'NewExpression[callee.name="Template"] ThisExpression'(node) {
      context.report({ node, message: 'A copy of this loop has no `this`.' });
    },
  }),
};

export const plugin = {
  rules: {
    'one-way-imports': oneWayImports,
    'no-import-cycles': noImportCycles,
    'closed-templates': closedTemplates,
  },
};
