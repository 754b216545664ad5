import { join } from 'node:path';
import { ESLint, Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';
import { plugin } from '../../scripts/lib/lint-rules.mjs';
import { root } from '../support/process.mjs';

function complaints(rule, layer, code, file = 'a.ts') {
  const config = {
    files: ['**/*.ts'],
    languageOptions: { parser: tseslint.parser },
    plugins: { kollect: plugin },
    rules: { [`kollect/${rule}`]: 'error' },
  };
  const messages = new Linter({ cwd: root }).verify(code, config, join(root, 'lib', layer, file));
  return messages.map(({ message }) => message);
}

describe('one-way-imports', () => {
  const lint = (layer, code) => complaints('one-way-imports', layer, code);

  test.each([
    ['storage', "import { a } from './b.js';"],
    ['storage', "import { a } from '../support/b.js';"],
    ['collection/methods', "import { a } from '../../sequence/b.js';"],
    ['support', "import { inspect } from 'node:util';"],
    ['support', 'export const a = 1;'],
    ['operations', "import type { Collection } from '../collection/collection.js';"],
    ['', "export * from './collection/collection.js';"],
  ])('%s may have %s', (layer, code) => expect(lint(layer, code)).toEqual([]));

  test.each([
    ['support', "import { a } from '../rules/b.js';", 'rules'],
    ['support', "import type { A } from '../rules/b.js';", 'rules'],
    ['storage', "export { a } from '../operations/b.js';", 'operations'],
    ['storage', "export * from '../operations/b.js';", 'operations'],
    ['engine', "void import('../storage/b.js');", 'storage'],
    ['engine/js', "import { a } from '../../storage/b.js';", 'storage'],
    ['operations', "import { Collection } from '../collection/collection.js';", 'collection'],
    ['operations', "import type { A } from '../collection/methods/read.js';", 'collection'],
    ['algorithms', "import type { Collection } from '../collection/collection.js';", 'collection'],
  ])('%s may not have %s', (layer, code, above) => {
    expect(lint(layer, code)).toEqual([`${layer.split('/')[0]} is below ${above}.`]);
  });

  test('only indexedOn may import the indexes', () => {
    const code = "import { a } from '../../indexes/b.js';";
    expect(lint('collection/methods', code)).toEqual([expect.stringContaining('known-keys')]);
    expect(complaints('one-way-imports', 'collection/methods', code, 'indexing.ts')).toEqual([]);
  });
});

describe('no-import-cycles', () => {
  // As if this were the text of core/face.ts, which core/state.ts imports.
  const lint = (code) => complaints('no-import-cycles', 'core', code, 'face.ts');

  test('finds a cycle through other files', () => {
    expect(lint("import { a } from './access.js';")).toEqual([
      'Import cycle: core/access.ts, core/state.ts, core/face.ts.',
    ]);
  });

  test.each(["import type { A } from './access.js';", "import { a } from './identity.js';"])(
    'accepts %s',
    (code) => expect(lint(code)).toEqual([]),
  );
});

describe('closed-templates', () => {
  const lint = (code) => complaints('closed-templates', 'algorithms', code);

  test.each([
    'new Template((values) => { let sum = 0; for (const n of values) sum += n; return sum; });',
    'new Template(({ size }) => new Float64Array(Math.max(size, 1)));',
    'interface Row { n: number } new Template((row: Row) => row.n);',
    'const step = 1; new Other((n) => n + step);',
  ])('accepts %s', (code) => expect(lint(code)).toEqual([]));

  test.each([
    ['const step = 1; new Template((n) => n + step);', 'cannot see step'],
    ["import { f } from './b.js'; new Template((n) => f(n));", 'cannot see f'],
    ['const step = 1; new Template((ns) => ns.map((n) => n + step));', 'cannot see step'],
    ['const step = 1; new Template((n = step) => n);', 'cannot see step'],
    ["import { Map } from './b.js'; new Template(() => new Map());", 'cannot see Map'],
    ['new Template(() => undeclared);', 'cannot see undeclared'],
    ['class A { loop = new Template(() => this.size); }', 'no `this`'],
    ['const loop = () => 1; new Template(loop);', 'as an arrow function'],
    ['new Template(function () {});', 'as an arrow function'],
  ])('rejects %s', (code, message) => {
    expect(lint(code)).toEqual([expect.stringContaining(message)]);
  });
});

test('the rules are errors in lib', async () => {
  const { rules } = await new ESLint({ cwd: root }).calculateConfigForFile('lib/storage/a.ts');
  expect(Object.keys(plugin.rules).map((name) => rules[`kollect/${name}`])).toEqual([
    [2],
    [2],
    [2],
  ]);
});
