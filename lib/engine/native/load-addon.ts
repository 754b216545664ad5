import { blockingFileSystem, paths } from '../../support/builtins.js';
import type { Addon } from './addon.js';
import { findAddon } from './find-addon.js';
import { isWhole } from './library-size.js';

/** Loads this machine's addon, or throws an error whose message is the cause. */
export function loadAddon(): Addon {
  // This runs from the bundle in dist/.
  const root = paths().join(__dirname, '..');
  const manifest = readJson(paths().join(root, 'package.json'));
  // In an application's bundle this folder is the application's, and any addon in it is someone else's.
  if (manifest?.name !== 'kollect') throw new Error('kollect is not running from its own folder');

  const file = findAddon(root);
  const name = paths().basename(file);
  const { executable } = readJson(`${file}.json`) ?? {};
  // Under another name, Windows would load whatever node.exe it finds and call into that.
  if (executable !== undefined && paths().basename(process.execPath).toLowerCase() !== executable)
    throw new Error(`${name} runs only inside ${executable}`);
  if (!isWhole(blockingFileSystem().readFileSync(file)))
    throw new Error(`${name} is damaged: the file is truncated`);

  const loaded = { exports: {} as Addon };
  process.dlopen(loaded, paths().toNamespacedPath(file));
  const { version } = loaded.exports;
  if (version !== manifest.version)
    throw new Error(`${name} is from version ${version}, not ${manifest.version}`);
  return loaded.exports;
}

function readJson(file: string): Partial<Record<string, string>> | undefined {
  const { existsSync, readFileSync } = blockingFileSystem();
  if (!existsSync(file)) return undefined;
  return JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>;
}
