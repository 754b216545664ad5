import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join, toNamespacedPath } from 'node:path';
import { path as findAddon } from 'node-gyp-build';
import type { Addon } from './addon.js';

/** Loads this machine's addon, or throws an error whose message is the cause. */
export function loadAddon(): Addon {
  const root = join(__dirname, '..', '..', '..');
  const manifest = readJson(join(root, 'package.json'));
  // In a bundle this folder is the application's, and any addon in it is someone else's.
  if (manifest?.name !== 'kollect') throw new Error('kollect is not running from its own folder');

  const file = findAddon(root);
  checkLoadable(file);
  const loaded = { exports: {} as Addon };
  process.dlopen(loaded, toNamespacedPath(file));
  const { version } = loaded.exports;
  if (version !== manifest.version) {
    throw new Error(`${basename(file)} is from version ${version}, not ${manifest.version}`);
  }
  return loaded.exports;
}

// The system's loader kills the process on a truncated library, so the check has to come first.
function checkLoadable(file: string): void {
  const { sha256: expected, executable } = readJson(`${file}.json`) ?? {};
  // Under another name, Windows would load whatever node.exe it finds and call into that.
  if (executable !== undefined && basename(process.execPath).toLowerCase() !== executable) {
    throw new Error(`${basename(file)} runs only inside ${executable}`);
  }
  if (expected === undefined) return;
  if (createHash('sha256').update(readFileSync(file)).digest('hex') !== expected) {
    throw new Error(`${basename(file)} is damaged or replaced: its checksum does not match`);
  }
}

function readJson(file: string): Partial<Record<string, string>> | undefined {
  if (!existsSync(file)) return undefined;
  return JSON.parse(readFileSync(file, 'utf8')) as Record<string, string>;
}
