// Reads the public API from the declarations that the build emits.
import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { root } from './project.mjs';

/**
 * @typedef {object} Entry
 * @property {string} family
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

/**
 * A class or interface is a family if its comment has a `@family` tag, and a member's own tag
 * overrides that. The overloads of a member make one entry, with the comment of the first.
 * @returns {Entry[]}
 */
export function publicEntries() {
  /** @type {Map<string, Entry>} */
  const entries = new Map();
  /** @param {string} family @param {ts.NamedDeclaration} node */
  const add = (family, node) => {
    if (node.name === undefined) return;
    const signature = node.getText().replace(/^export declare |;$/g, '');
    const name = node.name.getText();
    const id = `${family} ${signature.startsWith('static')} ${name}`;
    const entry = entries.get(id) ?? { family, name, ...commentOf(node), signatures: [] };
    entries.set(id, entry);
    entry.signatures.push(signature.replace(/\s+/g, ' '));
  };
  /** @type {Map<string, string>} */
  const functionFamilies = new Map();
  for (const file of declarationFiles().values()) {
    for (const node of file.statements) {
      const family = familyOf(node);
      if (ts.isFunctionDeclaration(node)) {
        const name = node.name?.text ?? '';
        if (family !== undefined) functionFamilies.set(name, family);
        const known = functionFamilies.get(name);
        if (known !== undefined) add(known, node);
      } else if (
        family !== undefined &&
        (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node))
      ) {
        for (const member of node.members) {
          const overloads = node.members.filter(
            (m) => m.name?.getText() === member.name?.getText(),
          );
          add(familyOf(overloads[0]) ?? family, member);
        }
      }
    }
  }
  return [...entries.values()].map((entry) => ({
    ...entry,
    description: entry.description.replace(/\s*@family.*/, ''),
  }));
}
