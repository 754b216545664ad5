import { join } from 'node:path';
import ts from 'typescript';
import { root } from './process.mjs';

/** Compiles `source` as a user's module. Gives its errors, and the hover text of each top-level constant. */
export function compile(source) {
  const path = join(root, 'test/user.mts').replaceAll('\\', '/');
  const options = {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
    strict: true,
    skipLibCheck: true,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? source : readFile(name));
  const program = ts.createProgram([path], options, host);
  const [file, checker] = [program.getSourceFile(path), program.getTypeChecker()];
  const errors = program
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  const instantiations = program.getInstantiationCount();
  const flags =
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
  const hovers = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .map(({ name }) => [
      name.getText(),
      checker.typeToString(checker.getTypeAtLocation(name), undefined, flags),
    ]);
  return { errors, instantiations, hovers: Object.fromEntries(hovers) };
}
