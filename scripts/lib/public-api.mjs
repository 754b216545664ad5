// Reads the public API from the declarations that the build emits.
import { readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

/**
 * @typedef {object} Entry
 * @property {string} family
 * @property {string} owner The class or interface, or '' for a function.
 * @property {string} name
 * @property {string} description
 * @property {string} example
 * @property {string[]} signatures
 */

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

/** @param {ts.Node} node */
function commentOf(node) {
  const text = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? '';
  const body = text.replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [description, example = ''] = body.split('@example');
  return { description: description.trim(), example: example.trim() };
}

/** @param {ts.Node} node */
function familyOf(node) {
  const tag = ts.getJSDocTags(node).find(({ tagName }) => tagName.text === 'family');
  return ts.getTextOfJSDocComment(tag?.comment);
}

/** The class that users know a family's class as. @param {string} name */
function ownerOf(name) {
  if (!name.endsWith('Methods')) return name;
  return name.startsWith('Lazy') ? 'Sequence' : 'Collection';
}

/**
 * A class in a folder of methods belongs to the family that its file is named for. Anything else
 * names its family in a `@family` tag. The overloads of a member make one entry, with the comment of
 * the first.
 * @returns {Entry[]}
 */
export function publicEntries() {
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  /** @param {string} owner @param {ts.NamedDeclaration} node @param {string} [inherited] */
  const add = (owner, node, inherited) => {
    if (node.name === undefined) return;
    const signature = node.getText().replace(/^export declare |;$/g, '');
    const name = node.name.getText();
    const id = `${owner} ${signature.startsWith('static')} ${name}`;
    const family = entries.get(id)?.family ?? familyOf(node) ?? inherited;
    if (family === undefined) return;
    const entry = entries.get(id) ?? { family, owner, name, ...commentOf(node), signatures: [] };
    entries.set(id, entry);
    entry.signatures.push(signature.replace(/\s+/g, ' '));
  };
  for (const [path, file] of declarationFiles()) {
    const fileFamily = path.includes('/methods/') ? basename(path, '.d.ts') : undefined;
    for (const node of file.statements) {
      if (ts.isFunctionDeclaration(node)) add('', node);
      if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) continue;
      const family = familyOf(node) ?? fileFamily;
      for (const member of node.members) add(ownerOf(node.name?.text ?? ''), member, family);
    }
  }
  return [...entries.values()].map((entry) => ({
    ...entry,
    description: entry.description.replace(/\s*@family.*/, ''),
  }));
}
