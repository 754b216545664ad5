// The rules of lib/ that ESLint has no built-in for.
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
  rules: { 'one-way-imports': oneWayImports, 'closed-templates': closedTemplates },
};
