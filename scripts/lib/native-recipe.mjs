// native/addon.gypi is plain JSON, so that builds without node-gyp take their sources and flags from it.
import { join } from 'node:path';
import { readJson, root } from './project.mjs';

/** @returns {{ sources: string[], flags: string[] }} */
export function nativeRecipe() {
  const [{ sources, defines, variables }] = readJson(join(root, 'native/addon.gypi')).targets;
  const { version } = readJson(join(root, 'package.json'));
  const flags = [
    ...variables.flags,
    ...defines.map((/** @type {string} */ define) => `-D${define.replace(/<!\(.*/, version)}`),
    '-Inode_modules/node-addon-api',
    '-Inode_modules/node-api-headers/include',
  ];
  return { sources: sources.map((/** @type {string} */ file) => `native/${file}`), flags };
}
