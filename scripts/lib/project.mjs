import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * Progress goes to stderr, which leaves stdout to `npm pack --json` and the like.
 * @param {string} message
 */
export function report(message) {
  console.error(message);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  report(message);
  process.exit(1);
}

/**
 * @param {string} file
 * @returns {any} the parsed file, or undefined if there is none
 */
export function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
}

/**
 * On Windows `npm` is a batch file, which only a shell can start, so Node.js runs its script.
 * @param {string} command
 * @param {string[]} args
 * @returns {[string, string[]]}
 */
export function startable(command, args) {
  if (command !== 'npm' || process.platform !== 'win32') return [command, args];
  const running = process.env.npm_execpath ?? '';
  const bundled = join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js');
  return [process.execPath, [running.endsWith('npm-cli.js') ? running : bundled, ...args]];
}

/**
 * Runs a command and gives its output. If it fails, shows the output and exits.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const result = spawnSync(...startable(command, args), {
    cwd: root,
    maxBuffer: 2 ** 28,
    ...options,
  });
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
  if (result.status !== 0) {
    fail(`${output}${result.error?.message ?? ''}\nFailed: ${command} ${args.join(' ')}`);
  }
  return output;
}

/** @param {string} command */
export function hasCommand(command) {
  return spawnSync(command, ['--version']).status === 0;
}

/** @param {string | Uint8Array} content */
export function sha256(content) {
  return createHash('sha256').update(content).digest('hex');
}

/**
 * One hash over the names and contents of files and folders of the project.
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(paths) {
  const parts = paths.map((path) => {
    const file = join(root, path);
    if (!existsSync(file)) return `${path} absent`;
    if (!statSync(file).isDirectory()) return `${path} ${sha256(readFileSync(file))}`;
    const names = readdirSync(file).sort();
    return fingerprint(names.map((name) => `${path}/${name}`));
  });
  return sha256(parts.join('\n'));
}
