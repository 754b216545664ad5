import { deepStrictEqual, rejects } from 'node:assert';
import { createRequire } from 'node:module';
import ts from 'typescript';

const AsyncFunction = (async () => {}).constructor;

/** Turns `value; // => literal` and `call; // throws CODE` into assertions. */
function withAssertions(code) {
  const file = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const statements = file.statements.map((node) => {
    const [, verb, expected] = /^ *\/\/ (=>|throws) (.+)/.exec(code.slice(node.end)) ?? [];
    if (verb === undefined) return node.getText();
    const expression = node.expression.getText();
    if (verb === '=>') return `$equal(${expression}, ${expected}\n);`;
    return `await $throws(async () => ${expression}, { code: '${expected}' });`;
  });
  return statements.join('\n');
}

/** Runs an example, and gives the number of results that it checked. */
export async function runExample(code, require = createRequire(import.meta.url)) {
  const compilerOptions = { module: 'commonjs', target: 'es2022', experimentalDecorators: true };
  const { outputText } = ts.transpileModule(withAssertions(code), { compilerOptions });
  let checked = 0;
  const counted = (check) => (actual, expected) => (checked++, check(actual, expected));
  const run = new AsyncFunction('require', 'exports', '$equal', '$throws', outputText);
  await run(require, {}, counted(deepStrictEqual), counted(rejects));
  return checked;
}

/** The compiler's complaints about examples. Statements that are meant to throw are left out. */
export function typeErrors(examples, folder) {
  const sources = new Map(examples.map(({ code }, i) => [`${folder}/example-${i}.mts`, code]));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    experimentalDecorators: true,
    types: ['node'],
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => sources.get(path) ?? readFile(path);
  return ts
    .getPreEmitDiagnostics(ts.createProgram([...sources.keys()], options, host))
    .flatMap(({ file, start, messageText }) => {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line] ?? '';
      return line.includes('// throws')
        ? []
        : `${line}\n${ts.flattenDiagnosticMessageText(messageText, '\n').slice(0, 400)}`;
    });
}
