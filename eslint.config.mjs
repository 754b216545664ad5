import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Imports point one way: each layer may use only those after it. */
const layers = ['sequence', 'background', 'methods', 'storage', 'engine', 'values'];

export default defineConfig(
  { ignores: ['**/dist', '**/build', '**/node_modules', '.cache'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['{test,examples}/**/*.{ts,mts}'],
    extends: [tseslint.configs.recommended],
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
  { files: ['test/**'], rules: { 'no-sparse-arrays': 'off' } },
  {
    files: ['lib/**/*.{ts,mts}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Collection gets its methods from an interface of the same name.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
    },
  },
  layers.slice(1).map((layer, i) => ({
    files: [`lib/${layer}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            ...layers.slice(0, i + 1).map((up) => `../**/${up}/*`),
            ...(['background', 'methods'].includes(layer) ? [] : ['**/collection.js']),
          ],
        },
      ],
    },
  })),
);
