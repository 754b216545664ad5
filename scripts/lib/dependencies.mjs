import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, report, root, run } from './project.mjs';

/**
 * Installs a folder's packages unless each is there at its locked version.
 * @param {string} [folder]
 */
export function installDependencies(folder = root) {
  /** @type {Record<string, { version: string, optional?: boolean, link?: boolean }>} */
  const locked = readJson(join(folder, 'package-lock.json')).packages;
  const current = Object.entries(locked).every(([path, { version, optional, link }]) => {
    if (!path.startsWith('node_modules') || optional) return true;
    if (link) return existsSync(join(folder, path));
    return readJson(join(folder, path, 'package.json'))?.version === version;
  });
  if (current) return;
  report('Installing dependencies');
  run('npm', ['ci', '--include=dev', '--ignore-scripts'], { cwd: folder });
}
