import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { plugin } from './scripts/lib/lint-rules.mjs';

export default defineConfig(
  { ignores: ['**/dist', '**/build', '**/node_modules', '**/.temp', '.cache'] },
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
      // A method looks for extra arguments, which its signature must not take.
      'prefer-rest-params': 'off',
    },
  },
  {
    files: ['lib/**/*.ts'],
    plugins: { kollect: plugin },
    rules: {
      'kollect/one-way-imports': 'error',
      'kollect/no-import-cycles': 'error',
      'kollect/closed-templates': 'error',
    },
  },
  {
    files: ['lib/*/methods/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(Program, ExportNamedDeclaration) > :matches(FunctionDeclaration, VariableDeclaration)',
          message: 'Only public methods stand here: put a helper in operations/ or stages/.',
        },
      ],
    },
  },
);
