import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

/** Every declaration file that the package's entry reaches, by its path under dist/. */
export function declarationFiles() {
  /** @type {Map<string, ts.SourceFile>} */
  const files = new Map();
  const queue = new Set([join(root, 'dist/index.d.ts')]);
  for (const path of queue) {
    const text = readFileSync(path, 'utf8');
    const name = relative(join(root, 'dist'), path).replaceAll('\\', '/');
    files.set(name, ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith('.')) queue.add(join(dirname(path), fileName.replace(/js$/, 'd.ts')));
    }
  }
  return new Map([...files].sort(([a], [b]) => (a < b ? -1 : 1)));
}
